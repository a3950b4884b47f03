const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const clock = (minutes: number): string => new Date(minutes * 60_000).toISOString().slice(11, 16);

// Each day's tide is about fifty minutes later than the one before.
export default DAYS.map((day, index) => ({
  day,
  low: clock(550 + index * 50),
  high: clock(922 + index * 50),
  height: (4.6 + Math.sin(index / 2) * 0.7).toFixed(1),
}));

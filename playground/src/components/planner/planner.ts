/// <reference types="pagewright/client" />
import advice from './advice.pug';
import './planner.scss';

const form = document.querySelector<HTMLFormElement>('.planner')!;
const [day, hours] = form.querySelectorAll('select');

function shift(time: string, minutes: number): string {
  return new Date(Date.parse(`1970-01-01T${time}Z`) + minutes * 60_000).toISOString().slice(11, 16);
}

function update(): void {
  const half = Number(hours.value) * 30;
  form.querySelector('.advice')!.innerHTML = advice({
    day: day.selectedOptions[0].text,
    low: day.value,
    start: shift(day.value, -half),
    end: shift(day.value, half),
  });
}

form.addEventListener('change', update);
update();

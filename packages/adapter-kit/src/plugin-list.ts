/** The plugins of a config, which may hold promises, nested lists and falsy values. */
export async function flattenPlugins<Plugin>(option: unknown): Promise<Plugin[]> {
  const value = await option;
  if (!value) return [];
  if (!Array.isArray(value)) return [value as Plugin];
  const lists = await Promise.all(value.map(flattenPlugins<Plugin>));
  return lists.flat();
}

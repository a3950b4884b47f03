/** Adds a parameter, such as `url` or `t=1`, to an id or a URL that may have a query already. */
export function addQuery(id: string, parameter: string): string {
  const separator = id.includes('?') ? '&' : '?';
  return id + separator + parameter;
}

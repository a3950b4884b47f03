/** Makes CSS safe between `<style>` and `</style>`. */
export function styleText(css: string): string {
  return css.replace(/<(?=\/style)/gi, '<\\');
}

/** The result is safe in any attribute or `url()`. */
export function cssDataUrl(css: string): string {
  const text = encodeURIComponent(css).replace(/['()]/g, (character) => {
    return `%${character.charCodeAt(0).toString(16)}`;
  });
  return `data:text/css;charset=utf-8,${text}`;
}

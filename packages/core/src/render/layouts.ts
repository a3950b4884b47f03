import { type Place, Problem } from '../errors/problem.ts';
import { placeOfKey, type Source } from '../load/source.ts';
import { extension, relative, resolve } from '../utils/paths.ts';
import type { Scope } from './scope.ts';

const LAYOUT_FOLDERS = ['src/layouts', '.', 'src'];

/** The layouts that front matter wraps a page in, the innermost first. */
export function layoutsOf(scope: Scope): Source[] {
  const { host, options } = scope.project;
  const rules = {
    extensions: [...options.extensions.keys()],
    views: LAYOUT_FOLDERS.map((folder) => resolve(host.root, folder)),
  };
  const chain = [scope.template];
  for (const source of chain) {
    const { layout } = source.frontMatter;
    if (layout === undefined || layout === null || layout === false) break;
    const place = (): Place => placeOfKey(source, 'layout');
    if (typeof layout !== 'string') {
      throw new Problem('"layout" must be a name or a path.', { place: place() });
    }
    const next = scope.use(scope.locate(layout, source, rules, place));
    const engine = options.extensions.get(extension(next.file));
    if (engine === 'html' || engine === 'markdown') {
      throw new Problem(
        `The layout ${relative(host.root, next.file)} has no way to print the page's content.`,
        {
          place: place(),
          hint: `Write it in a template language, or give "${extension(next.file)}" one in the option "extensions".`,
        },
      );
    }
    if (chain.includes(next)) {
      const circle = [...chain.slice(chain.indexOf(next)), next].map(({ file }) =>
        relative(host.root, file),
      );
      throw new Problem(`Circular layouts: ${circle.join(' -> ')}.`, { place: place() });
    }
    chain.push(next);
  }
  return chain.slice(1);
}

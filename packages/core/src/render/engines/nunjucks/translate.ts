import { loadPeer } from '../../../load/peers.ts';
import type { Translate } from '../../ahead/protocol.ts';

interface Library {
  compiler: {
    compile(
      text: string,
      asyncFilters: string[],
      extensions: object[],
      name: string,
      options: object,
    ): string;
  };
}

export const PURPOSE = 'A Nunjucks template';

/** Gives code that returns a template's render functions. */
export function translator(
  root: string,
  { extensions = [], ...options }: { extensions?: object[] },
): Translate {
  const { compiler } = loadPeer<Library>('nunjucks', root, PURPOSE);
  return ({ id, body }) => compiler.compile(body, [], extensions, id, options);
}

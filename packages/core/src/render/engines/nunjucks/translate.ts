// The step that needs only a template's text, so that a worker thread can run it too.
import { loadPeer } from '../../../load/peers.ts';
import type { Translate } from '../../ahead/protocol.ts';
import { type JinjaOption, withJinja } from './jinja.ts';
import type { NunjucksModule } from './types.ts';

/** Starts the message that says that Nunjucks is not installed. */
export const PURPOSE = 'A Nunjucks template';

/** The translator gives code that returns a template's render functions. */
export function translator(
  root: string,
  { extensions = [], ...options }: { extensions?: object[] } & JinjaOption,
): Translate {
  const nunjucks = loadPeer<NunjucksModule>('nunjucks', root, PURPOSE);
  return ({ id, body }) =>
    withJinja(nunjucks, options, () =>
      nunjucks.compiler.compile(body, [], extensions, id, options),
    );
}

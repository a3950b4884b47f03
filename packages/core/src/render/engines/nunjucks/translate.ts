// The steps that need only a template's text, so that a worker thread can run them too.
import { loadPeer } from '../../../load/peers.ts';
import type { Translate } from '../../ahead/protocol.ts';
import { withErrorHooks } from './hooked-code.ts';
import { type JinjaOption, withJinja } from './jinja.ts';
import { createTokenizer } from './tokenizer.ts';
import type { NunjucksModule, NunjucksTransformer } from './types.ts';

interface Settings extends JinjaOption {
  extensions?: { preprocess?(text: string): string }[];
  throwOnUndefined?: boolean;
}

/** Starts the message that says that Nunjucks is not installed. */
export const PURPOSE = 'A Nunjucks template';

/** Runs Nunjucks' stages, for code that returns a template's render functions. */
export function codeGenerator(root: string, { extensions = [], ...options }: Settings): Translate {
  const nunjucks = loadPeer<NunjucksModule>('nunjucks', root, PURPOSE);
  const { transform } = loadPeer<NunjucksTransformer>('nunjucks/src/transformer.js', root, PURPOSE);

  const generate: Translate = ({ id, body }) => {
    let text = body;
    for (const { preprocess } of extensions) text = preprocess ? preprocess(text) : text;

    const parser = new nunjucks.parser.Parser(createTokenizer(nunjucks, text, options));
    parser.extensions = extensions;
    const tree = transform(parser.parseAsRoot(), [], id);

    const compiler = new nunjucks.compiler.Compiler(id, options.throwOnUndefined);
    compiler.compile(tree);
    return compiler.getCode();
  };
  return (job) => withJinja(nunjucks, options, () => generate(job));
}

/** As `codeGenerator`, for a template that is rendered here and not in a script. */
export function translator(root: string, settings: Settings): Translate {
  const generate = codeGenerator(root, settings);
  return (job) => withErrorHooks(generate(job), job.body);
}

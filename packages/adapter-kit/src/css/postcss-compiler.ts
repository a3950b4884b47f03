import { messageOf, paths, type Place, postcss, Problem } from '@pagewright/core';
import type { CssSyntaxError, Message, Parser, Root, Warning } from 'postcss';
import { dependOnGlob } from '../transforms/dependencies.ts';
import type { TransformJob } from '../transforms/run-hook.ts';
import { rebaseImportedUrls } from './inline-imports.ts';
import type { CssCompiler } from './page-style.ts';
import type { PostcssConfig } from './postcss-config.ts';

function placeOfWarning({ node, line }: Warning): Place | undefined {
  const input = node?.source?.input;
  if (!input?.file) return undefined;
  return { file: paths.slash(input.file), text: input.css, line };
}

function toFailure(error: unknown): Problem {
  const {
    reason = messageOf(error),
    plugin,
    file,
    line,
    source,
  } = error as Partial<CssSyntaxError>;
  const culprit = plugin ? `The PostCSS plugin "${plugin}"` : 'PostCSS';
  const place = file && line ? { file: paths.slash(file), line, text: source ?? '' } : undefined;
  return new Problem(`${culprit} failed: ${reason}`, { place });
}

function handleMessage(job: TransformJob, message: Message): void {
  const { project, computation, context } = job;
  if (message.type === 'warning') {
    const place = placeOfWarning(message as Warning);
    job.warn(new Problem(`PostCSS warns: ${message.text}`, { place }));
  }
  if (!context.meta.watchMode) return;
  if (message.type === 'dependency') {
    project.files.dependOn(computation, paths.resolve(message.file));
  } else if (message.type === 'dir-dependency') {
    const folder = paths.resolve(paths.dirname(job.id), message.dir);
    dependOnGlob(project, computation, folder, message.glob);
  }
}

function parserOf({ options }: PostcssConfig): Parser {
  const parser = options.parser ?? options.syntax;
  if (typeof parser === 'function') return parser as Parser;
  return (parser?.parse ?? postcss().parse) as Parser;
}

/** Gives nothing for a config with no plugins. */
export function postcssCompiler(config: PostcssConfig): CssCompiler | undefined {
  if (config.plugins.length === 0) return undefined;
  const processor = postcss()([...config.plugins]);
  const parse = parserOf(config);

  async function compile(job: TransformJob, root: Root): Promise<string | undefined> {
    const original = root.toString();
    const options = { ...config.options, from: job.id, to: job.id, map: false };
    const result = await processor.process(root, options).catch((error: unknown) => {
      throw toFailure(error);
    });
    for (const message of result.messages) handleMessage(job, message);
    if (result.root.toString() === original) return undefined;
    return rebaseImportedUrls(job, result.root as Root).toString();
  }

  return { parse: (css, from) => parse(css, { from, map: false }) as Root, compile };
}

import { messageOf, type Place, Problem } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { rulesFor } from '../../lookup/includes.ts';
import { applyEdits, insertAt } from '../../markup/edits.ts';
import { escapeHtml } from '../../markup/write.ts';
import type { Data } from '../../public.ts';
import { mergeData } from '../../utils/merge-data.ts';
import { templateFunctions } from '../asset-function.ts';
import { possibleNames } from '../calls.ts';
import { compileOnce } from '../compile-cache.ts';
import type { EngineFactory } from '../engine.ts';
import { loadFunctions } from '../functions.ts';
import { readInclude } from '../includes.ts';
import { engineProblem } from '../problems.ts';
import { parseRenderQuery, renderInclude, renderIncludeAsync } from '../rendered-includes.ts';
import type { Scope } from '../scope.ts';
import { callUserFunction } from '../user-calls.ts';
import type { EmbeddedSyntax } from './embedded-js.ts';
import { lineAt } from './lines.ts';
import { RENAMED_X, renameX, tempuraSyntax } from './tempura-syntax.ts';

type Html = string | Promise<string>;
type TempuraTemplate = (data: Data) => Html;

/** One file as it is rendered. */
interface Frame {
  scope: Scope;
  source: Source;
  data: Data;
}

interface TempuraModule {
  compile(text: string, options: object): TempuraTemplate;
}

/** A name in quotes, or the one that starts a message such as "user is not defined". */
const NAME_IN_MESSAGE = /["'](\w+)["']|^([\w$]+)(?:\.\S+)? is not/;

export const create: EngineFactory = async (project, computation) => {
  const { views, blocks: blocksOption, ...options } = project.options.engines?.tempura ?? {};
  const tempura = loadPeer<TempuraModule>('tempura', project.host.root, 'A Tempura template');
  const rules = { ...rulesFor(project, 'tempura', views), isRelativeFirst: true };
  const userBlocks = await loadFunctions(project, computation, blocksOption);
  const syntax = tempuraSyntax((text) => tempura.compile(text, {}));
  const userProps = (options.props ?? []) as string[];

  // Tempura tells a block nothing of its render. Unless it waits, the last frame is the caller's.
  const frames: Frame[] = [];
  const sharedBlocks = createBlocks(() => frames.at(-1));

  function createBlocks(getFrame: () => Frame | undefined): object {
    const blocks: Record<string, unknown> = {
      include({ src, ...includeData }: Data): Html {
        const { scope, source, data } = getFrame()!;
        const query = parseRenderQuery(src);
        const included = readInclude(scope, query?.path ?? src, source, rules);
        if (!query) {
          return renderFile({ scope, source: included, data: mergeData(data, includeData) });
        }
        const call = { ...query, source: included, variables: data, parameters: includeData };
        return options.async ? renderIncludeAsync(scope, call) : renderInclude(scope, call);
      },
    };
    for (const [name, { run }] of userBlocks) {
      const label = `block "${name}"`;
      blocks[name] = (...parameters: unknown[]) =>
        callUserFunction(getFrame()?.scope, { label, run, self: blocks, parameters });
    }
    return blocks;
  }

  function compileWith(text: string, blocks: object, props: string[]): TempuraTemplate {
    const settings = { escape, loose: true, ...options, blocks, props };
    if (!props.includes(RENAMED_X)) return tempura.compile(text, settings);
    const render = tempura.compile(renameX(text, syntax), settings);
    return (data) => render(mergeData(data, { [RENAMED_X]: data.x }));
  }

  function compile(frame: Frame): TempuraTemplate {
    const { scope, source, data } = frame;
    const props = [...userProps, ...namesToDeclare(source, data)];
    const compileText = (text: string, blocks = sharedBlocks): TempuraTemplate =>
      compileWith(text, blocks, props);
    if (!options.async) return compileOnce(scope, source, syntax, compileText, props.join());

    // Renders that wait may overlap, and Tempura binds its blocks as it compiles.
    const ownBlocks = createBlocks(() => frame);
    const text = compileOnce(scope, source, syntax, (annotated) => annotated);
    return compileText(text, ownBlocks);
  }

  /** Renders again with a call before each tag, to throw `error` at the tag that caused it. */
  function throwAtTag(frame: Frame, error: unknown): Html {
    const { scope, source, data } = frame;
    let tagOffset = 0;
    function noteOffset(offset: number): void {
      tagOffset = offset;
    }
    function fail(): never {
      throw engineProblem(scope, error, placeInBody(source, lineAt(source.body, tagOffset)));
    }

    // The generated code has the blocks as `$$2`.
    const tags = syntax.findCode(source.body);
    const edits = tags.map(({ start }) => insertAt(start, `{{{ $$2.noteOffset(${start}) }}}`));
    const text = applyEdits(source.body, edits);
    const blocks = { ...createBlocks(() => frame), noteOffset };
    const props = [...userProps, ...namesToDeclare(source, data)];
    const render = compileWith(text, blocks, props);
    try {
      const html = render(data);
      if (html instanceof Promise) return html.then(fail, fail);
    } catch {
      // `tagOffset` now says where.
    }
    return fail();
  }

  function renderFile(frame: Frame): Html {
    const { scope, source, data } = frame;
    function fail(error: unknown): Html {
      // The error for a printed promise names nothing that `placeOfError` could look for.
      if (error instanceof Problem && !error.place) return throwAtTag(frame, error);
      throw engineProblem(scope, error, placeOfError(source, syntax, error));
    }

    frames.push(frame);
    try {
      const leave = scope.stack.enter(source);
      const html = compile(frame)(data);
      if (html instanceof Promise) return html.catch(fail).finally(leave);
      leave();
      return html;
    } catch (error) {
      return fail(error);
    } finally {
      frames.pop();
    }
  }

  return {
    mayWait: () => !!options.async,
    render(template, data, scope) {
      return renderFile({
        scope,
        source: template,
        data: mergeData(templateFunctions(scope), data),
      });
    },
  };
};

function escape(value: unknown): string {
  return escapeHtml(String(value ?? ''));
}

/** Tempura wants each variable declared. Those that the data holds are declared for the user. */
function namesToDeclare(source: Source, data: Data): string[] {
  const names = possibleNames(source.body).filter((name) => name in data);
  return names.map((name) => (name === 'x' ? RENAMED_X : name));
}

/** Tempura's errors have no position, so this gives the first tag with a name from the message. */
function placeOfError(source: Source, syntax: EmbeddedSyntax, error: unknown): Place {
  const { body } = source;
  const [, quotedName, leadingName] = NAME_IN_MESSAGE.exec(messageOf(error)) ?? [];
  const name = quotedName ?? leadingName ?? '';
  const tags = syntax.findCode(body);
  const tag = tags.find(({ start, end }) => body.slice(start, end).includes(name));
  return placeInBody(source, lineAt(body, tag?.start ?? 0));
}

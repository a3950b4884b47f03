import { messageOf, type Place } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { rulesFor } from '../../lookup/includes.ts';
import { CURLY_TAGS, findTemplateCode } from '../../markup/code-regions.ts';
import { escapeHtml } from '../../markup/write.ts';
import type { Data } from '../../public.ts';
import type { TemplateSyntax } from '../annotate.ts';
import { templateFunctions } from '../asset-function.ts';
import { BINDER, possibleNames, writeBoundCall } from '../calls.ts';
import { compileOnce } from '../compile-cache.ts';
import type { EngineFactory } from '../engine.ts';
import { loadFunctions } from '../functions.ts';
import { readInclude } from '../includes.ts';
import { engineProblem } from '../problems.ts';
import type { Scope } from '../scope.ts';
import { callUserFunction } from '../user-calls.ts';
import { lineAt } from './lines.ts';

type TempuraTemplate = (data: Data) => string;

interface TempuraModule {
  compile(text: string, options: object): TempuraTemplate;
}

/** `{{ … }}` only. */
const SYNTAX: TemplateSyntax = { delimiters: CURLY_TAGS.slice(0, 1), writeCall: writeBoundCall };
/** A name in quotes, or the one that starts a message such as "user is not defined". */
const NAME_IN_MESSAGE = /["'](\w+)["']|^([\w$]+)(?:\.\S+)? is not/;
/** The variable in which Tempura's generated code collects its output. */
const OUTPUT_VARIABLE = 'x';

export const create: EngineFactory = async (project, computation) => {
  const { views, blocks: blocksOption, ...options } = project.options.engines?.tempura ?? {};
  const tempura = loadPeer<TempuraModule>('tempura', project.host.root, 'A Tempura template');
  const rules = { ...rulesFor(project, 'tempura', views), isRelativeFirst: true };
  const userBlocks = await loadFunctions(project, computation, blocksOption);
  const blocks: Record<string, unknown> = { include };
  for (const [name, { run }] of userBlocks) {
    const label = `block "${name}"`;
    blocks[name] = (...parameters: unknown[]) =>
      callUserFunction(frames.at(-1)?.scope, { label, run, self: blocks, parameters });
  }

  // Tempura tells a block nothing of its render. It never waits, so the last frame is the caller's.
  const frames: { scope: Scope; data: Data }[] = [];

  function include({ src, ...includeData }: Data): string {
    const { scope, data } = frames.at(-1)!;
    const included = readInclude(scope, src, scope.stack.current, rules);
    return renderFile(scope, included, { ...data, ...includeData });
  }

  function compile(scope: Scope, source: Source, props: string[]): TempuraTemplate {
    const compileText = (text: string): TempuraTemplate =>
      tempura.compile(text, { escape, loose: true, ...options, async: false, blocks, props });
    return compileOnce(scope, source, SYNTAX, compileText, props.join());
  }

  function renderFile(scope: Scope, source: Source, data: Data): string {
    const props = namesToDeclare(source, data);
    frames.push({ scope, data });
    try {
      return scope.stack.within(source, () => {
        const render = compile(scope, source, props);
        return render(data);
      });
    } catch (error) {
      throw engineProblem(scope, error, placeOfError(source, error));
    } finally {
      frames.pop();
    }
  }

  return {
    render(template, data, scope) {
      return renderFile(scope, template, { ...templateFunctions(scope), ...data });
    },
  };
};

function escape(value: unknown): string {
  return escapeHtml(String(value ?? ''));
}

/** Tempura wants each variable declared. Those that the data holds are declared for the user. */
function namesToDeclare(source: Source, data: Data): string[] {
  const names = [...possibleNames(source.body), BINDER];
  return names.filter((name) => name in data && name !== OUTPUT_VARIABLE);
}

/** Tempura's errors have no position, so this gives the first tag with a name from the message. */
function placeOfError(source: Source, error: unknown): Place {
  const { body } = source;
  const [, quotedName, leadingName] = NAME_IN_MESSAGE.exec(messageOf(error)) ?? [];
  const name = quotedName ?? leadingName ?? '';
  const tags = findTemplateCode(body, SYNTAX.delimiters);
  const tag = tags.find(({ start, end }) => body.slice(start, end).includes(name));
  return placeInBody(source, lineAt(body, tag?.start ?? 0));
}

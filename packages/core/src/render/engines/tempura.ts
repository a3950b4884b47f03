import { messageOf, type Place } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { rulesFor } from '../../lookup/includes.ts';
import { CURLY_TAGS, templateCode } from '../../markup/code-regions.ts';
import { escapeHtml } from '../../markup/write.ts';
import type { Data } from '../../public.ts';
import { BINDER, possibleNames, throughBinder } from '../calls.ts';
import type { EngineFactory } from '../engine.ts';
import { loadFunctions } from '../functions.ts';
import type { Scope, Syntax } from '../scope.ts';

interface Library {
  compile(text: string, options: object): (data: Data) => string;
}

const SYNTAX: Syntax = { delimiters: CURLY_TAGS.slice(0, 1), writeCall: throughBinder };
const escape = (value: unknown): string => escapeHtml(String(value ?? ''));

/** Tempura's errors have no place, so the first tag that holds a name from the message stands in. */
function placeOfError(source: Source, error: unknown): Place {
  const { body } = source;
  const [, quoted, first] = /["'](\w+)["']|^([\w$]+)(?:\.\S+)? is not/.exec(messageOf(error)) ?? [];
  const tag = templateCode(body, SYNTAX.delimiters).find(({ start, end }) =>
    body.slice(start, end).includes(quoted ?? first ?? ''),
  );
  return placeInBody(source, body.slice(0, tag?.start ?? 0).split('\n').length);
}

export const create: EngineFactory = async (project, computation) => {
  const { views, blocks: blockOption, ...settings } = project.options.engines?.tempura ?? {};
  const tempura = loadPeer<Library>('tempura', project.host.root, 'A Tempura template');
  const rules = { ...rulesFor(project, 'tempura', views), isRelativeFirst: true };
  const userBlocks = await loadFunctions(project, computation, blockOption);
  let scope: Scope;
  let outerData: Data;

  const blocks = {
    include: ({ src, ...more }: Data) =>
      run(scope.include(src, scope.current, rules), { ...outerData, ...more }),
    ...Object.fromEntries([...userBlocks].map(([name, block]) => [name, block.run])),
  };

  function run(source: Source, data: Data): string {
    // Tempura wants each name declared. Those that the data has are declared for it.
    const props = [...possibleNames(source.body), BINDER].filter(
      (name) => name in data && name !== 'x',
    );
    const outer = outerData;
    outerData = data;
    try {
      const compile = (text: string): ((data: Data) => string) =>
        tempura.compile(text, { escape, loose: true, ...settings, async: false, blocks, props });
      return scope.within(source, () => scope.compile(source, SYNTAX, compile, props.join())(data));
    } catch (error) {
      throw scope.fail(error, placeOfError(source, error));
    } finally {
      outerData = outer;
    }
  }

  return {
    render(template, data, current) {
      scope = current;
      return run(template, { ...scope.functions(), ...data });
    },
  };
};

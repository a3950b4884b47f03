// Pug's code runs at build time, where a variable of the component is `undefined` and prints nothing.
import type { Data } from '@pagewright/core';
import type { Context } from '../context.ts';
import { variablesIn } from '../read/literals.ts';
import { type Origin, problemAt } from '../source-file.ts';

/** A piece of Pug's own code. */
export interface PugCode {
  code: string;
  origin: Origin;
}

/** Gives `data`, which now warns when Pug asks it for a name that only Svelte's code has. */
export function warnOfSvelteVariables(
  { project, placeholders, scripts }: Context,
  data: Data,
  pugCode: readonly PugCode[],
): Data {
  function check(name: string): void {
    const mentionsName = (code: string): boolean =>
      code.includes(name) && variablesIn(code).includes(name);
    // The tokenizer refuses the "#" of a block and the "@" of a tag.
    const tags = placeholders.codes.map((code) => code.replace(/^\{\s*[#:@/]\w+/, '{'));
    if (![...scripts, ...tags].some(mentionsName)) return;

    const use = pugCode.find(({ code }) => mentionsName(code));
    if (!use) return;
    const reason = `Pug's code runs at build time, and cannot read the component's "${name}".`;
    const hint = `Write Svelte's code in braces: {${name}}, {#if ${name}} or class={{ on: ${name} }}.`;
    project.warnOnce(problemAt(use.origin, reason, hint));
  }

  // A template starts by asking for each name that it does not declare.
  return new Proxy(data, {
    has(target, name: string) {
      if (name in target) return true;
      if (!(name in globalThis)) check(name);
      return false;
    },
  });
}

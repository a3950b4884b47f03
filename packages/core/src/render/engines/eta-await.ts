// In Eta, `include()` cannot render a file that awaits. So it is made `await includeAsync()`
// wherever JavaScript allows that, and each file may await whatever the others do.
import type { Eta, TemplateFunction } from 'eta';

type EtaPart = ReturnType<Eta['parse']>[number];

const STARTS_WITH_INCLUDE = /^include(?=\s*\()/;
/** As in `include('a').trim()`, where `await` would apply to the wrong value. */
const USES_RESULT = /\)\s*[.[(?`]/;

function printsInclude(part: EtaPart): part is Exclude<EtaPart, string> {
  if (typeof part === 'string' || (part.t !== 'r' && part.t !== 'i')) return false;
  return STARTS_WITH_INCLUDE.test(part.val) && !USES_RESULT.test(part.val);
}

function compileAwaiting(
  eta: Eta,
  text: string,
  parts: EtaPart[],
  awaited: EtaPart[],
): TemplateFunction {
  const rewritten = parts.map((part) => {
    if (typeof part === 'string' || !awaited.includes(part)) return part;
    return { ...part, val: part.val.replace(STARTS_WITH_INCLUDE, 'await includeAsync') };
  });
  const compiler = Object.assign(Object.create(eta), { parse: () => rewritten }) as Eta;
  return compiler.compile(text, { async: true });
}

export function compileAsync(eta: Eta, text: string): TemplateFunction {
  const parts = eta.parse(text);
  const includes = parts.filter(printsInclude);

  function tryAwaiting(awaited: EtaPart[]): TemplateFunction | undefined {
    try {
      return compileAwaiting(eta, text, parts, awaited);
    } catch {
      // The tag is in a function that is not async, such as the callback of a `forEach`.
      return undefined;
    }
  }

  const withAllAwaited = tryAwaiting(includes);
  if (withAllAwaited) return withAllAwaited;
  const awaitable = includes.filter((part) => tryAwaiting([part]));
  return compileAwaiting(eta, text, parts, awaitable);
}

import type { Place } from '../../../errors/problem.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { lineAt } from '../lines.ts';
import type { TwigToken } from './types.ts';

/** `text` is the body of `source` as Twig.js got it, marks included. */
export function placeInText(source: Source, text: string, offset: number): Place {
  return placeInBody(source, lineAt(text, offset));
}

/**
 * The errors of Twig.js have no position, so the token that it looked at last stands in. To learn
 * which one that is, each token's `type` is made a getter.
 */
export class TokenTracker {
  #getLastPlace: (() => Place) | undefined;

  lastPlace(): Place | undefined {
    return this.#getLastPlace?.();
  }

  reset(): void {
    this.#getLastPlace = undefined;
  }

  /** Watches every token in `node`, at any depth. */
  watch(node: unknown, source: Source, text: string, seen = new Set<unknown>()): void {
    if (typeof node !== 'object' || node === null || seen.has(node)) return;
    seen.add(node);
    const { position, type } = node as TwigToken;
    const offset = position?.open?.start ?? position?.start;
    for (const child of Object.values(node)) {
      this.watch(child, source, text, seen);
    }
    if (offset === undefined || type === 'raw') return;

    const getPlace = (): Place => placeInText(source, text, offset);
    Object.defineProperty(node, 'type', {
      get: () => {
        this.#getLastPlace = getPlace;
        return type;
      },
      set() {},
      enumerable: true,
    });
  }
}

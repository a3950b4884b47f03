// JavaScript has no way to read a closure's variables or a private field, but V8's inspector has.
// The session stays inside this process, and opens no port.
import type * as Inspector from 'node:inspector';
import { lazyImport } from '../../utils/libraries.ts';

const inspector = lazyImport<typeof Inspector>('node:inspector');

const OBJECT_GROUP = 'pagewright';
const WANTED_MEMBER = /^#|^\[\[(?:Scopes|Target|TargetFunction|BoundThis|BoundArgs)\]\]$/;

interface Reply {
  result: Inspector.Runtime.RemoteObject;
  internalProperties?: Inspector.Runtime.InternalPropertyDescriptor[];
  privateProperties?: Inspector.Runtime.InternalPropertyDescriptor[];
}

interface ClosureScope {
  description: string;
  object: Record<string, unknown>;
}

class MemberReader {
  readonly #session = new (inspector().Session)();
  /** The inspector knows objects by id. They go to it, and come back, through this one. */
  readonly #box: { value?: unknown } = {};
  readonly #boxId: string | undefined;

  constructor() {
    this.#session.connect();
    const key = 'pagewright:box';
    Reflect.set(globalThis, key, this.#box);
    this.#boxId = this.#ask('evaluate', { expression: `globalThis['${key}']` }).result.objectId;
    Reflect.deleteProperty(globalThis, key);
  }

  /** A session on the same thread answers before `post` returns. */
  #ask(method: string, parameters: object): Reply {
    let reply: object | undefined;
    this.#session.post(`Runtime.${method}`, parameters, (_error, result) => {
      reply = result;
    });
    if (!reply) throw new Error(`The inspector did not answer "${method}".`);
    return reply as Reply;
  }

  #callOnBox(functionDeclaration: string, objectIds: readonly string[] = []): Reply {
    return this.#ask('callFunctionOn', {
      objectId: this.#boxId,
      objectGroup: OBJECT_GROUP,
      functionDeclaration,
      arguments: objectIds.map((objectId) => ({ objectId })),
    });
  }

  read(object: object): Map<string, unknown> {
    this.#box.value = object;
    const { objectId } = this.#callOnBox('function () { return this.value }').result;
    const reply = this.#ask('getProperties', { objectId, ownProperties: true });
    const hidden = [...(reply.internalProperties ?? []), ...(reply.privateProperties ?? [])];
    const wanted = hidden.filter(({ name, value }) => value?.objectId && WANTED_MEMBER.test(name));

    const ids = wanted.map(({ value }) => value!.objectId!);
    this.#callOnBox('function (...values) { this.value = values }', ids);
    this.#ask('releaseObjectGroup', { objectGroup: OBJECT_GROUP });
    const values = this.#box.value as unknown[];
    this.#box.value = undefined;
    return new Map(wanted.map(({ name }, index) => [name, values[index]]));
  }
}

let reader: MemberReader | undefined;

/**
 * The private fields that hold objects, and what a proxy or a bound function stands for, by V8's
 * names. Gives nothing where there is no inspector, as under Node's `--permission`.
 */
export function hiddenMembersOf(object: object): ReadonlyMap<string, unknown> | undefined {
  try {
    reader ??= new MemberReader();
    return reader.read(object);
  } catch {
    return undefined;
  }
}

/** The variables round a function as they are now, the innermost first and without the globals. */
export function scopesOf(run: Function): Record<string, unknown>[] | undefined {
  const scopes = hiddenMembersOf(run)?.get('[[Scopes]]');
  if (!Array.isArray(scopes)) return undefined;
  // It has no prototype.
  const all = Array.from<ClosureScope>(scopes);
  return all.filter(({ description }) => description !== 'Global').map(({ object }) => object);
}

/** A `Map` or a `WeakMap`. */
interface MapLike<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value under `key`, which is created on first use. */
export function cached<K, V>(cache: MapLike<K, V>, key: K, create: () => NoInfer<V>): V {
  const cachedValue = cache.get(key);
  if (cachedValue !== undefined || cache.has(key)) {
    return cachedValue as V;
  }
  const value = create();
  cache.set(key, value);
  return value;
}

export function toArray<T>(value: T | readonly T[] | undefined): readonly T[] {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value;
  return [value as T];
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Some libraries have a promise class of their own, so `instanceof Promise` would not do. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Array.isArray(value);
}

/** All nodes of a graph that can be reached from `roots`. A node comes after its children. */
export function reachable<T>(roots: Iterable<T>, childrenOf: (node: T) => Iterable<T>): T[] {
  const seen = new Set<T>();
  const nodes: T[] = [];

  function visit(node: T): void {
    if (seen.has(node)) return;
    seen.add(node);
    for (const child of childrenOf(node)) visit(child);
    nodes.push(node);
  }

  for (const root of roots) visit(root);
  return nodes;
}

export type Limiter = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs at most `concurrency` tasks at a time, in the order they came. */
export function createLimiter(concurrency: number): Limiter {
  const queue: (() => void)[] = [];
  let runningCount = 0;

  function releaseSlot(): void {
    const startNextTask = queue.shift();
    if (startNextTask) {
      // The slot goes straight to the next task, so the count stays the same.
      startNextTask();
    } else {
      runningCount--;
    }
  }

  return async (task) => {
    if (runningCount < concurrency) {
      runningCount++;
    } else {
      await new Promise<void>((start) => queue.push(start));
    }
    try {
      return await task();
    } finally {
      releaseSlot();
    }
  };
}

import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from './paths.ts';

export type ScratchPosition = [start: number, length: number];

/** A host does not say when it has asked for its last output. */
const closer = new FinalizationRegistry<number>((handle) => closeSync(handle));

/** Holds values as JSON on the disk. The file has no name, so even a killed process leaves none. */
export class ScratchFile {
  #handle: number | undefined;
  #size = 0;

  /** Gives nothing if the disk is full, or cannot be written. */
  write(value: unknown): ScratchPosition | undefined {
    const bytes = Buffer.from(JSON.stringify(value));
    const start = this.#size;
    try {
      this.#handle ??= this.#open();
      if (writeSync(this.#handle, bytes, 0, bytes.length, start) < bytes.length) return undefined;
    } catch {
      return undefined;
    }
    this.#size += bytes.length;
    return [start, bytes.length];
  }

  read<T>([start, length]: ScratchPosition): T {
    const bytes = Buffer.allocUnsafe(length);
    readSync(this.#handle!, bytes, 0, length, start);
    return JSON.parse(bytes.toString()) as T;
  }

  #open(): number {
    const file = join(tmpdir(), `pagewright-${randomUUID()}`);
    const handle = openSync(file, 'wx+', 0o600);
    closer.register(this, handle);
    rmSync(file);
    return handle;
  }
}

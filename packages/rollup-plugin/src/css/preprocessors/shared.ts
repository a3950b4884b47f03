import { readFileSync } from 'node:fs';
import { problemInSheet } from '@pagewright/adapter-kit';
import {
  type Computation,
  lookUpSheet,
  paths,
  type Place,
  Problem,
  type Project,
} from '@pagewright/core';

/** One style sheet for a preprocessor to compile. */
export interface PreprocessInput {
  project: Project;
  /** Is told of every file that goes into the CSS. */
  computation: Computation;
  file: string;
  /** The text of `file`. */
  text: string;
  /** That text, with the user's `additionalData`. */
  source: string;
  /** The user's options for the preprocessor. */
  options: Record<string, unknown>;
}

export interface PreprocessorMap {
  sources: string[];
}

export interface PreprocessResult {
  css: string;
  /** Its sources are absolute paths. It also tells which partial wrote each `url()`. */
  map?: PreprocessorMap | undefined;
}

/** The file that `@use` or `@import` means by `specifier`, in a sheet that is in `folder`. */
export function findImport(
  { project, computation }: PreprocessInput,
  specifier: string,
  folder: string,
  extensions: readonly string[],
): string | undefined {
  return lookUpSheet(project, computation, specifier, folder, extensions).found?.file;
}

/** Makes the compiled CSS go stale when one of `importedFiles` changes. */
export function watchImports(input: PreprocessInput, importedFiles: readonly string[]): void {
  const { project, computation } = input;
  for (const file of importedFiles) {
    project.files.dependOn(computation, paths.resolve(file));
  }
}

/** Throws, but first watches the failed file and its folder, where a missing partial may appear. */
export function failAt(input: PreprocessInput, place: Place, reason: string): never {
  const { computation } = input;
  const { files } = input.project;
  const isOnDisk = files.kind(computation, place.file) === 'file';
  if (isOnDisk) files.dependOn(computation, place.file);
  files.list(computation, paths.dirname(place.file));

  if (isOnDisk && place.file !== input.file) {
    throw new Problem(reason, { place: { ...place, text: readFileSync(place.file, 'utf8') } });
  }
  throw problemInSheet({ reason, place }, input.text, input.source);
}

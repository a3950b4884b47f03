import { placeAt } from '../errors/problem.ts';
import { decode } from '../formats/decode.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { hasTypes, isInPackage } from '../utils/file-types.ts';
import { addEntry, type CodeContext } from './code-entries.ts';
import { inspectScriptOrFail, isSloppy, needsBundling } from './script-kind.ts';
import type { Target } from './target.ts';

const UTF16_BOMS = ['fffe', 'feff'];
const LEADING_BOM = /^\uFEFF/;
const LEADING_USE_STRICT = /^["']use strict["'];\s*/;
const MODULE_SYSTEM_CHECK = /\btypeof (?:module|exports|define|require)\b/;

/**
 * Bytes that are not UTF-8 are no error here, as old libraries have Latin-1 in their comments
 * and a browser reads past it.
 */
function readScript({ files }: Project, computation: Computation, file: string): string {
  const bytes = files.bytes(computation, file);
  const firstBytes = bytes.toString('hex', 0, 2);
  if (UTF16_BOMS.includes(firstBytes)) return decode(bytes, file);
  return bytes.toString().replace(LEADING_BOM, '');
}

function stripTypes({ host }: Project, code: string, file: string): Promise<string> | string {
  return hasTypes(file) ? host.toolchain.stripTypes(code, file) : code;
}

/** Runs the host's plugins on `source`. `plainCode` is `source` without its types. */
async function transformWithPlugins(
  { project, bundler }: CodeContext,
  file: string,
  source: string,
  plainCode: string,
): Promise<string> {
  const transformed = await bundler.transformClassic(source, file).catch((error: unknown) => {
    // Plugins parse their input as a module, so they fail on code that needs sloppy mode.
    if (isSloppy(plainCode)) return source;
    throw error;
  });
  const code = await stripTypes(project, transformed, file);
  if (source.includes('use strict')) return code;
  // A TypeScript plugin adds the directive wherever the tsconfig is strict.
  return code.replace(LEADING_USE_STRICT, '');
}

/**
 * A classic script is bundled only if it must be, as bundling would take away its globals and
 * its sloppy mode.
 */
export async function resolveClassicScript(
  context: CodeContext,
  computation: Computation,
  file: string,
): Promise<Target> {
  const { project } = context;
  const source = readScript(project, computation, file);
  const code = await stripTypes(project, source, file);
  const info = inspectScriptOrFail(code, (offset) => placeAt({ file, text: code }, offset));
  if (needsBundling(info)) return addEntry(context, 'iife', file);

  const untransformed: Target = { kind: 'classic', file, code };
  // A CommonJS plugin would take a UMD library for a module.
  if (isInPackage(file) || MODULE_SYSTEM_CHECK.test(code)) return untransformed;

  const transformed = await transformWithPlugins(context, file, source, code);
  if (transformed === code) return untransformed;

  // A plugin may have added an import, which a classic script cannot run.
  const transformedInfo = inspectScriptOrFail(transformed, () => ({ file }));
  if (needsBundling(transformedInfo)) return untransformed;
  return { kind: 'classic', file, code: transformed };
}

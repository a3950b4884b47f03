import { SourceMap, type SourceMapping, type SourceMapPayload } from 'node:module';
import { paths } from '@pagewright/core';

/** The array of the bundle that has a `ModulePlace` for each of `files`. */
export const PLACES = '__places';

/**
 * `import.meta`, and the calls that esbuild could not follow. It renames Node's own `require`, and
 * prints a specifier that it has resolved in double quotes.
 */
const PLACE_USE =
  /(?<![\w$#]|[^.]\.)(?:import\.meta\b|import(?=\((?!"[^"]*"[,)]))|__require\b(?!\("[^"]*"\)))/g;
/** A method that is called `import`, as esbuild prints it: its body follows its parameters. */
const IMPORT_METHOD = /^import\((?:[^()]|\([^()]*\))*\) \{$/;

const MEMBERS: Record<string, string> = {
  'import.meta': 'meta',
  import: 'import',
  __require: 'require',
};

/** Says which of the user's files wrote a word of the bundle. A string's text has no mapping. */
function createFinder(map: string): (line: number, column: number) => string | undefined {
  const payload = JSON.parse(map) as SourceMapPayload;
  const sourceMap = new SourceMap(payload);
  return (line, column) => {
    const mapping: Partial<SourceMapping> = sourceMap.findEntry(line, column);
    const { generatedLine, generatedColumn, originalSource } = mapping;
    if (generatedLine !== line || generatedColumn !== column) return undefined;
    // esbuild also maps the start of each line inside a template literal, to an earlier word.
    const text = payload.sourcesContent[payload.sources.indexOf(originalSource!)] ?? '';
    const originalLine = text.split(/\r\n?|[\n\u2028\u2029]/)[mapping.originalLine!] ?? '';
    const isWord = /^(?:import|require)\b/.test(originalLine.slice(mapping.originalColumn));
    return isWord ? originalSource : undefined;
  };
}

/**
 * In a bundle, `import.meta`, `import()` and `require` would start from the bundle's own place.
 * This makes each start from the file that wrote it. No line moves.
 */
export function redirectPlaceUses(
  code: string,
  map: string,
  bundleFolder: string,
): { code: string; files: string[] } {
  const files: string[] = [];
  let findSource: ReturnType<typeof createFinder> | undefined;

  function redirect(word: string, line: number, column: number): string {
    findSource ??= createFinder(map);
    const source = findSource(line, column);
    if (!source) return word;
    const file = paths.resolve(bundleFolder, decodeURIComponent(source));
    if (!files.includes(file)) files.push(file);
    return `${PLACES}[${files.indexOf(file)}].${MEMBERS[word]}`;
  }
  const lines = code.split('\n').map((text, line) =>
    text.replace(PLACE_USE, (word, column: number) => {
      const isMethod = IMPORT_METHOD.test(text.slice(column));
      return isMethod ? word : redirect(word, line, column);
    }),
  );
  return { code: lines.join('\n'), files };
}

import { transform } from '@pagewright/adapter-kit';
import type { CodeWithMap } from '@pagewright/core';

export async function minifyCss({ code, map }: CodeWithMap, name: string): Promise<CodeWithMap> {
  const source = map ? withInlineMap(code, map) : code;
  const result = await transform(source, name, {
    loader: 'css',
    minify: true,
    sourcemap: !!map,
    charset: 'ascii',
  });
  if (!map) return { code: result.code };
  return { code: result.code, map: result.map };
}

/** esbuild takes the source map of its input only from a comment. */
function withInlineMap(css: string, map: string): string {
  const base64 = Buffer.from(map).toString('base64');
  return `${css}\n/*# sourceMappingURL=data:application/json;base64,${base64} */`;
}

import { createRequire } from 'node:module';
import { type CssCompiler, rebaseImportedUrls } from '@pagewright/adapter-kit';
import { messageOf, Problem } from '@pagewright/core';

type Transform = (options: object) => { code: Uint8Array };

interface LightningCss {
  transform: Transform;
  transformStyleAttribute: Transform;
}

/** The copy that Vite uses. */
function loadLightningCss(root: string): LightningCss {
  const vitePath = createRequire(`${root}/`).resolve('vite');
  return createRequire(vitePath)('lightningcss') as LightningCss;
}

/** For `css.transformer: 'lightningcss'`, under which Vite does not run PostCSS. */
export function lightningCompiler(root: string, userOptions: object | undefined): CssCompiler {
  const lightning = loadLightningCss(root);
  return {
    async compile(job, sheet) {
      const css = rebaseImportedUrls(job, sheet).toString();
      const transform = job.isAttribute ? lightning.transformStyleAttribute : lightning.transform;

      function print(options: object | undefined): string {
        const input = { filename: job.id, code: Buffer.from(css), cssModules: undefined };
        return Buffer.from(transform({ ...options, ...input }).code).toString();
      }

      try {
        const result = print(userOptions);
        // Lightning CSS prints every sheet in its own way, which alone is no change.
        return result === print({ errorRecovery: true }) ? undefined : result;
      } catch (error) {
        const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
        const place = { file: job.id, text: css, line };
        throw new Problem(`Lightning CSS failed: ${messageOf(error)}`, { place });
      }
    },
  };
}

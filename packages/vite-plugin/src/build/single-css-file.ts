import type { OutputBundle, OutputOptions, PreRenderedAsset } from 'rollup';

/** What Vite gives as the source of the file. */
const SOURCE_NAME = 'style.css';

type Content = string | Uint8Array;

/**
 * Finds the file that Vite makes of all imported CSS when `cssCodeSplit` is off. If a linked sheet
 * has the same content, Rolldown makes no second file and keeps no record that a plugin can read.
 * So the content is noted as the file is named.
 */
export class SingleCssFile {
  #content: Content | undefined;
  #earlierFiles = new Map<Content, string>();

  /** Output options that name assets as `options` do. */
  observe(options: OutputOptions): OutputOptions {
    const { assetFileNames: pattern } = options;
    if (!pattern) return options;
    const assetFileNames = (asset: PreRenderedAsset): string => {
      if (asset.originalFileNames.includes(SOURCE_NAME)) this.#content = asset.source;
      return typeof pattern === 'string' ? pattern : pattern(asset);
    };
    return { ...options, assetFileNames };
  }

  /** Call this before Vite makes the file. */
  snapshot(bundle: OutputBundle): void {
    this.#content = undefined;
    this.#earlierFiles = new Map();
    for (const [path, file] of Object.entries(bundle)) {
      if (file.type === 'asset' && path.endsWith('.css')) this.#earlierFiles.set(file.source, path);
    }
  }

  find(bundle: OutputBundle): string | undefined {
    for (const [path, file] of Object.entries(bundle)) {
      if (file.type === 'asset' && file.originalFileNames.includes(SOURCE_NAME)) return path;
    }
    return this.#content === undefined ? undefined : this.#earlierFiles.get(this.#content);
  }
}

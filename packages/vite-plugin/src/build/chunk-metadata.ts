interface ViteChunkMetadata {
  importedCss: Set<string>;
  importedAssets: Set<string>;
}

/** What Vite has recorded of the files that a chunk needs. */
export function viteMetadataOf(file: object | undefined): ViteChunkMetadata | undefined {
  return (file as { viteMetadata?: ViteChunkMetadata } | undefined)?.viteMetadata;
}

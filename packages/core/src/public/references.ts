interface FoundAttribute {
  tag: string;
  attribute: string;
  value: string;
  attributes: Record<string, string>;
}

/** One more attribute that holds a reference. */
export interface AttributeSource {
  /** The tag's name. Default: any tag. */
  tag?: string | undefined;
  /** The attribute's name. */
  attribute: string;
  /** Whether the value is one URL (the default) or a list of candidates. */
  type?: 'url' | 'srcset' | undefined;
  /** Return `false` to leave a value as it is written. */
  filter?: ((found: FoundAttribute) => boolean | void) | undefined;
}

/**
 * Everything (`true`), what is smaller than a number of bytes, or what has a matching source path.
 */
export type InlineRule = boolean | number | RegExp;

export interface InlineOptions {
  /** Style sheets, linked or imported by scripts, become `<style>`. */
  css?: InlineRule | undefined;
  /** Scripts are written into their tags. */
  js?: InlineRule | undefined;
  /** Images, fonts and the like become data URLs. Default under Vite: `build.assetsInlineLimit`. */
  assets?: InlineRule | undefined;
  /** An `<img>` of an SVG becomes the `<svg>` itself. */
  svg?: InlineRule | undefined;
}

/** A digest of the plugin's own source, so that what an older build cached is not used. */
declare const PAGEWRIGHT_BUILD: string;

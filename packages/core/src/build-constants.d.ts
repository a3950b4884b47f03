/** A digest of the plugin's own source, set as it is built. What an older build cached is not used. */
declare const PAGEWRIGHT_BUILD: string;

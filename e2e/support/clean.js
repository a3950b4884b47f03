import { rmSync } from 'node:fs';
import { SITES } from './site.js';

/** The sites of the last run stay until the next one, to be looked into. */
export default () => rmSync(SITES, { recursive: true, force: true });

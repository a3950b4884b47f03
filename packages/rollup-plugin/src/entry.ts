// The published `pagewright/rollup`. Its types are those of index.ts, as TypeScript before 5.6
// cannot read an export whose name is a string.
import { toCommonJsExport } from '@pagewright/adapter-kit';
import { pagewright } from './index.ts';

const commonJsExport = toCommonJsExport(pagewright);

export { pagewright, pagewright as default, commonJsExport as 'module.exports' };

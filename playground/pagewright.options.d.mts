import type { Options } from 'pagewright';

declare const options: Options;
export default options;

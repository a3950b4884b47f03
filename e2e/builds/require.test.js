import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);

test.each(['pagewright/vite', 'pagewright/rollup'])('require(%j) gives the function', (name) => {
  const pagewright = require(name);
  expect(pagewright()).toBeInstanceOf(Array);
  expect(pagewright.default).toBe(pagewright);
  expect(pagewright.pagewright).toBe(pagewright);
});

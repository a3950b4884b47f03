// Everything that a change must pass.
import { ensureChromium } from './chromium.mjs';
import { run } from './run.mjs';

run('.', 'node scripts/build.mjs');
run('.', 'oxlint --deny-warnings');
run('.', 'oxfmt --check');
run('.', 'tsc');
run('packages/core', 'vitest run');
run('e2e', 'vitest run');
ensureChromium();
run('e2e', 'playwright test');
// Four engines are patched from inside, so a new release of one within its range can break them.
run('.', 'node scripts/matrix.mjs oldest newest');

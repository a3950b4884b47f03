import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { attempt, ROOT } from './run.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser that `CHROME_BIN` names, or one on the path, or Playwright's own. */
export function findChromium() {
  if (process.env.CHROME_BIN) return process.env.CHROME_BIN;
  const onPath = NAMES.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  const playwrights = () =>
    createRequire(join(ROOT, 'e2e/package.json'))('@playwright/test').chromium.executablePath();
  return onPath.find(existsSync) ?? [playwrights()].find(existsSync);
}

export function ensureChromium() {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  const installers = [
    () => attempt('e2e', 'playwright install chromium --no-shell', { timeout: 180_000 }),
    () =>
      attempt('.', `${sudo}apt-get update && ${sudo}apt-get install -y chromium`, {
        env: { DEBIAN_FRONTEND: 'noninteractive' },
      }),
  ];
  for (const install of installers) if (!findChromium()) install();
  if (!findChromium()) {
    throw new Error('No Chromium was found, and none could be installed. Set CHROME_BIN to one.');
  }
}

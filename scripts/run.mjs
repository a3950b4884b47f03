import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

/**
 * Runs a command in a folder of the workspace, with that folder's tools on the path. Says whether
 * it succeeded.
 */
export function attempt(folder, command, { env, timeout } = {}) {
  const tools = [folder, '.'].map((it) => join(ROOT, it, 'node_modules/.bin'));
  const PATH = [...tools, process.env.PATH].join(delimiter);
  console.log(`\n$ ${command}${folder === '.' ? '' : `  (in ${folder})`}`);
  return (
    spawnSync(command, {
      cwd: join(ROOT, folder),
      shell: true,
      stdio: 'inherit',
      timeout,
      env: { ...process.env, ...env, PATH },
    }).status === 0
  );
}

export function run(folder, command, settings) {
  if (!attempt(folder, command, settings)) process.exit(1);
}

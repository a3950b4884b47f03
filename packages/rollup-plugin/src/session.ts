import { realpathSync } from 'node:fs';
import { createToolchain, type InputEntry, progressLine } from '@pagewright/adapter-kit';
import {
  is,
  isRelativeBase,
  paths,
  Problem,
  type Computation,
  type ResolvedOptions,
  resolveOptions,
  type Resolver,
  Site,
} from '@pagewright/core';
import type { PluginContext } from 'rollup';
import type { CssOptions, RollupOptions } from './options.ts';

/** Vite's `server.fs.deny`. */
const PRIVATE_FILES = [
  '.env',
  '.env.*',
  '*.{crt,pem,key,p12,pfx,cer,der}',
  '.npmrc',
  '.yarnrc.yml',
  '**/.git/**',
];

const RULES = {
  root: is.string,
  base: is.string,
  publicDir: is.anyOf(is.string, is.boolean),
  alias: is.recordOf(is.string),
  css: is.shape({
    preprocessorOptions: is.shape({
      scss: is.object,
      sass: is.object,
      less: is.object,
      styl: is.object,
      stylus: is.object,
    }),
    postcss: is.anyOf(is.string, is.object),
    modules: is.anyOf(is.boolean, is.object),
  }),
};

function realRoot(root: string): string {
  try {
    return paths.slash(realpathSync.native(root));
  } catch {
    throw new Problem(`The option "root" is "${root}", which does not exist.`);
  }
}

function normalBase(base: string): string {
  if (isRelativeBase(base) || base === '.') return './';
  return (/^(?:\/|\w+:\/\/)/.test(base) ? base : `/${base}`).replace(/\/?$/, '/');
}

/** What the plugin's parts share. */
export class Session {
  readonly options: ResolvedOptions;
  readonly css: CssOptions;
  readonly site: Site;
  /** The host's own `input`, as it was given. */
  inputs: readonly InputEntry[] = [];
  /** Set as each build starts. */
  context: PluginContext | undefined;
  build!: { resolver: Resolver; computation: Computation };

  constructor(given: RollupOptions) {
    this.options = resolveOptions(given, RULES);
    this.css = given.css ?? {};
    const root = realRoot(given.root ?? '.');
    const aliases = Object.entries(given.alias ?? {}).map(([find, replacement]) => ({
      find,
      replacement,
    }));
    const base = normalBase(given.base ?? '/');
    const inputs = (): string[] => this.inputs.map(({ file }) => file);
    this.site = new Site(this.options, {
      root,
      // From disk, only relative links between pages work.
      base: this.options.selfContained && base === '/' ? './' : base,
      publicDir:
        given.publicDir === false
          ? undefined
          : paths.resolve(root, typeof given.publicDir === 'string' ? given.publicDir : 'public'),
      aliases,
      deny: PRIVATE_FILES,
      allow: [root, realRoot('.')],
      get inputs() {
        return inputs();
      },
      isDevServer: false,
      toolchain: createToolchain({ root, aliases }),
      warn: (message) => this.context?.warn(message),
      progress: progressLine(() => true),
    });
  }

  get root(): string {
    return this.site.project.host.root;
  }
}

import { realpathSync } from 'node:fs';
import {
  createToolchain,
  HostInputs,
  loadPostcssConfig,
  type PostcssConfig,
  progressLine,
  type ScriptSettings,
  PRIVATE_FILES,
} from '@pagewright/adapter-kit';
import {
  type Alias,
  type Computation,
  type Host,
  is,
  isRelativeBase,
  paths,
  Problem,
  type ResolvedOptions,
  resolveOptions,
  type Resolver,
  Site,
} from '@pagewright/core';
import type { Plugin, PluginContext } from 'rollup';
import type { CssOptions, RollupOptions } from './options.ts';

/** For the options that only the Rollup plugin has. Core checks the rest. */
const VALIDATORS = {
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

const STARTS_WITH_SLASH_OR_PROTOCOL = /^(?:\/|\w+:\/\/)/;

/** The state that the sub-plugins of one `pagewright()` call share. */
export class RollupSession {
  readonly options: ResolvedOptions;
  readonly css: CssOptions;
  readonly site: Site;
  readonly inputs: HostInputs;
  hasExternalOption = false;
  /** The extensions in Rolldown's option `moduleTypes`. */
  typedExtensions: readonly string[] = [];
  /** From Rolldown's option `transform`. Rollup has no such settings. */
  scriptSettings: ScriptSettings = {};
  /** Set as each build starts. */
  context: PluginContext | undefined;
  /** Set as each build starts. */
  plugins: readonly Plugin[] = [];
  /** Set as each build starts. */
  build!: { resolver: Resolver; computation: Computation };
  #postcssConfig: Promise<PostcssConfig> | undefined;

  constructor(userOptions: RollupOptions) {
    this.options = resolveOptions(userOptions, VALIDATORS);
    this.css = userOptions.css ?? {};
    this.inputs = new HostInputs(this.options);
    const host = createHost(this, userOptions);
    this.site = new Site(this.options, host);
  }

  get root(): string {
    return this.site.project.host.root;
  }

  /** Whether the user has told the host what a script's import of this file gives. */
  isLoadedByHost(id: string): boolean {
    return this.typedExtensions.some((extension) => id.endsWith(extension));
  }

  loadPostcssConfig(): Promise<PostcssConfig> {
    this.#postcssConfig ??= loadPostcssConfig(this.root, this.css.postcss);
    return this.#postcssConfig;
  }
}

function createHost(session: RollupSession, userOptions: RollupOptions): Host {
  const root = resolveRoot(userOptions.root ?? '.');
  const aliases = toAliases(userOptions.alias ?? {});
  const base = resolveBase(userOptions.base ?? '/', session.options);
  return {
    root,
    base,
    env: createEnv(base),
    publicDir: resolvePublicDir(userOptions.publicDir, root),
    aliases,
    deny: PRIVATE_FILES,
    allow: [root, resolveRoot('.')],
    // A getter, as the inputs are not known until Rollup calls the `options` hook.
    get inputs() {
      return session.inputs.files;
    },
    isDevServer: false,
    toolchain: createToolchain({ root, aliases }),
    warn: (message) => session.context?.warn(message),
    progress: progressLine(() => true),
  };
}

/** As in Vite, a watch mode gives what a single build gives. */
function createEnv(base: string): Host['env'] {
  const mode = process.env.NODE_ENV || 'production';
  const isProduction = mode === 'production';
  return { MODE: mode, DEV: !isProduction, PROD: isProduction, BASE_URL: base };
}

function resolveRoot(root: string): string {
  try {
    const realPath = realpathSync.native(root);
    return paths.slash(realPath);
  } catch {
    throw new Problem(`The option "root" is "${root}", which does not exist.`);
  }
}

function toAliases(alias: Record<string, string>): Alias[] {
  return Object.entries(alias).map(([find, replacement]) => ({ find, replacement }));
}

function resolveBase(base: string, options: ResolvedOptions): string {
  if (isRelativeBase(base) || base === '.') return './';
  // A self-contained site is opened from disk, where only relative links between pages work.
  if (options.selfContained && base === '/') return './';

  let url = base;
  if (!STARTS_WITH_SLASH_OR_PROTOCOL.test(url)) url = `/${url}`;
  if (!url.endsWith('/')) url += '/';
  return url;
}

function resolvePublicDir(publicDir: RollupOptions['publicDir'], root: string): string | undefined {
  if (publicDir === false) return undefined;
  const folder = typeof publicDir === 'string' ? publicDir : 'public';
  return paths.resolve(root, folder);
}

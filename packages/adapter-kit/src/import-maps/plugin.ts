import {
  type Build,
  isScriptFile,
  type ScriptUser,
  type Site,
  STYLE_ID,
  toArray,
} from '@pagewright/core';
import type { Plugin, PluginContext, ResolveIdHook, RollupOptions } from 'rollup';
import { isIifeFormat } from '../build/output-options.ts';
import { withHostErrors } from '../errors.ts';
import { QUESTION } from './host-graph.ts';
import { MappedBuild } from './mapped-build.ts';
import { BARE_NAME, MAPPED_META, standaloneUser } from './names.ts';
import type { ScriptQueue } from './script-queue.ts';

/** `kind` is Rolldown's. */
type ResolveOptions = Parameters<ResolveIdHook>[2] & { kind?: string };

export interface ImportMaps {
  plugin: Plugin;
  /** Gives the host the scripts that `queue` has held back. */
  releaseScripts(context: PluginContext, build: Build, queue: ScriptQueue): Promise<void>;
}

function isRequire({ kind, custom }: ResolveOptions): boolean {
  return kind === 'require-call' || !!custom?.['node-resolve']?.isRequire;
}

/** Every script of the build belongs to one of these. */
function listUsers({ project }: Site, build: Build, queue: ScriptQueue): ScriptUser[] {
  const { host } = project;
  const pageUsers = build.scriptUsers();
  const pageEntries = pageUsers.flatMap(({ entries }) => entries);
  const pageEntryIds = new Set(pageEntries.map(({ id }) => id));

  const inputScripts = host.inputs.map(({ file }) => file).filter(isScriptFile);
  const standaloneIds = new Set(inputScripts);
  for (const { id, isStandalone } of queue.entries) {
    if (isStandalone || !pageEntryIds.has(id)) standaloneIds.add(id);
  }
  const standaloneUsers = [...standaloneIds].map((id) => standaloneUser(id, host.root));
  return [...pageUsers, ...standaloneUsers];
}

/** Leaves the names in a page's import map to the browser, in the modules that the page loads. */
export function createImportMaps(getSite: () => Site): ImportMaps {
  let mappedBuild: MappedBuild;
  let hasModules = true;

  async function releaseScripts(
    context: PluginContext,
    build: Build,
    queue: ScriptQueue,
  ): Promise<void> {
    if (!queue.isHolding) return;
    const users = listUsers(getSite(), build, queue);
    if (hasModules) await mappedBuild.loadInRounds(context, users, (id) => queue.release(id));
    queue.releaseAll();
  }

  const plugin: Plugin = {
    name: 'pagewright:import-maps',
    options({ output }: RollupOptions) {
      hasModules = !toArray(output).some(({ format }) => isIifeFormat(format));
    },
    // Rolldown may keep `output` from the hook above, but calls this one before it builds.
    outputOptions({ format }) {
      if (isIifeFormat(format)) hasModules = false;
    },
    buildStart: {
      order: 'pre',
      handler() {
        mappedBuild = new MappedBuild(getSite());
      },
    },
    resolveId: {
      order: 'pre',
      filter: { id: BARE_NAME },
      handler(name, importer, options) {
        if (!importer || options.isEntry || !BARE_NAME.test(name)) return undefined;
        if (options.custom?.[QUESTION] || STYLE_ID.test(importer)) return undefined;
        mappedBuild.record(name, importer);
        if (!mappedBuild.isMappedSomewhere(name) || isRequire(options)) return undefined;

        const decision = mappedBuild.leavesToBrowser(this, name, importer);
        const external = { id: name, external: true, meta: { [MAPPED_META]: true } };
        return decision.then((isLeft) => (isLeft ? external : undefined));
      },
    },
    // Rollup's cache keeps what each import resolved to, which an edit to a page may have changed.
    shouldTransformCachedModule: {
      order: 'pre',
      handler({ id, resolvedSources }) {
        for (const [name, { meta }] of Object.entries(resolvedSources)) {
          if (!BARE_NAME.test(name)) continue;
          if (meta[MAPPED_META] || mappedBuild.isMappedSomewhere(name)) return true;
          mappedBuild.record(name, id);
        }
        return undefined;
      },
    },
    async buildEnd(error) {
      if (error) return;
      const { root } = getSite().project.host;
      await withHostErrors(root, () => mappedBuild.check(this));
    },
  };
  return { plugin, releaseScripts };
}

import { type Place, placeAsWritten, placeAt, Problem } from '../errors/problem.ts';
import { leftRequireProblem, WEBPACK_CODE } from '../errors/webpack-features.ts';
import type { Source } from '../load/source.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRazorFile } from '../utils/file-types.ts';
import { digest } from '../utils/hash.ts';
import { relative } from '../utils/paths.ts';
import { loadersNameOf, moveRequires, publicImportUrl, toClassicTarget } from './classic-script.ts';
import { addEntry, type CodeContext, markAsModule } from './code-entries.ts';
import { spellOutImports } from './computed-imports.ts';
import { patternExpander } from './import-patterns.ts';
import { type ImportDecider, moveDynamicImports } from './prelude.ts';
import { findRequires } from './require-calls.ts';
import {
  inspectScript,
  inspectScriptOrFail,
  needsBundling,
  type ScriptInfo,
} from './script-kind.ts';
import { transformKeepingImports } from './script-transforms.ts';
import type { Target } from './target.ts';

/** The content of a script or style element, as a file of its own. */
export interface BlockFile {
  /** Starts with empty lines, so that the host's errors name the line in the template. */
  code: string;
  /** The number of those lines. */
  paddingLength: number;
  /** How many lines the `replace` option has added above the element. */
  lineShift: number;
  /** How many characters come before the content, on its first line in the template. */
  columnShift: number;
  lang: string;
  /** How many elements with the same content come before it in the page. */
  repeat: number;
  template: Source;
}

/** The page that holds a block. */
export interface BlockPage {
  computation: Computation;
  output: string;
  urlsFrom: string;
  /** Whether the browser resolves an import, as a URL or by the page's import map. */
  isResolvedByBrowser(specifier: string): boolean;
  warn(problem: Problem): void;
}

/** `{%`, `<%`, `<?` or `{{ name`, left in the page for a server to fill in. */
const SERVER_TAG = /\{%|<[%?]|\{\{\s*[\w$]/;
/** `import.meta.env`, `import.meta.glob` and `new URL(…, import.meta.url)`. */
const IMPORT_META_FOR_HOST = /\bimport\.meta\s*\??\.(?:env|glob|url[\s,]*\))/;
const HOT_API = /\bimport\.meta\s*\??\.hot\b/;

/** The id is a path beside the template, so that relative imports start from its folder. */
export function idOf({ code, template }: BlockFile, extension: string): string {
  return `${template.file}.${digest(code, 8)}.${extension}`;
}

/** Decides what becomes of the content of one script element. */
export class ScriptBlock {
  readonly #context: CodeContext;
  readonly #file: BlockFile;
  readonly #page: BlockPage;
  /** The code without its types. */
  #js: string;

  constructor(context: CodeContext, file: BlockFile, page: BlockPage) {
    this.#context = context;
    this.#file = file;
    this.#page = page;
    this.#js = file.code;
  }

  /** Gives nothing for a script that stays as it is written. */
  async resolve(isModule: boolean): Promise<Target | undefined> {
    const isPlainJs = this.#file.lang === 'js';
    if (!isPlainJs) this.#js = await this.#stripTypes();
    if (!isModule && isPlainJs) return this.#resolvePlainClassic();

    const info = this.#inspect();
    if (!info) return undefined;
    if (isModule) {
      const target = await this.#resolveModule(await this.#spellOutImports(info));
      const code = target && 'code' in target ? target.code : this.#js;
      if (target?.kind !== 'module') this.#context.bundler.onUnbundled?.(code, this.#start());
      return target;
    }
    if (needsBundling(info)) return this.#bundle('iife', info);
    return this.#resolveClassic(this.#js.trim());
  }

  #placeAt(offset: number): Place {
    const { file } = this.#file.template;
    return this.#inTemplate(placeAt({ file, text: this.#js }, offset));
  }

  #start(): Place {
    return this.#placeAt(this.#js.search(/\S/));
  }

  #inTemplate(placeInCode: Place | undefined): Place {
    const { template, lineShift, columnShift, paddingLength } = this.#file;
    const { file, text } = template;
    if (!placeInCode?.line) return { file, text };
    const { line, column = 1 } = placeInCode;
    const shift = line === paddingLength + 1 ? columnShift : 0;
    return placeAsWritten({ file, text, line: line + lineShift, column: column + shift });
  }

  #stripTypes(): Promise<string> {
    const { code, lang, template } = this.#file;
    const { toolchain } = this.#context.project.host;
    return toolchain.stripTypes(code, `${template.file}.${lang}`).catch((error: Problem) => {
      throw new Problem(error.reason, { place: this.#inTemplate(error.place) });
    });
  }

  /** Gives nothing for a script that does not parse because it holds a server's template tags. */
  #inspect(): ScriptInfo | undefined {
    try {
      return inspectScriptOrFail(this.#js, (offset) => this.#placeAt(offset));
    } catch (error) {
      if (this.#file.lang === 'js' && SERVER_TAG.test(this.#js)) return undefined;
      throw error;
    }
  }

  #bundle(kind: 'module' | 'iife', { specifiers }: ScriptInfo): Target {
    const file = this.#file;
    const external = specifiers.filter(this.#page.isResolvedByBrowser);
    // Pages that share a script may have different import maps, and each then needs its own entry.
    // A module runs once for each id, and an element once for each time that it is in the page.
    const variant = {
      ...file,
      code: file.code + this.#js + external.join() + ' '.repeat(file.repeat),
    };
    // JSX is left to the host, which knows the user's settings for it.
    if (file.lang.endsWith('x')) {
      return addEntry(this.#context, kind, idOf(variant, file.lang), { code: file.code, external });
    }
    const code = kind === 'module' ? markAsModule(this.#js) : this.#js;
    return addEntry(this.#context, kind, idOf(variant, 'js'), { code, external });
  }

  /** Gives what the module imports after that. */
  async #spellOutImports(info: ScriptInfo): Promise<ScriptInfo> {
    if (!info.hasDynamicImport || this.#holdsServerCode()) return info;
    const { project } = this.#context;
    const { computation, isResolvedByBrowser } = this.#page;
    const expand = patternExpander(project, computation, this.#file.template.file);
    this.#js = await spellOutImports(
      this.#js,
      async (specifier) => (await this.#decideImport(specifier)) === true,
      (argument) => expand(argument).filter((specifier) => !isResolvedByBrowser(specifier)),
    );
    return inspectScript(this.#js);
  }

  async #resolveModule(info: ScriptInfo): Promise<Target | undefined> {
    const js = this.#js;
    const hasOwnImports = !info.specifiers.every(this.#page.isResolvedByBrowser);
    const usesHotApi = this.#context.project.host.isDevServer && HOT_API.test(js);
    const usesImportMeta = usesHotApi || IMPORT_META_FOR_HOST.test(js);
    const needsHost = hasOwnImports || info.hasImportPattern || usesImportMeta;
    if (needsHost || this.#requiresFiles()) return this.#bundle('module', info);

    const { lang } = this.#file;
    const code = await this.#transformModule();
    if (code === undefined) return lang === 'js' ? undefined : this.#unbundledModule(js);
    if (lang === 'js' && this.#holdsServerCode()) return this.#keepForServer();

    // A plugin may have added an import of a helper.
    const { specifiers } = inspectScript(code);
    if (!specifiers.every(this.#page.isResolvedByBrowser)) return this.#bundle('module', info);
    return this.#unbundledModule(code);
  }

  #unbundledModule(code: string): Target {
    return { kind: 'classic', file: this.#file.template.file, code: code.trim(), isModule: true };
  }

  /** Warns of what is webpack's own, unless the host is to build the module, and will do so. */
  #requiresFiles(): boolean {
    const { options } = this.#context.project;
    const found = findRequires(this.#js, options, (offset) => this.#placeAt(offset));
    if (!found || found.checksForCommonJs) return false;
    if (found.assets.length > 0) return true;
    found.warnings.forEach(this.#page.warn);
    for (const { path, start } of found.modules) {
      this.#page.warn(leftRequireProblem(path, this.#placeAt(start)));
    }
    return false;
  }

  /** Gives nothing if neither a plugin nor the host's `define` or target changes the module. */
  async #transformModule(): Promise<string | undefined> {
    const context = this.#context;
    const js = this.#js;
    let code: string;
    try {
      code = await transformKeepingImports(context, js, idOf(this.#file, 'js'));
    } catch (error) {
      if (this.#holdsServerCode()) return undefined;
      throw error;
    }
    const { line } = this.#start();
    const path = relative(context.project.host.root, this.#file.template.file);
    const name = `The module at ${path}:${line}`;
    const isChanged = code !== js || (await context.bundler.wouldCompile(js, name));
    return isChanged ? code : undefined;
  }

  #holdsServerCode(): boolean {
    const holdsRazor = isRazorFile(this.#page.output) && this.#js.includes('@');
    return holdsRazor || SERVER_TAG.test(this.#js);
  }

  #keepForServer(): undefined {
    const reason = 'This script holds server code, so it keeps its text, and is not transformed.';
    const hint = 'Move the code that needs "define", the target or a plugin into its own script.';
    this.#page.warn(new Problem(reason, { place: this.#start(), hint }));
    return undefined;
  }

  /** In a classic script in plain JavaScript, only `import()` and `require()` are touched. */
  async #resolvePlainClassic(): Promise<Target | undefined> {
    let info: ScriptInfo;
    try {
      info = inspectScript(this.#js);
    } catch {
      return this.#warnOfUnreadImports();
    }
    if (!info.hasDynamicImport && !WEBPACK_CODE.test(this.#js)) return undefined;

    const { paddingLength } = this.#file;
    const target = await this.#resolveClassic(this.#js);
    if (target.code === this.#js) return undefined;
    return { ...target, code: target.code.slice(paddingLength), keepsText: true };
  }

  #warnOfUnreadImports(): undefined {
    const offset = this.#js.search(/\b(?:import|require)\(\s*["']\.\.?\//);
    if (offset < 0) return undefined;
    const call = this.#js.startsWith('import', offset) ? 'import()' : 'require()';
    const reason = `This script does not parse, so what it names in ${call} is not built.`;
    const hint = `Move the ${call} into a script that holds no server code.`;
    this.#page.warn(new Problem(reason, { place: this.#placeAt(offset), hint }));
    return undefined;
  }

  async #resolveClassic(code: string): Promise<ReturnType<typeof toClassicTarget>> {
    const context = this.#context;
    const { file } = this.#file.template;
    const loadersName = loadersNameOf(context.project, file, code);
    const decide: ImportDecider = (specifier) => this.#decideImport(specifier);
    const expand = patternExpander(context.project, this.#page.computation, file);
    const trimmedLength = this.#js.indexOf(code);
    const getPlace = (offset: number): Place => this.#placeAt(trimmedLength + offset);
    const required = await moveRequires(context, { file, code }, getPlace, this.#page.warn);
    const script = await moveDynamicImports(required.code, loadersName, decide, expand);
    const preludeLines = [...required.preludeLines, ...script.preludeLines];
    return toClassicTarget(context, file, { code: script.code, preludeLines });
  }

  async #decideImport(specifier: string): Promise<true | string | undefined> {
    const { project, bundler } = this.#context;
    const { computation, urlsFrom, isResolvedByBrowser, warn } = this.#page;
    if (isResolvedByBrowser(specifier) || project.options.isIgnored(specifier)) return undefined;

    const publicUrl = publicImportUrl(project, computation, specifier, urlsFrom);
    if (publicUrl) return publicUrl;
    if (await bundler.resolve(specifier, this.#file.template.file)) return true;

    const place = this.#placeAt(this.#js.indexOf(specifier));
    warn(new Problem(`Cannot find "${specifier}", so its import() is left as it is.`, { place }));
    return undefined;
  }
}

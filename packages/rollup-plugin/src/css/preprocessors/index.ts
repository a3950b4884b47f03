import {
  type Computation,
  expandWebAliases,
  paths,
  PREPROCESSOR_EXTENSIONS,
  type Project,
} from '@pagewright/core';
import type { CssOptions } from '../../options.ts';
import { compileLess } from './less.ts';
import { SassCompiler } from './sass.ts';
import type { PreprocessInput, PreprocessResult } from './shared.ts';
import { compileStylus } from './stylus.ts';

type OptionsByLang = NonNullable<CssOptions['preprocessorOptions']>;
type PreprocessorLang = keyof OptionsByLang;

type AdditionalDataResult = string | { content: string };
type AdditionalData =
  | string
  | ((source: string, file: string) => AdditionalDataResult | Promise<AdditionalDataResult>);

/** Runs Sass, Less and Stylus, as they are installed in the user's project. */
export class Preprocessors {
  readonly #project: Project;
  readonly #optionsByLang: OptionsByLang;
  readonly #sass = new SassCompiler();

  constructor(project: Project, { preprocessorOptions = {} }: CssOptions) {
    this.#project = project;
    this.#optionsByLang = preprocessorOptions;
  }

  open(): void {
    this.#sass.open();
  }

  close(): Promise<void> {
    return this.#sass.close();
  }

  /** Turns the text of `file` into CSS. An alias to another host is written out. */
  async run(computation: Computation, text: string, file: string): Promise<PreprocessResult> {
    const { host } = this.#project;
    // Sass leaves an import to CSS only if it sees a host.
    const source = expandWebAliases(host, text, { importsOnly: true });
    const result = await this.#compile(computation, source, file);
    return { ...result, css: expandWebAliases(host, result.css) };
  }

  async #compile(computation: Computation, text: string, file: string): Promise<PreprocessResult> {
    const extension = paths.extension(file);
    if (!PREPROCESSOR_EXTENSIONS.includes(extension)) return { css: text };

    const lang = extension.slice(1) as PreprocessorLang;
    const { additionalData, ...options } = this.#optionsFor(lang);
    const source = await applyAdditionalData(text, file, lang, additionalData);
    const input: PreprocessInput = {
      project: this.#project,
      computation,
      file,
      text,
      source,
      options,
    };

    if (lang === 'less') return compileLess(input);
    if (isStylus(lang)) return compileStylus(input);
    return this.#sass.compile(input);
  }

  #optionsFor(lang: PreprocessorLang): { additionalData?: AdditionalData } {
    const options = this.#optionsByLang[lang];
    if (!isStylus(lang)) return options ?? {};
    // Stylus has two extensions, and the options for either serve both.
    const { styl, stylus } = this.#optionsByLang;
    return options ?? styl ?? stylus ?? {};
  }
}

function isStylus(lang: PreprocessorLang): boolean {
  return lang === 'styl' || lang === 'stylus';
}

async function applyAdditionalData(
  source: string,
  file: string,
  lang: PreprocessorLang,
  additionalData: AdditionalData | undefined,
): Promise<string> {
  if (typeof additionalData === 'string') {
    // The data shares the first line where the syntax allows, so errors keep their line numbers.
    const isIndentedSyntax = lang !== 'scss' && lang !== 'less';
    const mayHaveLineComment = additionalData.includes('//');
    const separator = isIndentedSyntax || mayHaveLineComment ? '\n' : '';
    return additionalData + separator + source;
  }

  const result = (await additionalData?.(source, file)) ?? source;
  return typeof result === 'string' ? result : result.content;
}

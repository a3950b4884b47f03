import { postcss, Problem, toProblem } from '@pagewright/core';
import type { Root } from 'postcss';
import { transform } from '../compile/esbuild.ts';
import type { TransformHook } from '../transforms/hooks.ts';
import { runHook, type TransformJob } from '../transforms/run-hook.ts';
import { inlineImports, localImportsOf } from './inline-imports.ts';

/** PostCSS or Lightning CSS, as the user has set it up. */
export interface CssCompiler {
  /** Default: PostCSS's own parser. */
  parse?(css: string, id: string): Root;
  /** Gives nothing if the user's settings change nothing. May change `root`. */
  compile(job: TransformJob, root: Root): Promise<string | undefined>;
}

interface StyleSteps {
  hooksBeforeCompiler: readonly TransformHook[];
  /** An error if its config cannot be loaded. */
  compiler: CssCompiler | Error | undefined;
  hooksAfterCompiler: readonly TransformHook[];
  cssTarget: string | string[] | undefined;
}

const FAILURE_HINT =
  'The CSS is left as it is written. To keep it from plugins, mark its element "vite-ignore".';
const TARGET_HINT =
  'Move it to a style sheet, and link that with "?inline". To keep it, mark it "vite-ignore".';

function parse(compiler: StyleSteps['compiler'], css: string, id: string): Root {
  const hasParser = !(compiler instanceof Error) && compiler?.parse;
  return hasParser ? compiler.parse!(css, id) : postcss().parse(css, { from: id, map: false });
}

function isValid({ compiler }: StyleSteps, css: string, id: string): boolean {
  try {
    parse(compiler, css, id);
    return true;
  } catch {
    return false;
  }
}

async function compile(compiler: CssCompiler, job: TransformJob, css: string): Promise<string> {
  const root = parse(compiler, css, job.id);
  const imports = localImportsOf(root);
  const importsEnd = imports.at(-1)?.source?.end?.offset;
  if (importsEnd === undefined) return (await compiler.compile(job, root)) ?? css;

  const rules = css.slice(importsEnd);
  async function compileRules(): Promise<string | undefined> {
    if (rules.trim() === '') return undefined;
    return compiler.compile(job, parse(compiler, rules, job.id));
  }

  const wholeRoot = await inlineImports(job, root);
  if (!wholeRoot) return css.slice(0, importsEnd) + ((await compileRules()) ?? rules);
  const whole = await compiler.compile(job, wholeRoot);
  if (whole === undefined) return css;

  // If only one imported sheet has changed, it can stay a file, which the same plugins will build.
  // Of several, one may need what another defines.
  const hasSameRules = whole.trimEnd().endsWith(rules.trim());
  if (imports.length > 1 || !hasSameRules) return whole;
  const rulesAlone = await compileRules().catch(() => whole);
  return rulesAlone === undefined ? css : whole;
}

/** Only a plugin may change a page's CSS, so the host's target does not. */
async function warnOfNewSyntax(
  { id, warn }: TransformJob,
  css: string,
  target: string | string[],
): Promise<void> {
  const [plain, lowered] = await Promise.all([
    transform(css, id, { loader: 'css' }),
    transform(css, id, { loader: 'css', target }),
  ]);
  if (lowered.code === plain.code) return;
  const reason =
    `This <style> has CSS that the target (${[target].flat().join(', ')}) lacks. ` +
    'Unlike in plain Vite, it is not compiled for that target.';
  warn(new Problem(reason, { hint: TARGET_HINT }));
}

async function runSteps(steps: StyleSteps, job: TransformJob, code: string): Promise<string> {
  const { hooksBeforeCompiler, compiler, hooksAfterCompiler, cssTarget } = steps;
  if (compiler instanceof Error) throw compiler;

  let css = code;
  for (const hook of hooksBeforeCompiler) css = await runHook(hook, job, css);
  if (compiler) css = await compile(compiler, job, css);
  for (const hook of hooksAfterCompiler) css = await runHook(hook, job, css);
  if (cssTarget && !job.isAttribute) await warnOfNewSyntax(job, css, cssTarget);
  return css;
}

/** A plugin may add rules to every sheet, but an attribute can hold only declarations. */
function withoutRules(css: string): string {
  const root = postcss().parse(css, { map: false });
  root.each((node) => {
    if (node.type === 'rule' || node.type === 'atrule') node.remove();
  });
  return root.toString();
}

async function tidy({ project, isAttribute, id }: TransformJob, css: string): Promise<string> {
  if (isAttribute) return withoutRules(css);
  if (!project.options.minify || project.host.isDevServer) return css;
  const minified = await transform(css, id, { loader: 'css', minifyWhitespace: true });
  return minified.code.trimEnd();
}

/** Takes the CSS of a `style` element or attribute through the user's plugins. Never throws. */
export async function transformStyle(
  steps: StyleSteps,
  job: TransformJob,
  code: string,
): Promise<string> {
  // The text is parsed only once a plugin has acted, as most hooks have no interest in CSS.
  try {
    const css = await runSteps(steps, job, code);
    if (css === code || !isValid(steps, code, job.id)) return code;
    return await tidy(job, css);
  } catch (error) {
    if (isValid(steps, code, job.id)) {
      const { reason, place } = toProblem(error);
      job.warn(new Problem(reason, { place, hint: FAILURE_HINT }));
    }
    return code;
  }
}

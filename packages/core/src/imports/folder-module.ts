import { Problem } from '../errors/problem.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { extension, relative, withoutExtension } from '../utils/paths.ts';

const WORD_SEPARATOR = /[^\p{ID_Continue}$]+|_/u;
const IDENTIFIER_START = /^[\p{ID_Start}$]/u;

function lowerFirst(word: string): string {
  return word.charAt(0).toLowerCase() + word.slice(1);
}

function upperFirst(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** A file's path in camel case: "mail/sign-up.pug" gives `mailSignUp`. */
function exportNameOf(file: string): string {
  const words = withoutExtension(file).split(WORD_SEPARATOR);
  const [firstWord = '', ...otherWords] = words.filter(Boolean);
  const name = lowerFirst(firstWord) + otherWords.map(upperFirst).join('');
  return IDENTIFIER_START.test(name) ? name : `_${name}`;
}

/** The templates in a folder, by the names that they are exported as. */
function listTemplates(
  project: Project,
  computation: Computation,
  folder: string,
): Map<string, string> {
  const filesByName = new Map<string, string>();
  for (const file of project.files.list(computation, folder)) {
    if (!project.options.extensions.has(extension(file))) continue;
    const name = exportNameOf(file);
    const otherFile = filesByName.get(name);
    if (otherFile) {
      const shortPath = relative(project.host.root, folder);
      throw new Problem(
        `${otherFile} and ${file} in ${shortPath} would both be exported as "${name}".`,
        { hint: 'Rename one of them.' },
      );
    }
    filesByName.set(name, file);
  }
  return filesByName;
}

/** The code of a module that exports each template in a folder. */
export function folderModule(project: Project, computation: Computation, folder: string): string {
  const lines: string[] = [];
  for (const [name, file] of listTemplates(project, computation, folder)) {
    const engine = project.options.extensions.get(extension(file));
    // Without the flag, an import of Markdown is left to other plugins.
    const query = engine === 'markdown' ? '?render' : '';
    const specifier = JSON.stringify(`${folder}/${file}${query}`);
    lines.push(`export { default as ${name} } from ${specifier};`);
  }
  return lines.join('\n');
}

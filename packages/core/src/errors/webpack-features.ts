// What webpack gives to scripts and templates, and no other bundler does.
import { type Place, Problem } from './problem.ts';

/** False for most scripts, which then need not be parsed. */
export const WEBPACK_CODE =
  /\brequire\s*[(.]|\bmodule\.hot\b|\.webpackContext\b|__webpack_public_path__/;

const CONTEXT_HINT =
  'Compute the path, as in require(`./flags/${id}.png`), or import a folder of templates with ' +
  '"?templates". Under Vite, a script can use import.meta.glob().';

const HINTS: Record<string, string> = {
  'require.context': CONTEXT_HINT,
  'require.resolve': 'For the URL of a file, use require() or asset(), or import it with "?url".',
  'require.resolveWeak': 'Load the module with import().',
  'require.ensure': 'Load the module with import().',
  'require.include': 'Import the module.',
  'import.meta.webpackContext': CONTEXT_HINT,
  'module.hot': 'Under Vite, use import.meta.hot. Otherwise remove it.',
  __webpack_public_path__: 'Set "base" in the config. Under Vite, read import.meta.env.BASE_URL.',
};

export const WEBPACK_FEATURES = Object.keys(HINTS);

/** The names of webpack's methods of `require`. */
export const REQUIRE_METHODS = WEBPACK_FEATURES.flatMap(
  (feature) => /^require\.(\w+)/.exec(feature)?.[1] ?? [],
);

export function webpackFeatureProblem(feature: string, place: Place | undefined): Problem {
  const reason = `${feature} is webpack's own, and does not work here.`;
  return new Problem(reason, { place, hint: HINTS[feature] });
}

/** For a `require()` of a script that no bundler takes. */
export function leftRequireProblem(path: string, place: Place): Problem {
  const reason = `require("${path}") is left in a module, where a browser has no require().`;
  return new Problem(reason, { place, hint: 'Import it instead.' });
}

import { Problem } from '../errors/problem.ts';

type Details = ConstructorParameters<typeof Problem>[1];

const HINT = 'If the server has it, list it in the option "ignore".';

/** The warning for a path from the root that names no file, and so may be the server's. */
export function leftAsWritten(url: string, details: Details): Problem {
  const reason = `"${url}" is in neither the public folder nor the root, and is left as it is.`;
  return new Problem(reason, { hint: HINT, ...details });
}

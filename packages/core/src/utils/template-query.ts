// The query of a template that is imported or included, such as `?render&title=Hi`.
import { splitQuery } from './paths.ts';

export type ImportForm = 'function' | 'string' | 'folder';

interface ImportQuery {
  /** The form that a flag in the query asks for. */
  form?: ImportForm;
  /** The rest of the query, which holds the template's data. */
  dataQuery: string;
}

const FORMS_BY_FLAG: Record<string, ImportForm> = {
  render: 'string',
  'pug-render': 'string',
  'pug-compile': 'function',
  templates: 'folder',
};
const LEADING_FLAG = /^\?(render|pug-render|pug-compile|templates)(?:&|$)/;
const TRAILING_FLAG = /&(render|pug-render|pug-compile)$/;

export function parseQuery(query: string): ImportQuery {
  const leading = LEADING_FLAG.exec(query);
  if (leading) {
    const [prefix, flag = ''] = leading;
    return { form: FORMS_BY_FLAG[flag], dataQuery: query.slice(prefix.length) };
  }
  const trailing = TRAILING_FLAG.exec(query);
  if (trailing) {
    const [, flag = ''] = trailing;
    return { form: FORMS_BY_FLAG[flag], dataQuery: query.slice(0, trailing.index) };
  }
  return { dataQuery: query };
}

export function hasRenderQuery(request: string): boolean {
  const [, query] = splitQuery(request);
  return query !== '' && parseQuery(query).form === 'string';
}

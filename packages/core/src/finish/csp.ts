import { Problem } from '../errors/problem.ts';
import { applyEdits, insertAt } from '../markup/edits.ts';
import {
  attributeOf,
  bodyOf,
  decodeEntities,
  type Markup,
  readPage,
  relsOf,
  scriptType,
  valueOf,
} from '../markup/tags.ts';
import { writeTag } from '../markup/write.ts';
import { toArray } from '../utils/collections.ts';
import { integrityOf } from '../utils/hash.ts';
import type { PageContext } from './page-context.ts';

type Policy = Map<string, string[]>;

/** What a page needs of one directive. */
interface Needs {
  /** The content of its elements. */
  code: string[];
  /** Event handlers, or style attributes. */
  attributes: string[];
  urls: string[];
}

/** Browsers ignore these in a `meta` tag, and say so in the console. */
const HEADER_ONLY = new Set(['frame-ancestors', 'report-uri', 'report-to', 'sandbox']);

/** An HTML parser turns each line end into "\n" before the browser hashes the text. */
const hashOf = (code: string): string => `'${integrityOf(code, 'sha256')}'`;
const asParsed = (code: string): string => code.replace(/\r\n?/g, '\n');

function usersPolicy(option: true | Record<string, string | readonly string[]>): Policy {
  const entries = Object.entries(option === true ? {} : option).map(
    ([name, value]): [string, string[]] => {
      const sources = toArray(value)
        .flatMap((source) => source.split(/\s+/))
        .filter(Boolean);
      const wrong = /^[a-z-]+$/i.test(name) ? sources.find((source) => /[;,]/.test(source)) : name;
      if (wrong) {
        throw new Problem(
          `The option "csp" has "${wrong}", which is not one directive or one source.`,
        );
      }
      return [name.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase(), sources];
    },
  );
  return new Map(entries);
}

function needsOf({ injectedCode }: PageContext, markup: Markup): Record<'script' | 'style', Needs> {
  const script: Needs = { code: [...injectedCode.scripts], attributes: [], urls: [] };
  const style: Needs = { code: [...injectedCode.styles], attributes: [], urls: [] };
  for (const tag of markup.tags) {
    const body = (): string =>
      asParsed(tag.isForeign ? decodeEntities(bodyOf(markup, tag)) : bodyOf(markup, tag));
    const runs = scriptType(tag) !== 'other' || valueOf(tag, 'type') === 'speculationrules';
    if (runs && attributeOf(tag, 'src')) script.urls.push(valueOf(tag, 'src')!);
    else if (runs) script.code.push(body());
    if (tag.name === 'style') style.code.push(body());
    if (relsOf(tag).includes('stylesheet')) style.urls.push(valueOf(tag, 'href') ?? '');
    for (const { name, raw } of tag.attributes) {
      if (name === 'style' || /^on[a-z]+$/.test(name)) {
        (name === 'style' ? style : script).attributes.push(decodeEntities(asParsed(raw)));
      }
    }
  }
  if (style.code.some((css) => /@import[^;]{0,8}data:/.test(css))) style.urls.push('data:');
  return { script, style };
}

/** Only a scheme, a host and a port are taken from a URL, so nothing in one can add to the policy. */
const sourceOf = (url: string): string[] =>
  /^(?:data:|https?:\/\/[\w.-]+(?::\d+)?(?=[/?#]|$)|(?<=^)\/\/[\w.-]+(?=\/))/i
    .exec(url.trim())
    ?.map((it) => it.replace(/^\/\//, '')) ?? [];

function policyFor(context: PageContext, markup: Markup, policy: Policy): Policy {
  const { output, page, outputGraph } = context;
  const fallback = policy.get('default-src');
  const ownUrls = [...context.loads, ...context.lazyLoads].map((path) =>
    output.url(path, page.output, 'asset'),
  );
  for (const [kind, { code, attributes, urls }] of Object.entries(needsOf(context, markup))) {
    for (const name of [`${kind}-src`, `${kind}-src-elem`].filter(
      (it, at) => at === 0 || policy.has(it),
    )) {
      const given = policy.get(name) ?? fallback;
      // The hosts that the author names are allowed, unless the user has said which are.
      const hosts = [
        ...ownUrls,
        ...urls.filter((url) => !given || url.startsWith('data:')),
      ].flatMap(sourceOf);
      // A hash would switch 'unsafe-inline' off.
      const hashes = given?.includes("'unsafe-inline'")
        ? []
        : [...code, ...attributes].filter(Boolean).map(hashOf);
      const needsSelf =
        !policy.has(name) && (!given || urls.some((url) => sourceOf(url).length === 0));
      const added = [
        ...(needsSelf ? ["'self'"] : []),
        ...hosts,
        ...(hashes.length > 0 && attributes.some(Boolean) ? ["'unsafe-hashes'"] : []),
        ...hashes,
      ];
      policy.set(name, [
        ...new Set([
          ...(given ?? []).filter((it) => it !== "'none'" || added.length === 0),
          ...added,
        ]),
      ]);
    }
  }
  // What the build turned into data URLs must stay allowed.
  const sheets = [...outputGraph.reachableFrom(context.loads, true)]
    .filter((path) => path.endsWith('.css'))
    .map((path) => outputGraph.text(path));
  for (const [name, prefix] of [
    ['img-src', 'data:image/'],
    ['font-src', 'data:font/'],
  ] as const) {
    if (
      !fallback ||
      policy.has(name) ||
      ![markup.html, ...sheets].some((text) => text.includes(prefix))
    ) {
      continue;
    }
    policy.set(name, [...new Set([...fallback.filter((it) => it !== "'none'"), 'data:'])]);
  }
  return policy;
}

const serialize = (policy: Iterable<[string, string[]]>): string =>
  [...policy].map(([name, sources]) => [name, ...sources].join(' ')).join('; ');

/** Adds a policy that lets the page's own code run. `header` also has the directives that a `meta` tag cannot. */
export function addPolicy(
  context: PageContext,
  html: string,
): { html: string; header?: string; tag?: string } {
  const { csp } = context.project.options;
  if (!csp) return { html };
  const markup = readPage(html, context.page.output);
  const policy = policyFor(context, markup, usersPolicy(csp));
  const content = serialize([...policy].filter(([name]) => !HEADER_ONLY.has(name)));
  const tag = writeTag('meta', { 'http-equiv': 'Content-Security-Policy', content });
  // A policy covers only what follows it, but the charset must stay within the first 1,024 bytes.
  const first = markup.tags.find(
    (it) =>
      it.name === 'script' ||
      it.name === 'style' ||
      it.name === 'link' ||
      attributeOf(it, 'charset'),
  );
  const offset =
    first?.name === 'meta' && first.start < markup.headEnd ? first.end : markup.headStart;
  const isWritten = markup.isDocument || /\.html?$/.test(context.page.output);
  return {
    html: isWritten ? applyEdits(html, [insertAt(offset, tag)]) : html,
    header: serialize(policy),
    tag,
  };
}

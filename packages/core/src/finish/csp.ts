import { domainToASCII } from 'node:url';
import { Problem } from '../errors/problem.ts';
import { applyEdits, insertAt } from '../markup/edits.ts';
import { attributeOf, type Markup, readPage } from '../markup/tags.ts';
import { decodePercents, hasScheme, isRemoteUrl } from '../markup/urls.ts';
import { writeTag } from '../markup/write.ts';
import { toArray } from '../utils/collections.ts';
import { integrityOf } from '../utils/hash.ts';
import { remoteScriptUrls, remoteStyleUrls, inlinedWorkerSchemes } from './csp-imports.ts';
import { type CodeUsage, findScriptUsage, findStyleUsage } from './csp-usage.ts';
import type { PageContext } from './page-context.ts';

/** From the name of each directive to its sources. */
type Policy = Map<string, string[]>;

interface CspResult {
  html: string;
  /** The whole policy, with the directives that a `meta` tag cannot hold. */
  header?: string;
  metaTag?: string;
}

/** Browsers ignore these directives in a `meta` tag, and say so in the console. */
const HEADER_ONLY_DIRECTIVES = new Set(['frame-ancestors', 'report-uri', 'report-to', 'sandbox']);

const DATA_URL_PREFIXES = {
  'img-src': 'data:image/',
  'font-src': 'data:font/',
};

const DIRECTIVE_NAME = /^[a-z-]+$/i;
const POLICY_SEPARATOR = /[;,]/;
const CAMEL_CASE_HUMP = /(?<=[a-z])[A-Z]/g;
/** What a policy can say of a host: its name and its port. */
const PLAIN_HOST = /^[\w.-]+(?::\d+)?$/;
const HTML_EXTENSION = /\.html?$/;
const CODE_TAGS = new Set(['script', 'style', 'link']);

function checkDirective(name: string, sources: readonly string[]): void {
  const invalidSource = sources.find((source) => POLICY_SEPARATOR.test(source));
  const invalidText = DIRECTIVE_NAME.test(name) ? invalidSource : name;
  if (!invalidText) return;
  throw new Problem(
    `The option "csp" has "${invalidText}", which is not one directive or one source.`,
  );
}

function parseCspOption(option: true | Record<string, string | readonly string[]>): Policy {
  const policy: Policy = new Map();
  if (option === true) return policy;

  for (const [name, value] of Object.entries(option)) {
    const words = toArray(value).flatMap((text) => text.split(/\s+/));
    const sources = words.filter(Boolean);
    checkDirective(name, sources);
    const directive = name.replace(CAMEL_CASE_HUMP, '-$&').toLowerCase();
    policy.set(directive, sources);
  }
  return policy;
}

/** Only a scheme, a host and a port are taken, so that a URL cannot inject text into the policy. */
function originSource(url: string): string | undefined {
  const text = url.trim();
  if (/^data:/i.test(text)) return 'data:';
  if (!isRemoteUrl(text)) return undefined;
  // The stand-in scheme has no default port, so a port that is written is kept.
  const absoluteUrl = hasScheme(text) ? text : `any:${text.replaceAll('\\', '/')}`;
  if (!URL.canParse(absoluteUrl)) return undefined;

  const { protocol, hostname, port } = new URL(absoluteUrl);
  const name = domainToASCII(decodePercents(hostname));
  const host = port ? `${name}:${port}` : name;
  if (!PLAIN_HOST.test(host)) return undefined;
  return hasScheme(text) ? `${protocol}//${host}` : host;
}

function hashSources({ inlineCode, attributeCode }: CodeUsage): string[] {
  const snippets = [...inlineCode, ...attributeCode].filter(Boolean);
  const hashes = snippets.map((code) => `'${integrityOf(code, 'sha256')}'`);
  // A hash covers the code in an attribute only with this keyword.
  if (attributeCode.some(Boolean)) hashes.unshift("'unsafe-hashes'");
  return hashes;
}

/** `'none'` must stand alone, so it is dropped when there are sources to add. */
function mergeSources(configured: readonly string[], added: readonly string[]): string[] {
  const sources = new Set(configured);
  if (added.length > 0) sources.delete("'none'");
  for (const source of added) sources.add(source);
  return [...sources];
}

/** Extends a directive to allow `usage`. `outputUrls` are those of the build's own files. */
function allowUsage(
  policy: Policy,
  directive: string,
  usage: CodeUsage,
  outputUrls: readonly string[],
): void {
  const configured = policy.get(directive) ?? policy.get('default-src');
  const added: string[] = [];

  if (!policy.has(directive)) {
    const hasLocalUrl = usage.urls.some((url) => !originSource(url));
    if (!configured || hasLocalUrl) added.push("'self'");
  }

  // The hosts that the page names are allowed, unless the `csp` option says which hosts are.
  const pageUrls = usage.urls.filter((url) => !configured || url.startsWith('data:'));
  for (const url of [...outputUrls, ...pageUrls]) {
    const source = originSource(url);
    if (source) added.push(source);
  }

  // A hash would switch 'unsafe-inline' off.
  const allowsAllInline = configured?.includes("'unsafe-inline'");
  const hashes = allowsAllInline ? [] : hashSources(usage);
  policy.set(directive, mergeSources(configured ?? [], [...added, ...hashes]));
}

function allowScriptsAndStyles(context: PageContext, markup: Markup, policy: Policy): void {
  const { output, urlsFrom, injectedCode } = context;
  const paths = [...context.loadedFiles, ...context.lazyChunks];
  const outputUrls = paths.map((path) => output.url(path, urlsFrom, 'asset'));
  const usages = {
    'script-src': findScriptUsage(markup, injectedCode),
    'style-src': findStyleUsage(markup, injectedCode),
  };
  usages['script-src'].urls.push(...remoteScriptUrls(context, markup));
  usages['style-src'].urls.push(...remoteStyleUrls(context, markup));

  for (const [directive, usage] of Object.entries(usages)) {
    allowUsage(policy, directive, usage, outputUrls);
    const elementDirective = `${directive}-elem`;
    if (policy.has(elementDirective)) allowUsage(policy, elementDirective, usage, outputUrls);
  }
  allowWorkers(policy, inlinedWorkerSchemes(context, usages['script-src'].inlineCode));
}

/** They get a directive of their own, as `data:` in `script-src` would let any script run. */
function allowWorkers(policy: Policy, schemes: readonly string[]): void {
  if (schemes.length === 0 || policy.has('worker-src')) return;
  const inherited = policy.get('child-src') ?? policy.get('script-src')!;
  const sources = inherited.filter((source) => !source.startsWith("'sha"));
  policy.set('worker-src', mergeSources(sources, schemes));
}

/** The images and fonts that the build turned into data URLs must stay allowed. */
function allowDataUrls(context: PageContext, markup: Markup, policy: Policy): void {
  const { outputGraph } = context;
  const texts = [markup.html];
  for (const path of outputGraph.reachableFrom(context.loadedFiles)) {
    if (path.endsWith('.css')) texts.push(outputGraph.text(path));
  }

  const defaultSources = policy.get('default-src');
  if (!defaultSources) return;
  for (const [directive, prefix] of Object.entries(DATA_URL_PREFIXES)) {
    if (policy.has(directive)) continue;
    const isUsed = texts.some((text) => text.includes(prefix));
    if (isUsed) policy.set(directive, mergeSources(defaultSources, ['data:']));
  }
}

function serializePolicy(directives: readonly [string, string[]][]): string {
  const parts = directives.map(([name, sources]) => [name, ...sources].join(' '));
  return parts.join('; ');
}

function writeMetaTag(policy: Policy): string {
  const directives = [...policy].filter(([name]) => !HEADER_ONLY_DIRECTIVES.has(name));
  return writeTag('meta', {
    'http-equiv': 'Content-Security-Policy',
    content: serializePolicy(directives),
  });
}

/** A policy covers only what follows it, but the charset must stay in the first 1,024 bytes. */
function metaTagOffset({ tags, headStart, headEnd }: Markup): number {
  const firstTag = tags.find((tag) => CODE_TAGS.has(tag.name) || attributeOf(tag, 'charset'));
  const isCharsetFirst = firstTag?.name === 'meta' && firstTag.start < headEnd;
  return isCharsetFirst ? firstTag.end : headStart;
}

/** Adds a Content Security Policy that lets the page's own code run. */
export function addCsp(context: PageContext, html: string): CspResult {
  const { project, page } = context;
  const { csp } = project.options;
  if (!csp) return { html };

  const markup = readPage(html, page.output);
  const policy = parseCspOption(csp);
  allowScriptsAndStyles(context, markup, policy);
  allowDataUrls(context, markup, policy);

  const header = serializePolicy([...policy]);
  const metaTag = writeMetaTag(policy);
  const hasHead = markup.isDocument || HTML_EXTENSION.test(page.output);
  if (!hasHead) return { html, header, metaTag };

  const edit = insertAt(metaTagOffset(markup), metaTag);
  return { html: applyEdits(html, [edit]), header, metaTag };
}

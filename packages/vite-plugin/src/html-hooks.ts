import {
  addAttributes,
  applyEdits,
  attributeOf,
  insertAt,
  readPage,
  relsOf,
  writeTag,
} from '@pagewright/core';
import type {
  HtmlTagDescriptor,
  IndexHtmlTransformContext,
  IndexHtmlTransformHook,
  ResolvedConfig,
} from 'vite';

const VOID_TAGS = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Other plugins' `transformIndexHtml` hooks, in Vite's order. */
export function htmlHooks({ plugins }: ResolvedConfig): {
  early: IndexHtmlTransformHook[];
  late: IndexHtmlTransformHook[];
} {
  const inOrder = (order: 'pre' | 'post' | undefined): IndexHtmlTransformHook[] =>
    plugins.flatMap(({ transformIndexHtml: hook }) => {
      if (typeof hook === 'function') return order ? [] : [hook];
      return hook && (hook.order ?? undefined) === order ? [hook.handler] : [];
    });
  return { early: inOrder('pre'), late: [...inOrder(undefined), ...inOrder('post')] };
}

function serialize({ tag, attrs = {}, children = '' }: HtmlTagDescriptor): string {
  const body = typeof children === 'string' ? children : children.map(serialize).join('');
  return writeTag(tag, attrs, VOID_TAGS.test(tag) ? undefined : body);
}

export function injectTags(
  html: string,
  output: string,
  tags: readonly HtmlTagDescriptor[],
): string {
  if (tags.length === 0) return html;
  const { headStart, headEnd, bodyEnd, tags: found } = readPage(html, output);
  const bodyStart = found.find(({ name }) => name === 'body')?.end ?? headEnd;
  const offsets = {
    'head-prepend': headStart,
    head: headEnd,
    'body-prepend': bodyStart,
    body: bodyEnd,
  };
  const edits = Object.entries(offsets).flatMap(([place, offset]) =>
    tags
      .filter(({ injectTo = 'head-prepend' }) => injectTo === place)
      .map((tag) => insertAt(offset, serialize(tag))),
  );
  return applyEdits(html, edits);
}

export async function runHtmlHooks(
  hooks: readonly IndexHtmlTransformHook[],
  self: unknown,
  html: string,
  context: IndexHtmlTransformContext,
): Promise<string> {
  for (const hook of hooks) {
    const result = await hook.call(
      self as ThisParameterType<IndexHtmlTransformHook>,
      html,
      context,
    );
    if (typeof result === 'string') html = result || html;
    else if (Array.isArray(result)) html = injectTags(html, context.path, result);
    else if (result) html = injectTags(result.html || html, context.path, result.tags);
  }
  return html;
}

/** Replaces `%VITE_X%`, as Vite does in its own HTML. */
export function envReplacer({
  env: own,
  define = {},
  envPrefix = 'VITE_',
  logger,
}: ResolvedConfig): (html: string, source: string) => string {
  const env = new Map<string, unknown>(Object.entries(own));
  for (const [key, value] of Object.entries(define)) {
    if (!key.startsWith('import.meta.env.')) continue;
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    env.set(key.slice('import.meta.env.'.length), /^".*"$/s.test(text) ? JSON.parse(text) : text);
  }
  return (html, source) =>
    html.replace(/%([A-Za-z_]\w*)%/g, (whole, name: string) => {
      if (env.has(name)) return String(env.get(name));
      if ([envPrefix].flat().some((prefix) => name.startsWith(prefix))) {
        logger.warnOnce(`[pagewright] ${whole} in ${source} is not defined.`);
      }
      return whole;
    });
}

/** `html.cspNonce`, on each tag that a policy would check. */
export function addNonces(html: string, output: string, nonce: string): string {
  const checked = readPage(html, output).tags.filter(
    (tag) =>
      tag.name === 'script' ||
      tag.name === 'style' ||
      relsOf(tag).some((rel) => /^(?:stylesheet|modulepreload|preload)$/.test(rel)),
  );
  return applyEdits(
    html,
    checked.filter((tag) => !attributeOf(tag, 'nonce')).map((tag) => addAttributes(tag, { nonce })),
  );
}

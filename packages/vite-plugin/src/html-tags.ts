import {
  addAttributes,
  applyEdits,
  attributeOf,
  insertAt,
  readPage,
  relsOf,
  writeTag,
} from '@pagewright/core';
import type { HtmlTagDescriptor } from 'vite';

type ParsedTag = Parameters<typeof relsOf>[0];

const VOID_TAG = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const RELS_WITH_NONCE = new Set(['stylesheet', 'modulepreload', 'preload']);

/** Puts each tag where its `injectTo` says. `output` is the page's path in the output folder. */
export function injectTags(
  html: string,
  output: string,
  tags: readonly HtmlTagDescriptor[],
): string {
  if (tags.length === 0) return html;
  const page = readPage(html, output);
  const bodyTag = page.tags.find(({ name }) => name === 'body');
  const offsets = {
    'head-prepend': page.headStart,
    head: page.headEnd,
    'body-prepend': bodyTag?.end ?? page.headEnd,
    body: page.bodyEnd,
  };
  const edits = Object.entries(offsets).flatMap(([position, offset]) => {
    const tagsHere = tags.filter(({ injectTo = 'head-prepend' }) => injectTo === position);
    return tagsHere.map((tag) => insertAt(offset, serializeTag(tag)));
  });
  return applyEdits(html, edits);
}

function serializeTag({ tag, attrs = {}, children = '' }: HtmlTagDescriptor): string {
  const content = serializeChildren(children);
  return writeTag(tag, attrs, VOID_TAG.test(tag) ? undefined : content);
}

function serializeChildren(children: string | HtmlTagDescriptor[]): string {
  if (typeof children === 'string') return children;
  return children.map(serializeTag).join('');
}

/** Adds Vite's `html.cspNonce` to each tag that a content security policy would check. */
export function addNonces(html: string, output: string, nonce: string): string {
  const { tags } = readPage(html, output);
  const edits = tags.filter(needsNonce).map((tag) => addAttributes(tag, { nonce }));
  return applyEdits(html, edits);
}

function needsNonce(tag: ParsedTag): boolean {
  const isChecked =
    tag.name === 'script' ||
    tag.name === 'style' ||
    relsOf(tag).some((rel) => RELS_WITH_NONCE.has(rel));
  return isChecked && !attributeOf(tag, 'nonce');
}

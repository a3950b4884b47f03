// Finds the Pug blocks of a component. Svelte's parser cannot, as Pug is not valid markup.
import type { Span } from '@pagewright/core/pug-parts';
import { type Excerpt, problemAt } from '../source-file.ts';
import { findFrom, indentAt, startOfLine } from './scan.ts';
import { findTag } from './svelte-tags.ts';

/** `start` and `end` enclose the whole element. */
export interface PugBlock extends Span {
  body: Span;
  /** The file that holds the Pug, for an element with a `src`. */
  src: string | undefined;
}

interface Outline {
  blocks: PugBlock[];
  /** The code of each script. */
  scripts: string[];
  /** Where the code of `<script module>` starts. */
  moduleScriptStart: number | undefined;
}

/** A quoted value may hold a `>`, as the `generics` of a script do. */
const ATTRIBUTES = String.raw`(?<attributes>\s(?:"[^"]*"|'[^']*'|[^>"'])*)?`;
/** The elements that matter, and the things inside which text only looks like one. */
const LANDMARK = new RegExp(
  String.raw`<!--[^]*?-->|<(?<name>script|style|template)${ATTRIBUTES}>|\{|=(?:"[^"{]*"|'[^'{]*')`,
  'g',
);
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/]+)))?/g;
const CLOSING_TAG = /<\/template\s*>/g;
const NEXT_BLOCK = /^[ \t]*<template\s[^>]*pug/gm;

function parseAttributes(text: string): Map<string, string> {
  const matches = [...text.matchAll(ATTRIBUTE)];
  return new Map(matches.map(([, name, ...values]) => [name!, values.join('')]));
}

/** `text` is what a script's opening tag has between its name and its `>`. */
export function isModuleScript(text: string): boolean {
  const attributes = parseAttributes(text);
  return attributes.has('module') || attributes.get('context') === 'module';
}

/**
 * The Pug itself may hold `</template>`, in a string or as HTML. So the best closing tag is one
 * that starts a line and is indented no deeper than the opening tag.
 */
function findClosingTag(text: string, { start, end }: Span): Span | undefined {
  const depth = indentAt(text, startOfLine(text, start));
  const limit = findFrom(NEXT_BLOCK, text, end)?.index;
  const tags = [...text.slice(end, limit).matchAll(CLOSING_TAG)].map(({ index, 0: tag }) => ({
    start: end + index,
    end: end + index + tag.length,
  }));
  const closesBlock = (tag: Span): boolean => {
    const lineStart = startOfLine(text, tag.start);
    const indent = indentAt(text, lineStart);
    return lineStart + indent === tag.start && indent <= depth;
  };
  return tags.find(closesBlock) ?? tags[0];
}

function readBlock(excerpt: Excerpt, openingTag: Span, src: string | undefined): PugBlock {
  const { text } = excerpt;
  const { start, end } = openingTag;
  const isSelfClosing = text[end - 2] === '/';
  const closingTag = isSelfClosing ? { start: end, end } : findClosingTag(text, openingTag);
  if (!closingTag) {
    const origin = { excerpt, offset: start };
    throw problemAt(origin, 'This Pug block is never closed.', 'End it with </template>.');
  }
  return { start, end: closingTag.end, body: { start: end, end: closingTag.start }, src };
}

export function readOutline(excerpt: Excerpt, root: string): Outline {
  const { text } = excerpt;
  const outline: Outline = { blocks: [], scripts: [], moduleScriptStart: undefined };

  /** Gives the offset to go on from. */
  function read({ index: start, 0: landmark, groups }: RegExpExecArray): number {
    const end = start + landmark.length;
    if (landmark === '{') return findTag(text, start, root)?.end ?? end;
    const name = groups!.name;
    if (!name) return end;

    const attributeText = groups!.attributes ?? '';
    if (name === 'template') {
      const attributes = parseAttributes(attributeText);
      const src = attributes.get('src');
      if (attributes.get('lang') !== 'pug' && !src?.endsWith('.pug')) return end;
      const block = readBlock(excerpt, { start, end }, src);
      outline.blocks.push(block);
      return block.end;
    }
    if (name === 'script' && isModuleScript(attributeText)) outline.moduleScriptStart ??= end;
    if (landmark.endsWith('/>')) return end;
    const contentEnd = Math.max(end, text.indexOf(`</${name}`, end));
    if (name === 'script') outline.scripts.push(text.slice(end, contentEnd));
    return contentEnd;
  }

  let landmark = findFrom(LANDMARK, text, 0);
  while (landmark) landmark = findFrom(LANDMARK, text, read(landmark));
  return outline;
}

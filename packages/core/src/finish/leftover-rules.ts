import { placeAt, Problem } from '../errors/problem.ts';
import type { Entry } from '../host.ts';
import { findPluginRule } from '../markup/plugin-rules.ts';
import type { Project } from '../project.ts';
import { cached } from '../utils/collections.ts';
import { withoutBlockSuffix } from '../utils/paths.ts';

/** A partial's element is on many pages, and gets one warning. */
const warnedIds = new WeakMap<Project, Set<string>>();

/** Tailwind's Vite plugin takes no Sass or Less, so its rules in a `<style lang>` do nothing. */
export function warnOfLeftoverRule(project: Project, { id, code = '' }: Entry, css: string): void {
  const rule = findPluginRule(css);
  const ids = cached(warnedIds, project, () => new Set<string>());
  if (!rule || ids.has(id)) return;
  ids.add(id);

  const file = withoutBlockSuffix(id);
  const place = placeAt({ file, text: code }, Math.max(0, code.indexOf(rule)));
  const reason = `No plugin has handled "${rule}" in this <style lang>, and a browser ignores it.`;
  const hint = 'Move the rule into a <style> with no "lang".';
  project.warn(new Problem(reason, { place, hint }));
}

// The members of a web manifest that hold URLs. `id` is not one: it starts from the origin.
import type { Data } from '../public.ts';
import { isRecord } from '../utils/collections.ts';

export interface UrlMember {
  owner: Data;
  key: string;
  url: string;
  /**
   * An `image` must name a file, and a `file` may. An `address` is a place on the site, and a
   * `scope` is how such places start.
   */
  kind: 'image' | 'file' | 'address' | 'scope';
}

/** A list on the way stands for each of its items, and `*` for every member of an object. */
const PATHS: Record<UrlMember['kind'], string[]> = {
  image: ['icons.src', 'screenshots.src', 'shortcuts.icons.src'],
  file: [
    'icons_localized.*.src',
    'shortcuts.icons_localized.*.src',
    'file_handlers.icons.src',
    'tab_strip.home_tab.icons.src',
    'widgets.icons.src',
    'widgets.screenshots.src',
    'widgets.ms_ac_template',
    'widgets.data',
  ],
  address: [
    'start_url',
    'shortcuts.url',
    'share_target.action',
    'file_handlers.action',
    'protocol_handlers.url',
    'note_taking.new_note_url',
    'lock_screen.start_url',
    'tab_strip.new_tab_button.url',
    'related_applications.url',
    // A worker's folder limits its scope, so it cannot move to the assets.
    'serviceworker.src',
  ],
  scope: ['scope', 'serviceworker.scope'],
};

/** A value of any other shape is passed over. */
function objectsAt(parent: Data, key: string): Data[] {
  const values = key === '*' ? Object.values(parent) : [parent[key]];
  return values.flat().filter(isRecord);
}

function membersAt(manifest: Data, path: string, kind: UrlMember['kind']): UrlMember[] {
  const steps = path.split('.');
  const key = steps.pop()!;
  let owners = [manifest];
  for (const step of steps) owners = owners.flatMap((owner) => objectsAt(owner, step));
  return owners.flatMap((owner) => {
    const url = owner[key];
    return typeof url === 'string' ? [{ owner, key, url, kind }] : [];
  });
}

export function urlMembersOf(manifest: Data): UrlMember[] {
  const kinds = Object.keys(PATHS) as UrlMember['kind'][];
  return kinds.flatMap((kind) => PATHS[kind].flatMap((path) => membersAt(manifest, path, kind)));
}

// Ids for macros and files that stay the same when a file is edited, unlike the objects themselves.
import { memoize, query } from '#queries';
import type { Holder } from '../effects/types.js';
import { displayName, isShown } from '../model/objects.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { ObjectAddress, SpecObject } from '../model/types.js';
import { fileAt } from './files.js';

/** An object's anchor, a space and its file's path. The anchor is empty for a file's top level. */
export type HolderId = `${string} ${string}`;

/** It is memoized so that the many calls of one macro share one string. */
export const idOf = memoize(
  (holder: Holder): HolderId => ('path' in holder ? ` ${holder.path}` : `${holder.anchor} ${holder.file}`),
);

export function pathOfId(id: HolderId): string {
  return id.slice(id.indexOf(' ') + 1);
}

export const objectsByAnchor = memoize(
  ({ objects }: SourceFile) => new Map(objects.map((object) => [object.anchor, object])),
);

export function holderWithId(project: Project, id: HolderId): Holder | undefined {
  const file = fileAt(project, pathOfId(id));
  return id.startsWith(' ') ? file : file && objectsByAnchor(file).get(id.slice(0, id.indexOf(' ')));
}

/** What a macro is called. Null for a file. */
export const macroWithId = query((project: Project, id: HolderId) => {
  const holder = holderWithId(project, id);
  return holder && 'anchor' in holder ? { name: holder.name, kind: holder.kind, label: displayName(holder) } : null;
});

/** All that a link to an object depends on. A hidden one links to its line; for any other, `line` is 0. */
export function addressOf({ options }: Project, object: SpecObject): ObjectAddress {
  const { file, anchor, visibility } = object;
  return { file, anchor, visibility, line: isShown(object, options) ? 0 : object.line };
}

export const addressWithId = query((project: Project, id: HolderId) => {
  const holder = holderWithId(project, id);
  return holder && 'anchor' in holder ? addressOf(project, holder) : null;
});

import { posix } from 'node:path';
import { groupBy } from '#queries';
import { displayName, type LoadEdge, nearestTo, type Place, type SpecObject } from '#semantics';
import { type Link, link, type RenderContext } from '../context.js';
import type { Words } from '../language.js';

/** False inside a `cdef` that a macro calls: the same use is recorded for that macro, which is listed instead. */
function isWorthListing({ macro }: Place): boolean {
  return !(macro?.kind === 'cdef' && macro.owner);
}

/** Names the macro that holds a line, or the file where the line is at top level. */
export function placeLink({ urls }: RenderContext, { file, line, macro }: Place): Link {
  if (!macro) return link(`${posix.basename(file)}:${line}`, urls.source(file, line) ?? urls.file(file));
  return link(displayName(macro), macro.kind === 'cdef' ? urls.chain(macro.name) : urls.object(macro));
}

/** One link for each name. Namesakes lead to the one in `from`'s file or nearest to it, or else to their list. */
export function placeLinks(context: RenderContext, places: Place[], from: string | null): Link[] {
  const groups = groupBy(places.filter(isWorthListing), ({ macro, file }) => macro?.name ?? `/${posix.basename(file)}`);
  return [...groups.values()].flatMap((group) => {
    const near = from === null ? group : nearestTo(from, group);
    const [first] = near;
    if (!first) return [];
    const files = new Set(near.map(({ file }) => file)).size;
    const one = placeLink(context, first);
    if (files === 1 || first.macro?.kind === 'cdef') return [one];
    const list = first.macro && context.urls.definitions(first.macro.name);
    return [link(one.label, list ?? one.href ?? null, context.words.say('link.inFiles', { count: files }))];
  });
}

/** The note on a definition that another macro makes. */
export function whenDefined(words: Words, { parent }: SpecObject): string | undefined {
  return parent ? words.say('link.whenRuns', { macro: parent }) : undefined;
}

export function definitionLink({ urls, words }: RenderContext, object: SpecObject, from: string): Link {
  const sameFolder = posix.dirname(object.file) === posix.dirname(from);
  const path = object.file
    .split('/')
    .slice(sameFolder ? -1 : -2)
    .join('/');
  return link(`${path}:${object.line}`, urls.object(object), whenDefined(words, object));
}

export function loadLink({ urls, words }: RenderContext, edge: LoadEdge): Link {
  const { path, target, matchedBy, candidates, computed } = edge;
  if (target)
    return link(
      posix.basename(target),
      urls.file(target),
      matchedBy === 'nearness' ? words.say('link.nearest') : undefined,
    );
  if (candidates.length > 0)
    return link(
      path,
      null,
      words.say('link.oneOf', { files: candidates.slice(0, 4).join(', ') + (candidates.length > 4 ? ', …' : '') }),
    );
  return link(path, null, words.say(computed ? 'link.computed' : 'link.notInTree'));
}

// The links that say what a macro moves and touches, itself and through the macros that it calls.
import { posix } from 'node:path';
import type { EffectAction, EffectKind } from '#language';
import { groupBy } from '#queries';
import {
  addressWithId,
  type BareEffect,
  type HolderId,
  isMove,
  macroWithId,
  pathOfId,
  type Reach,
  type Reached,
} from '#semantics';
import { type Link, link, type RenderContext } from '../context.js';
import { clipped } from '../words.js';
import { runsByPath } from './parts.js';

const MAX_TARGET_LENGTH = 100;
/** How many macros of a path are named: for a move, and for anything else. */
const MOVE_PATH = 3;
const OTHER_PATH = 1;
/** A list that would name more macros than this on its paths names only the first of each. */
const MAX_PATH_NAMES = 8;
const MAX_REASONS = 3;

function holderLink({ project, urls }: RenderContext, id: HolderId): Link {
  const macro = macroWithId(project, id);
  if (!macro) return link(posix.basename(pathOfId(id)), urls.file(pathOfId(id)));
  const address = macro.kind === 'cdef' ? null : addressWithId(project, id);
  return link(macro.label, address ? urls.object(address) : urls.chain(macro.name));
}

export function withPath(context: RenderContext, target: Link, path: HolderId[] = [], length = OTHER_PATH): Link {
  if (path.length === 0) return target;
  const { label, href, note } = target;
  return { label, href, note, through: path.slice(0, length).map((id) => holderLink(context, id)) };
}

/** Each label once, by its first path. Those with the same path follow each other, and those with none come first. */
export function byPath(links: Link[]): Link[] {
  if (links.length < 2) return links;
  const direct = links.filter(({ through }) => !through);
  const first = groupBy([...direct, ...links], ({ label, note }) => `${label} ${note}`);
  const unique = [...first.values()].flatMap((same) => same.slice(0, 1));
  return runsByPath(unique).flatMap((run) => run.links);
}

/** A loop over all motors or counters reads them too, but names none. */
function isWorthListing(
  { item: { kind, action, isKnown, isOpen, target }, path }: Reached<BareEffect>,
  moved: Set<string>,
): boolean {
  if (kind === 'prompt') return target !== '';
  if (action === 'assign') return path.length === 0 && !moved.has(target);
  return isKnown || isOpen || action !== 'read' || (kind !== 'motor' && kind !== 'counter');
}

/** Without `actions`, all of the kind. */
export function effectLinks(context: RenderContext, reach: Reach, kind: EffectKind, actions?: EffectAction[]): Link[] {
  const asked = reach.effects.filter(({ item }) => item.kind === kind && (actions?.includes(item.action) ?? true));
  if (asked.length === 0) return [];
  const moved = new Set(reach.effects.filter(({ item }) => isMove(item)).map(({ item }) => item.target));
  const links = byPath(
    asked
      .filter((each) => isWorthListing(each, moved))
      .map(({ item, path }) => {
        const target = link(clipped(item.target, MAX_TARGET_LENGTH), context.urls.device(kind, item.device));
        return withPath(context, target, path, isMove(item) ? MOVE_PATH : OTHER_PATH);
      }),
  );
  const isLong = runsByPath(links).flatMap(({ through }) => through).length > MAX_PATH_NAMES;
  return isLong
    ? byPath(links.map((each) => (each.through ? { ...each, through: each.through.slice(0, 1) } : each)))
    : links;
}

/** The first few reasons why the lists of effects may be incomplete. */
export function unresolvedLinks(context: RenderContext, { effects, unresolved }: Reach): Link[] {
  const unknownMotors = effects.filter(({ item }) => isMove(item) && !item.isKnown && !item.isOpen);
  const reasons = [
    ...unknownMotors.map(({ item, path }) =>
      withPath(context, link(item.target, null, context.words.say('link.gap.motors')), path),
    ),
    ...unresolved.map(({ item: { source, cause, place }, path }) => {
      const href = place && context.urls.source(place.file, place.line);
      const note = context.words.say(`link.gap.${cause}`);
      return withPath(context, link(clipped(source || '…', MAX_TARGET_LENGTH), href, note), path);
    }),
  ];
  return byPath(reasons).slice(0, MAX_REASONS);
}

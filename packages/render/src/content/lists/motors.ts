import { posix } from 'node:path';
import type { EffectAction } from '#language';
import { compareNames, groupBy, query } from '#queries';
import {
  displayName,
  hardwareOf,
  hardwareWithPv,
  isDefinition,
  isMove,
  MACRO_FUNCTIONS,
  moversOf,
  type Place,
  type Project,
  pvNames,
  type UsedHardware,
} from '#semantics';
import { deviceKey } from '../../addresses.js';
import { hrefOfName, type Link, link, type RenderContext } from '../../context.js';
import { createSlugger } from '../../slugs.js';
import { shownRelations } from '../parts.js';
import { placeLinks } from '../places.js';
import { deviceSections, usedOn } from './device-sections.js';
import type { List, ListEntry, Term } from './types.js';

/** `name` of a list's entry is its key, so the hardware stands beside it. */
type Entry = ListEntry & { kind: UsedHardware['kind']; hardware: UsedHardware };

/** By `deviceKey`, the PVs in the code that belong to a motor or a counter, such as the fields of a motor's record. */
const pvsByOwner = query((project: Project) =>
  groupBy(pvNames(project).toSorted(compareNames), (name) => {
    const owner = hardwareWithPv(project, name);
    return owner && deviceKey(owner.kind, owner.mnemonic);
  }),
);

function macroFunctions(context: RenderContext, { macroPrefix }: UsedHardware): Link[] {
  if (macroPrefix === null) return [];
  const defined = MACRO_FUNCTIONS.flatMap(
    (ending) => context.resolver.definitions.get(`${macroPrefix}_${ending}`)?.find(isDefinition) ?? [],
  );
  if (defined.length === 0) return [link(`${macroPrefix}_…()`, null, context.words.say('link.notInTree'))];
  return defined.map((object) => link(displayName(object), hrefOfName(context, 'macro', object.name, {})));
}

/** The macros and files that move or scan a motor only by calling or loading others, nearest first. */
function indirectMovers(context: RenderContext, { kind, mnemonic, uses }: UsedHardware): Link[] {
  if (kind !== 'motor') return [];
  const holderOf = ({ macro, file }: Place): string => macro?.name ?? `/${file}`;
  const direct = new Set(uses.filter(isMove).map(holderOf));
  const others = moversOf(context.project, mnemonic).filter((place) => !direct.has(holderOf(place)));
  const files = new Set(others.filter(({ macro }) => !macro).map(({ file }) => file));
  return [
    ...placeLinks(
      context,
      others.filter(({ macro }) => macro),
      null,
    ),
    ...[...files].map((path) => link(posix.basename(path), context.urls.file(path))),
  ];
}

function toTerm(context: RenderContext, { anchor, hardware }: Entry): Term {
  const { project, urls, words } = context;
  const { mnemonic, name, controller, pv, uses } = hardware;
  const users = (...actions: EffectAction[]): Link[] =>
    placeLinks(
      context,
      uses.filter(({ action }) => actions.includes(action)),
      null,
    );
  const fields = (pvsByOwner(project).get(deviceKey(hardware.kind, mnemonic)) ?? []).map((each) =>
    link(each, urls.pv(each)),
  );
  const rows = [
    ['pv', pv === null || pv === mnemonic ? [] : [link(pv, null)]],
    ['controller', controller === null ? [] : [link(controller, null)]],
    ['drivenBy', macroFunctions(context, hardware)],
    ['movedBy', users('move')],
    ['scannedBy', users('scan')],
    ['reachedBy', indirectMovers(context, hardware)],
    ['setBy', users('set', 'assign')],
    ['readBy', users('read')],
    ['usedAsPv', fields],
  ] as const satisfies [string, Link[]][];
  return {
    anchor,
    name: mnemonic,
    mark: project.hardware.file && controller === null && pv === null ? words.say('hardware.notConfigured') : undefined,
    summary: name === null || name === mnemonic ? undefined : name,
    relations: shownRelations(rows.map(([id, links]) => ({ id, label: words.say(`hardware.${id}`), links }))),
  };
}

export const MOTORS: List<Entry> = {
  name: 'motors',
  title: 'Motors and counters',
  description:
    'The motors and counters that the code or SPEC’s config file names, and the macros that use each. A macro that takes its motor as an argument is not listed; its callers are.',
  isLinkTarget: true,
  entries(project) {
    const slug = createSlugger();
    return hardwareOf(project).map((hardware) => {
      const { kind, mnemonic, uses } = hardware;
      const anchor = slug(`${kind}-${mnemonic}`);
      return { name: deviceKey(kind, mnemonic), anchor, rows: 2 + Math.min(10, uses.length / 10), kind, hardware };
    });
  },
  content: (context, entries) => deviceSections(context.words, entries, (entry) => toTerm(context, entry)),
  searchEntry({ words }, { hardware: { kind, mnemonic, name, pv, uses } }) {
    const aliases = [name, pv].flatMap((text) => (text === null || text === mnemonic ? [] : text));
    return { name: mnemonic, kind, aliases, summary: aliases.join(' · ') || usedOn(words, uses) };
  },
};

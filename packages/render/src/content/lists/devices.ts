import type { EffectAction } from '#language';
import { compareNames } from '#queries';
import { devicesOf, type Effect, memberOf, type Project } from '#semantics';
import { deviceKey } from '../../addresses.js';
import { link, type RenderContext } from '../../context.js';
import { createSlugger } from '../../slugs.js';
import { type Relation, shownRelations } from '../parts.js';
import { placeLinks } from '../places.js';
import { deviceSections, usedOn } from './device-sections.js';
import type { List, ListEntry, Term } from './types.js';

const KINDS = ['tango', 'serial', 'gpib', 'socket'] as const;

type Entry = ListEntry & { kind: (typeof KINDS)[number]; device: string; uses: Effect[] };

/** A number alone would say nothing among the results of a search. */
const NAME_PREFIXES: Record<Entry['kind'], string> = { tango: '', serial: 'serial line ', gpib: 'GPIB ', socket: '' };

const MEMBERS = [
  ['run', 'commands'],
  ['write', 'attributesWritten'],
  ['read', 'attributesRead'],
] as const;

const USERS = [
  ['run', 'commandedBy', 'hardware.commandedBy'],
  ['write', 'writtenBy', 'hardware.writtenBy'],
  ['read', 'readBy', 'hardware.readBy'],
  ['set', 'setBy', 'hardware.setUpBy'],
] as const;

/** The commands or attributes of a Tango or TACO device that these effects name. */
function membersOf(uses: Effect[]): string[] {
  return [...new Set(uses.map(memberOf))].filter(Boolean).sort(compareNames);
}

function settingsOf({ hardware }: Project, { kind, device }: Entry): string | undefined {
  return kind === 'serial' ? hardware.serialLines.get(device) : undefined;
}

function toTerm(context: RenderContext, entry: Entry): Term {
  const { words } = context;
  const { anchor, device, uses } = entry;
  const doing = (action: EffectAction): Effect[] => uses.filter((use) => use.action === action);
  const members = MEMBERS.map(
    ([action, id]): Relation => ({
      id,
      label: words.say(`hardware.${id}`),
      links: membersOf(doing(action)).map((name) => link(name, null)),
    }),
  );
  const users = USERS.map(([action, id, label]) => ({
    id,
    label: words.say(label),
    links: placeLinks(context, doing(action), null),
  }));
  return {
    anchor,
    name: device,
    summary: settingsOf(context.project, entry),
    relations: shownRelations([...members, ...users]),
  };
}

export const DEVICES: List<Entry> = {
  name: 'devices',
  title: 'Other devices',
  description:
    'The Tango and TACO devices, serial lines, GPIB addresses and sockets that the code talks to. A part in braces is known only at run time.',
  isLinkTarget: true,
  /** Within a kind, the devices whose whole name is known come first. */
  entries(project) {
    const slug = createSlugger();
    return KINDS.flatMap((kind) =>
      devicesOf(project)
        .filter((each) => each.kind === kind)
        .sort((a, b) => Number(a.name.includes('{')) - Number(b.name.includes('{')))
        .map(({ name: device, uses }) => ({
          name: deviceKey(kind, device),
          anchor: slug(`${kind}-${device}`),
          rows: 2 + Math.min(10, uses.length / 10),
          kind,
          device,
          uses,
        })),
    );
  },
  content: (context, entries) => deviceSections(context.words, entries, (entry) => toTerm(context, entry)),
  searchEntry({ project, words }, entry) {
    const { kind, device, uses } = entry;
    const aliases = membersOf(uses);
    const summary = settingsOf(project, entry) ?? (aliases.join(', ') || usedOn(words, uses));
    return { name: NAME_PREFIXES[kind] + device, kind: 'device', aliases, summary };
  },
};

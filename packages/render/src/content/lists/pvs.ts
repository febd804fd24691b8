import {
  allPvs,
  hardwareWithPv,
  type ProcessVariable,
  type Project,
  type PvUse,
  spellingsOf,
  usesOfPv,
} from '#semantics';
import { link, type RenderContext } from '../../context.js';
import { createSlugger } from '../../slugs.js';
import { columnTitles, type Relation, shownRelations } from '../parts.js';
import { placeLinks } from '../places.js';
import type { List, ListEntry } from './types.js';

const USERS = [
  ['write', 'hardware.writtenBy'],
  ['read', 'hardware.readBy'],
  ['parameter', 'hardware.parametersUsedBy'],
] as const;

/** `X` and `X.VAL` each have an entry, and both list the uses of either. */
const usesOf = (project: Project, { name }: ProcessVariable, access: PvUse['access']): PvUse[] =>
  usesOfPv(project, name).filter((use) => use.access === access);

/** The motor or counter that the config file gives this PV to. */
function ownerOf({ project, urls, words }: RenderContext, { name }: ProcessVariable): Relation[] {
  const owner = hardwareWithPv(project, name);
  if (!owner) return [];
  const { kind, mnemonic } = owner;
  return [
    { id: 'hardware', label: words.say(`hardware.of.${kind}`), links: [link(mnemonic, urls.device(kind, mnemonic))] },
  ];
}

export const PVS: List<ListEntry & ProcessVariable> = {
  name: 'pvs',
  title: 'EPICS process variables',
  shortTitle: 'EPICS PVs',
  description: 'The names in epics_get, epics_put and epics_par. A part in braces is known only at run time.',
  isLinkTarget: true,
  entries(project) {
    const slug = createSlugger();
    return allPvs(project).map((pv) => ({ ...pv, anchor: `pv-${slug(pv.name)}`, rows: 1 + pv.uses.length / 10 }));
  },
  content: (context, pvs) => ({
    form: 'terms',
    columns: columnTitles(context.words, 'pv', 'usedBy'),
    terms: pvs.map((pv) => ({
      anchor: pv.anchor,
      name: pv.name,
      mark: pv.isPattern ? context.words.say('hardware.pattern') : undefined,
      relations: shownRelations([
        ...ownerOf(context, pv),
        ...USERS.map(([id, label]) => ({
          id,
          label: context.words.say(label),
          links: placeLinks(context, usesOf(context.project, pv, id), null),
        })),
      ]),
    })),
  }),
  searchEntry: ({ project, words }, pv) => ({
    aliases: spellingsOf(pv.name).slice(1),
    kind: 'PV',
    summary: `${words.count('search.writes', usesOf(project, pv, 'write').length)}, ${words.count('search.reads', usesOf(project, pv, 'read').length)}.`,
  }),
};

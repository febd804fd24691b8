import {
  BUILTINS,
  type ChainEdit,
  groupBy,
  isMacroKind,
  type LoadEdge,
  type PvUse,
  type SourceFile,
  type SpecObject,
  type Uses,
} from '#model';
import { hrefOfName, type Link, link, type RenderContext } from './context.js';
import { createMemo } from './memo.js';
import { definitionLink, loadLink, placeLink, placeLinks } from './places.js';

/** A labelled list, such as "Called by". */
export interface Relation {
  label: string;
  links: Link[];
  /** Its links are titles, not code. */
  isProse?: true;
}

const MAX_OTHER_DEFINITIONS = 8;

const CHAIN_LABELS: [ChainEdit['action'], string][] = [
  ['declare', 'Declares chains'],
  ['add', 'Adds to chains'],
  ['delete', 'Removes from'],
  ['disable', 'Disables in'],
  ['enable', 'Enables in'],
];

function unique(links: Link[]): Link[] {
  return [...new Map(links.map((item) => [`${item.label} ${item.note}`, item])).values()];
}

function filled(relations: Relation[]): Relation[] {
  return relations.filter(({ links }) => links.length > 0);
}

function editLink({ urls }: RenderContext, { chain, key, computed }: ChainEdit): Link {
  if (chain === '') return link('every chain', null, key ? `the piece "${key}"` : undefined);
  return chain ? link(chain, urls.chain(chain)) : link(computed.chain ?? '', null, 'computed at run time');
}

function usesRelations(context: RenderContext, uses: Uses | undefined, file: string, self?: SpecObject): Relation[] {
  if (!uses) return [];
  const { urls } = context;
  const named = (use: 'macro' | 'variable', names: string[]): Link[] =>
    names.map((name) => link(name, hrefOfName(context, use, name, { source: file })));
  // That a macro moves or counts is worth knowing; that it calls printf is not.
  const standard = uses.builtins.filter((name) => ['standard-macro', 'hook'].includes(BUILTINS.get(name)?.kind ?? ''));
  const pvs = (access: PvUse['access']): Link[] =>
    unique(uses.pvs.filter((use) => use.access === access).map(({ name }) => link(name, urls.pv(name))));
  return [
    { label: 'Calls', links: named('macro', [...uses.calls, ...standard]) },
    { label: 'Sets', links: named('variable', uses.writes) },
    { label: 'Reads', links: named('variable', uses.reads) },
    { label: 'Writes PVs', links: pvs('write') },
    { label: 'Reads PVs', links: pvs('read') },
    { label: 'PV parameters', links: pvs('parameter') },
    ...CHAIN_LABELS.map(([action, label]) => ({
      label,
      links: unique(
        uses.chainEdits
          .filter((edit) => edit.action === action && edit.object !== self)
          .map((edit) => editLink(context, edit)),
      ),
    })),
    { label: 'Loads', links: unique(uses.loads.map((edge) => loadLink(context, edge))) },
    {
      label: 'Only known at run time',
      links: unique(uses.computed.map(({ source, line }) => link(source, urls.source(file, line)))),
    },
  ];
}

const namesakesOf = createMemo<RenderContext, SpecObject[]>();
const users = createMemo<RenderContext, Link[]>();

function usersOf(context: RenderContext, use: 'callers' | 'readers' | 'writers', { name, file }: SpecObject): Link[] {
  return users(context, `${use} ${name} ${file}`, () =>
    placeLinks(context, context.project.analysis[use].get(name), file),
  );
}

function otherDefinitions(context: RenderContext, object: SpecObject): Relation[] {
  const { resolver, urls, project } = context;
  const isMacro = isMacroKind(object.kind);
  const namesakes = namesakesOf(context, `${object.name} ${isMacro || object.file}`, () =>
    (resolver.definitions.get(object.name) ?? []).filter(({ kind, file }) =>
      isMacro ? kind === 'def' || kind === 'rdef' : !isMacroKind(kind) && file !== object.file,
    ),
  );
  const count = namesakes.length - Number(isMacro);
  const winner = project.analysis.winners.get(object.name);
  const links =
    count > MAX_OTHER_DEFINITIONS
      ? [link(`${count} other places`, urls.definitions(object.name))]
      : namesakes.filter((other) => other !== object).map((other) => definitionLink(context, other, object.file));
  const inForce =
    winner && (winner.object === object ? link('this one', null) : definitionLink(context, winner.object, object.file));
  return [
    { label: isMacro ? 'Also defined in' : 'Also declared in', links },
    {
      label: 'In force after start-up',
      links: inForce && isMacro ? [{ ...inForce, note: winner.doubt ?? undefined }] : [],
    },
  ];
}

/** What an object touches, and what touches it. Empty lists are left out. */
export function relationsOf(context: RenderContext, object: SpecObject): Relation[] {
  const { name, file, kind } = object;
  const { analysis } = context.project;
  const mentions: Relation = { label: 'Mentioned in', links: context.mentions.get(name) ?? [], isProse: true };
  if (kind === 'local') return filled([mentions]);
  if (!isMacroKind(kind)) {
    return filled([
      { label: 'Set by', links: usersOf(context, 'writers', object) },
      { label: 'Read by', links: usersOf(context, 'readers', object) },
      ...otherDefinitions(context, object),
      mentions,
    ]);
  }
  const uses = usesRelations(context, analysis.uses.get(object), file, object);
  if (kind === 'cdef') return filled(uses);
  const chain = context.urls.chain(name);
  return filled([
    { label: 'Called by', links: usersOf(context, 'callers', object) },
    ...uses,
    { label: 'Also a chain', links: chain ? [link(name, chain)] : [] },
    ...otherDefinitions(context, object),
    mentions,
  ]);
}

const loadsByTarget = createMemo<LoadEdge[], Map<string | null, LoadEdge[]>>();

/** Who loads a file, and what its top level does when it is read. */
export function fileRelationsOf(context: RenderContext, file: SourceFile): Relation[] {
  const { loads, uses } = context.project.analysis;
  const byTarget = loadsByTarget(loads, '', () => groupBy(loads, ({ target }) => target));
  const loadedBy = (byTarget.get(file.path) ?? []).map((edge) => placeLink(context, edge));
  // A macro file's variables and chain pieces have sections of their own.
  const own = uses.get(file);
  const shown = usesRelations(context, own && { ...own, reads: [], writes: [], chainEdits: [] }, file.path);
  return filled([{ label: 'Loaded by', links: unique(loadedBy) }, ...shown]);
}

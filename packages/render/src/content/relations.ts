import { BUILTINS, type EffectAction, type EffectKind } from '#language';
import {
  type ChainEdit,
  callersOf,
  chainNamed,
  definitionsNamed,
  idOf,
  isDefinition,
  isMacroKind,
  loadsOf,
  type PvUse,
  type Reach,
  reachOf,
  type SourceFile,
  type SpecObject,
  standingOf,
  type Uses,
  usersOf,
  usesOf,
} from '#semantics';
import { hrefOfName, type Link, link, type RenderContext } from '../context.js';
import type { Words } from '../language.js';
import { createPageMemo } from '../page-memo.js';
import { byPath, effectLinks, unresolvedLinks, withPath } from './effects.js';
import { type Relation, shownRelations } from './parts.js';
import { definitionLink, loadLink, placeLink, placeLinks } from './places.js';
import { definitionInForce } from './standing.js';
import { drivenHardware, whenSpecRuns } from './when-run.js';

/** What a list of relations is about. A `piece` is one `cdef` call, and a `file` is the code at a file's top level. */
interface Subject {
  kind: 'macro' | 'piece' | 'variable' | 'local' | 'file' | 'chain' | 'builtin';
  name: string;
  /** Null for a chain or a built-in, which belong to no one file. */
  file: string | null;
  object?: SpecObject;
  uses?: Uses;
  reach?: Reach;
}

type FindLinks = (context: RenderContext, subject: Subject) => Link[];

const MAX_OTHER_DEFINITIONS = 8;

function unique(links: Link[]): Link[] {
  if (links.length < 2) return links;
  return [...new Map(links.map((item) => [`${item.label} ${item.note}`, item])).values()];
}

/** For links that come from the subject's own code. */
function fromCode(find: (context: RenderContext, uses: Uses, file: string, object?: SpecObject) => Link[]): FindLinks {
  return (context, { uses, file, object }) => (uses && file !== null ? unique(find(context, uses, file, object)) : []);
}

function nameLinks(context: RenderContext, use: 'macro' | 'variable', names: string[], source: string): Link[] {
  return names.map((name) => link(name, hrefOfName(context, use, name, { source })));
}

const callees = fromCode((context, { calls, builtins }, file) => {
  // That a macro moves or counts is worth knowing; that it calls printf is not.
  const standard = builtins.filter((name) => ['standard-macro', 'hook'].includes(BUILTINS.get(name)?.kind ?? ''));
  return nameLinks(context, 'macro', [...calls, ...standard], file);
});

const variables = (access: 'reads' | 'writes'): FindLinks =>
  fromCode((context, uses, file) => nameLinks(context, 'variable', uses[access], file));

const effects =
  (kind: EffectKind, ...actions: EffectAction[]): FindLinks =>
  (context, { reach }) =>
    reach ? effectLinks(context, reach, kind, actions.length > 0 ? actions : undefined) : [];

const unresolved: FindLinks = (context, { reach }) => (reach ? unresolvedLinks(context, reach) : []);

const outsideCallees = fromCode((_, { outside }) => outside.map((name) => link(name, null)));

/** The subject's own include those of the definitions nested in it. */
const pvs =
  (access: PvUse['access'], action: EffectAction): FindLinks =>
  (context, subject) => {
    const own = (subject.uses?.pvs ?? [])
      .filter((use) => use.access === access)
      .map(({ name, through }) => withPath(context, link(name, context.urls.pv(name)), through?.map(idOf)));
    return byPath([...own, ...effects('pv', action)(context, subject).filter(({ through }) => through)]);
  };

function editedChainLink({ urls, words }: RenderContext, { chain, key, computed }: ChainEdit): Link {
  if (chain === '') return link(words.say('link.everyChain'), null, key ? words.say('link.piece', { key }) : undefined);
  return chain ? link(chain, urls.chain(chain)) : link(computed.chain ?? '', null, words.say('link.computed'));
}

const editedChains = (action: ChainEdit['action']): FindLinks =>
  fromCode((context, { chainEdits }, _, self) =>
    chainEdits
      .filter((edit) => edit.action === action && edit.object !== self)
      .map((edit) => editedChainLink(context, edit)),
  );

const loadedFiles = fromCode((context, { loads }) =>
  loads.map((edge) => withPath(context, loadLink(context, edge), edge.through?.map(idOf))),
);

const computedCode = fromCode(({ urls }, { computed }, file) =>
  computed.map(({ source, line }) => link(source, urls.source(file, line))),
);

const loaders: FindLinks = (context, { file }) =>
  unique(loadsOf(context.project, file ?? '').map((edge) => placeLink(context, edge)));

const knownUsers = createPageMemo<Link[]>();

const users =
  (use: 'callers' | 'readers' | 'writers'): FindLinks =>
  (context, { name, file }) =>
    knownUsers(context, file, `${use} ${name}`, () => placeLinks(context, usersOf(context.project, use, name), file));

/** If one definition is known to be in force, each has only the callers that may run it. */
const callers: FindLinks = (context, subject) => {
  const { object, file } = subject;
  if (!object || !standingOf(context.project, object)) return users('callers')(context, subject);
  return placeLinks(context, callersOf(context.project, object), file);
};

const builtinUsers: FindLinks = (context, subject) =>
  users(usersOf(context.project, 'callers', subject.name).length > 0 ? 'callers' : 'readers')(context, subject);

const knownNamesakes = createPageMemo<SpecObject[]>();

/** A macro's other definitions, or a variable's declarations in other files. */
const otherDefinitions: FindLinks = (context, { kind, name, file, object }) => {
  const isMacro = kind === 'macro';
  const namesakes = knownNamesakes(context, file, `${name} ${isMacro}`, () =>
    definitionsNamed(context.project, name).filter((other) =>
      isMacro ? isDefinition(other) : !isMacroKind(other.kind) && other.file !== file,
    ),
  );
  const count = namesakes.length - Number(isMacro);
  if (count > MAX_OTHER_DEFINITIONS)
    return [link(context.words.say('link.otherPlaces', { count }), context.urls.definitions(name))];
  return namesakes.filter((other) => other !== object).map((other) => definitionLink(context, other, file ?? ''));
};

const plainDefinitions: FindLinks = (context, { name }) =>
  definitionsNamed(context.project, name)
    .filter(isDefinition)
    .map((other) => definitionLink(context, other, ''));

const chainOfSameName: FindLinks = ({ project, urls }, { name }) =>
  chainNamed(project, name) ? [link(name, urls.chain(name))] : [];

const mentions: FindLinks = (context, { name }) => context.mentions.get(name) ?? [];

const vendorHelp: FindLinks = ({ words }, { name }) => {
  const url = BUILTINS.get(name)?.url;
  return url ? [link(words.say('link.vendorHelp'), url)] : [];
};

interface Row {
  id: string;
  label: string;
  /** The kinds of subject that have it. */
  of: readonly Subject['kind'][];
  links: FindLinks;
  isProse?: true;
}

const CODE = ['macro', 'piece', 'file'] as const;
/** Not a file, whose variables and chain pieces have sections of their own. */
const BODIES = ['macro', 'piece'] as const;

/** Every relation, in the order in which all outputs show them. */
export const ROWS = [
  { id: 'inForce', label: 'In force after start-up', of: ['macro'], links: definitionInForce },
  { id: 'runBySpec', label: 'SPEC runs it', of: [...BODIES, 'chain', 'builtin'], links: whenSpecRuns, isProse: true },
  { id: 'drives', label: 'Drives', of: ['macro'], links: drivenHardware },
  { id: 'moves', label: 'Moves', of: CODE, links: effects('motor', 'move') },
  { id: 'scans', label: 'Scans', of: CODE, links: effects('motor', 'scan') },
  { id: 'incomplete', label: 'May be incomplete', of: CODE, links: unresolved },
  { id: 'adjustsMotors', label: 'Adjusts motors', of: CODE, links: effects('motor', 'set') },
  { id: 'assignsMotors', label: 'Sets A[] for', of: CODE, links: effects('motor', 'assign') },
  { id: 'writesPvs', label: 'Writes PVs', of: CODE, links: pvs('write', 'write') },
  { id: 'tango', label: 'Tango and TACO', of: CODE, links: effects('tango') },
  { id: 'serial', label: 'Serial lines', of: CODE, links: effects('serial') },
  { id: 'gpib', label: 'GPIB', of: CODE, links: effects('gpib') },
  { id: 'sockets', label: 'Sockets', of: CODE, links: effects('socket') },
  { id: 'shell', label: 'Shell commands', of: CODE, links: effects('shell') },
  { id: 'writesFiles', label: 'Writes files', of: CODE, links: effects('file') },
  { id: 'asks', label: 'Asks', of: CODE, links: effects('prompt') },
  { id: 'setsCounters', label: 'Sets counters', of: CODE, links: effects('counter', 'set') },
  { id: 'readsMotors', label: 'Reads motors', of: CODE, links: effects('motor', 'read') },
  { id: 'readsCounters', label: 'Reads counters', of: CODE, links: effects('counter', 'read') },
  { id: 'readsPvs', label: 'Reads PVs', of: CODE, links: pvs('read', 'read') },
  { id: 'pvParameters', label: 'PV parameters', of: CODE, links: pvs('parameter', 'set') },
  { id: 'loadedBy', label: 'Loaded by', of: ['file'], links: loaders },
  { id: 'calledBy', label: 'Called by', of: ['macro', 'chain'], links: callers },
  { id: 'usedBy', label: 'Used by', of: ['builtin'], links: builtinUsers },
  { id: 'setBy', label: 'Set by', of: ['variable'], links: users('writers') },
  { id: 'readBy', label: 'Read by', of: ['variable'], links: users('readers') },
  { id: 'calls', label: 'Calls', of: CODE, links: callees },
  { id: 'outside', label: 'Calls, defined elsewhere', of: CODE, links: outsideCallees },
  { id: 'sets', label: 'Sets', of: BODIES, links: variables('writes') },
  { id: 'reads', label: 'Reads', of: BODIES, links: variables('reads') },
  { id: 'declaresChains', label: 'Declares chains', of: BODIES, links: editedChains('declare') },
  { id: 'addsToChains', label: 'Adds to chains', of: BODIES, links: editedChains('add') },
  { id: 'removesFromChains', label: 'Removes from', of: BODIES, links: editedChains('delete') },
  { id: 'disablesInChains', label: 'Disables in', of: BODIES, links: editedChains('disable') },
  { id: 'enablesInChains', label: 'Enables in', of: BODIES, links: editedChains('enable') },
  { id: 'loads', label: 'Loads', of: CODE, links: loadedFiles },
  { id: 'computed', label: 'Only known at run time', of: CODE, links: computedCode },
  { id: 'alsoChain', label: 'Also a chain', of: ['macro'], links: chainOfSameName },
  { id: 'alsoMacro', label: 'Also a def or rdef in', of: ['chain'], links: plainDefinitions },
  { id: 'alsoDefined', label: 'Also defined in', of: ['macro'], links: otherDefinitions },
  { id: 'alsoDeclared', label: 'Also declared in', of: ['variable'], links: otherDefinitions },
  {
    id: 'mentions',
    label: 'Mentioned in',
    of: ['macro', 'variable', 'local', 'chain'],
    links: mentions,
    isProse: true,
  },
  { id: 'vendorHelp', label: 'Part of SPEC', of: ['chain'], links: vendorHelp, isProse: true },
] as const satisfies Row[];

export type RelationId = (typeof ROWS)[number]['id'];

export function relationLabel(words: Pick<Words, 'translate'>, { id, label }: Pick<Row, 'id' | 'label'>): string {
  return words.translate(`relation.${id}`, label);
}

function relationsOf(context: RenderContext, subject: Subject): Relation<RelationId>[] {
  const rows: readonly (Row & { id: RelationId })[] = ROWS;
  return shownRelations(
    rows
      .filter(({ of }) => of.includes(subject.kind))
      .map(({ id, label, links, isProse }) => ({ id, label, isProse, links: links(context, subject) })),
  ).map((relation) => ({ ...relation, label: relationLabel(context.words, relation) }));
}

const SUBJECT_KINDS: Record<SpecObject['kind'], Subject['kind']> = {
  def: 'macro',
  rdef: 'macro',
  cdef: 'piece',
  global: 'variable',
  constant: 'variable',
  array: 'variable',
  local: 'local',
};

/** What an object touches, and what touches it. */
export function objectRelations(context: RenderContext, object: SpecObject): Relation<RelationId>[] {
  const { kind, name, file } = object;
  const uses = usesOf(context.project, object);
  return relationsOf(context, {
    kind: SUBJECT_KINDS[kind],
    name,
    file,
    object,
    uses,
    reach: uses && reachOf(context.project, object),
  });
}

/** Who loads a file, and what its top level does when it is read. */
export function fileRelations(context: RenderContext, file: SourceFile): Relation<RelationId>[] {
  const uses = usesOf(context.project, file);
  return relationsOf(context, {
    kind: 'file',
    name: file.path,
    file: file.path,
    uses,
    reach: reachOf(context.project, file),
  });
}

/** The relations of a name that belongs to no one file. */
export function nameRelations(context: RenderContext, kind: 'chain' | 'builtin', name: string): Relation<RelationId>[] {
  return relationsOf(context, { kind, name, file: null });
}

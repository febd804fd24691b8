// `Project.analysis`: the answers of the queries for the whole tree, as plain maps and lists.
import { addLazyFields, compareNames, getOrAdd, once } from '#queries';
import {
  type Analysis,
  allChainEdits,
  allChains,
  allLoads,
  allPvs,
  behavioursIn,
  type CallFacts,
  chainsNamedByConstants,
  type DefinedNames,
  type Diagnostic,
  fileLocalsOf,
  isScalar,
  nameInfo,
  namesIn,
  objectNames,
  type Place,
  type Project,
  type Relation,
  type StartUp,
  startUpOf,
  traceStartUp,
  usersOf,
  usesIn,
  WHOLE_ASSIGNERS,
  type Winner,
  winnerOf,
} from '#semantics';

function toUsers(project: Project, relation: Relation): Map<string, Place[]> {
  const keys = new Set(project.files.flatMap((file) => [...namesIn(project, file).users.keys()]));
  const names = [...keys].filter((key) => key.startsWith(relation)).map((key) => key.slice(relation.length + 1));
  return new Map(names.map((name) => [name, usersOf(project, relation, name)]));
}

function toDefinedNames(project: Project): DefinedNames {
  const names = [...objectNames(project), ...chainsNamedByConstants(project)];
  const infos = names.map((name) => ({ name, ...nameInfo(project, name) }));
  return {
    macros: new Map(infos.flatMap(({ name, macro }) => (macro ? [[name, macro]] : []))),
    mnemonics: new Set(infos.filter(({ isMnemonicAlias }) => isMnemonicAlias).map(({ name }) => name)),
    globals: new Set(infos.filter((info) => info.isGlobal).map(({ name }) => name)),
    scalars: new Set(WHOLE_ASSIGNERS.keys(project).filter((name) => isScalar(project, name))),
    fileLocals: new Map(project.files.map((file) => [file.path, fileLocalsOf(file)])),
  };
}

function toCallFacts(project: Project): CallFacts {
  const all = project.files.flatMap((file) =>
    [...file.facts.actions].map(([macro, actions]) => ({ ...actions, file, macro })),
  );
  const byHolder = new Map(all.map((body) => [body.macro ?? body.file, body]));
  const facts: CallFacts = { bodies: all, callers: new Map(), starters: new Set(), gaps: new Map() };
  for (const [holder, body] of byHolder) {
    const { callees = [], unresolved = [], startsMove } = behavioursIn(project, body.file).get(holder) ?? {};
    for (const callee of callees.flatMap((each) => byHolder.get(each) ?? []))
      getOrAdd(facts.callers, callee, () => new Set()).add(body);
    if (startsMove) facts.starters.add(body);
    if (unresolved.length > 0) facts.gaps.set(body, unresolved);
  }
  return facts;
}

function toWinners(project: Project): Map<string, Winner> {
  const winners = objectNames(project)
    .toSorted(compareNames)
    .flatMap((name) => winnerOf(project, name) ?? []);
  return new Map(winners.map(({ object, doubt }) => [object.name, { object, doubt }]));
}

/** A guessed start-up has no diagnostics, since it may be the guess that is wrong. */
export function analysisDiagnostics(project: Project): Diagnostic[] {
  const atStartUp = project.options.entry.length > 0 ? traceStartUp(project).diagnostics : [];
  return [...atStartUp, ...allChains(project).diagnostics];
}

export function toAnalysis(project: Project): Analysis {
  const given = (): Omit<StartUp, 'isGuess'> =>
    project.options.entry.length > 0 ? startUpOf(project) : { entries: [], loadOrder: [] };
  return addLazyFields(
    { configured: project.hardware.entries },
    {
      uses: once(() => new Map(project.files.flatMap((file) => [...usesIn(project, file)]))),
      callers: once(() => toUsers(project, 'callers')),
      readers: once(() => toUsers(project, 'readers')),
      writers: once(() => toUsers(project, 'writers')),
      initialValues: once(() => new Map(project.files.flatMap(({ facts }) => [...facts.initialValues]))),
      chains: () => allChains(project).chains,
      chainEdits: () => allChainEdits(project),
      pvs: () => allPvs(project),
      loads: () => allLoads(project),
      names: once(() => toDefinedNames(project)),
      callFacts: once(() => toCallFacts(project)),
      entries: () => given().entries,
      loadOrder: () => given().loadOrder,
      startUp: () => startUpOf(project),
      winners: once(() => toWinners(project)),
      diagnostics: () => analysisDiagnostics(project),
    },
  );
}

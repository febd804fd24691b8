// The one-line summary of a file that has no header.
import {
  isDefinition,
  isMacroKind,
  motionsOf,
  movesOf,
  type Project,
  type SourceFile,
  type SpecObject,
  usesOf,
} from '#semantics';
import { changeClauses, commandClauses, motionClauses } from './effect-clauses.js';
import { clause, type Gist, type GistCode, sentence } from './gist.js';
import { callsClause, loadsClause } from './work-clauses.js';

/** A file's macros, with the likely commands first: public, not called by its other macros, and moving something. */
function mainMacros(project: Project, file: SourceFile): SpecObject[] {
  const macros = file.objects.filter((object) => isDefinition(object) && !object.owner);
  const called = new Set(macros.flatMap((macro) => usesOf(project, macro)?.calls ?? []));
  const rankOf = (macro: SpecObject): number =>
    (macro.visibility === 'public' ? 0 : 8) +
    (macro.params ? 4 : 0) +
    (motionsOf(project, macro).length > 0 ? 0 : 2) +
    (called.has(macro.name) ? 1 : 0);
  return macros
    .map((macro) => ({ macro, rank: rankOf(macro) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ macro }) => macro);
}

export function fileGist(project: Project, file: SourceFile): Gist | null {
  const uses = usesOf(project, file);
  if (!uses) return null;
  const named = (objects: SpecObject[], is: GistCode['is']): GistCode[] =>
    objects.map(({ name }) => ({ code: name, is }));
  const topLevel = file.objects.filter(({ owner }) => !owner);
  const motions = motionClauses(motionsOf(project, file));
  const macros = mainMacros(project, file);
  const loads = loadsClause(uses, null);
  const calls = callsClause(project, file, null);
  const contents = [
    clause('defines', named(macros, 'macro')),
    clause(
      'adds code to',
      named(
        topLevel.filter(({ kind }) => kind === 'cdef'),
        'chain',
      ),
    ),
  ];
  const rest = [
    ...commandClauses(uses.effects),
    ...changeClauses(uses.effects),
    clause(
      'declares',
      named(
        topLevel.filter(({ kind }) => !isMacroKind(kind)),
        'variable',
      ),
    ),
  ];
  if (file.kind === 'batch') return sentence([...motions, calls, loads, ...rest, ...contents]);
  if (macros.length === 0) return sentence([loads, ...contents, ...motions, ...rest, calls]);
  const motors = new Set<string>();
  for (const macro of macros) for (const motor of movesOf(project, macro)) motors.add(motor);
  const moved = [...motors].map((code): GistCode => ({ code, is: 'motor' }));

  return sentence([uses.loads.length > macros.length ? loads : null, ...contents, clause('its macros move', moved)]);
}

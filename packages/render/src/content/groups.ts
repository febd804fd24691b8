import { groupBy } from '#queries';
import {
  isDefinition,
  isMacroKind,
  type ModelOptions,
  type Project,
  type SourceFile,
  type SpecObject,
  shownObjects,
  standingOf,
} from '#semantics';

/** The objects that a file's documentation shows, as it presents them. */
export interface ObjectGroups {
  macros: SpecObject[];
  functions: SpecObject[];
  chainPieces: SpecObject[];
  /** A variable that is declared several times is shown once. */
  variables: { main: SpecObject; all: SpecObject[] }[];
}

/** A variable's declarations, with the one that its entry shows: one with a summary, else with any text, else the first. */
export function withMain(all: SpecObject[]): ObjectGroups['variables'] {
  const main = all.find(({ doc }) => doc?.summary) ?? all.find(({ doc }) => doc) ?? all[0];
  return main ? [{ main, all }] : [];
}

export function groupObjects(file: SourceFile, options: ModelOptions): ObjectGroups {
  const shown = shownObjects(file, options);
  const definitions = shown.filter(isDefinition);
  const variables = groupBy(
    shown.filter(({ kind }) => !isMacroKind(kind)),
    ({ kind, name, parent }) => `${kind} ${name} ${kind === 'local' ? parent : ''}`,
  );
  return {
    macros: definitions.filter(({ params }) => !params),
    functions: definitions.filter(({ params }) => params),
    chainPieces: shown.filter(({ kind }) => kind === 'cdef'),
    variables: [...variables.values()].flatMap(withMain),
  };
}

/** Of several objects with one name, the one that stands for all: the one in force, the first with a summary, or the first. */
export function mainOf(project: Project, namesakes: SpecObject[]): SpecObject | undefined {
  const inForce = namesakes.find((object) => standingOf(project, object) === 'inForce');
  return inForce ?? namesakes.find(({ doc }) => doc?.summary) ?? namesakes[0];
}

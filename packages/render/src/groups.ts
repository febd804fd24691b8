import { groupBy, isMacroKind, type ModelOptions, type SourceFile, type SpecObject, shownObjects } from '#model';

/** The objects that a file's documentation shows, as it presents them. */
export interface ObjectGroups {
  macros: SpecObject[];
  functions: SpecObject[];
  chainPieces: SpecObject[];
  /** A variable that is declared several times is shown once, by its documented declaration or else its first. */
  variables: { main: SpecObject; all: SpecObject[] }[];
}

export function groupObjects(file: SourceFile, options: ModelOptions): ObjectGroups {
  const shown = shownObjects(file, options);
  const definitions = shown.filter(({ kind }) => kind === 'def' || kind === 'rdef');
  const variables = groupBy(
    shown.filter(({ kind }) => !isMacroKind(kind)),
    ({ kind, name, parent }) => `${kind} ${name} ${kind === 'local' ? parent : ''}`,
  );
  return {
    macros: definitions.filter(({ params }) => !params),
    functions: definitions.filter(({ params }) => params),
    chainPieces: shown.filter(({ kind }) => kind === 'cdef'),
    variables: [...variables.values()].flatMap((all) => {
      const main = all.find(({ doc }) => doc) ?? all[0];
      return main ? [{ main, all }] : [];
    }),
  };
}

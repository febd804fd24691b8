// Which code sends the motors to the positions in `A[]`.
import { BUILTINS } from '#language';
import { addTo, closure, memoize, query } from '#queries';
import { filesUsing } from '../analysis/objects.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';

/** A macro that reads the positions again starts only a move of its own, and none that its caller has prepared. */
const startersAmongCallers = query((project: Project, name: string) => {
  const macros = filesUsing(project, name).flatMap((file) => macrosKeepingPositions(file).get(name) ?? []);
  return [...new Set(macros)];
});

/** By each name that they use, the macros that leave `A[]` as their caller set it. */
const macrosKeepingPositions = memoize(({ facts }: SourceFile) => {
  const byName = new Map<string, string[]>();
  for (const [macro, { names }] of facts.actions) {
    if (!macro || names.some((name) => BUILTINS.get(name)?.readsPositions)) continue;
    for (const name of names) addTo(byName, name, macro.name);
  }
  return byName;
});

const BUILTIN_STARTERS = [...BUILTINS.values()].filter(({ startsMove }) => startsMove).map(({ name }) => name);

/** SPEC's own names for starting a move, and the macros that lead to one of them. */
const starterNames = query(
  (project: Project) => new Set([...closure(BUILTIN_STARTERS, (name) => startersAmongCallers(project, name))].sort()),
);

export const startersIn = query((project: Project, { facts }: SourceFile) => {
  const starters = starterNames(project);
  return new Set(
    [...facts.actions].flatMap(([macro, { names }]) => (names.some((name) => starters.has(name)) ? [macro] : [])),
  );
});

// A macro may change a variable that its caller has set, and that the caller then moves or evaluates.
import { closure, query } from '#queries';
import { fileAt } from '../analysis/files.js';
import { filesAssigning, objectsNamed } from '../analysis/objects.js';
import type { NameRole } from '../facts/code/roles.js';
import type { Project } from '../model/project.js';

/** A macro that leads to more macros than this is taken to assign the variable. */
const MAX_MACROS = 200;

/** What the definitions of a name call and assign, without their locals. */
const usesOfName = query((project: Project, name: string) => {
  const uses = objectsNamed(project, name).flatMap((object) => {
    const names = fileAt(project, object.file)?.facts.names;
    return names?.firstLines.get(object)?.flatMap(({ use }) => names.uses[use] ?? []) ?? [];
  });
  const namesWith = (...roles: NameRole[]): string[] =>
    uses.flatMap((use) => (roles.includes(use.role) ? use.name : []));
  return { calls: namesWith('statement', 'function'), writes: namesWith('write', 'update') };
});

/** Whether one of the macros, or one that they call, assigns the variable without having a local of that name. */
export function mayAssign(project: Project, macros: string[], variable: string): boolean {
  if (filesAssigning(project, variable).length === 0) return false;
  const reached = [...closure(macros, (name) => usesOfName(project, name).calls, MAX_MACROS)];
  return reached.length >= MAX_MACROS || reached.some((name) => usesOfName(project, name).writes.includes(variable));
}

import { type Project, usersOf } from '#semantics';

const MAX_CALLS = 300;

/** A macro's name, and those of the macros that run it, directly or through others. The nearest few hundred calls are followed. */
export function nearCallers(project: Project, name: string): Set<string> {
  const names = new Set([name]);
  let calls = 0;
  for (const callee of names) {
    for (const { macro } of usersOf(project, 'callers', callee)) {
      if (++calls > MAX_CALLS) return names;
      if (macro) names.add(macro.name);
    }
  }
  return names;
}

import { addsPiece, type Project, type SourceFile, type SpecObject, whenRun } from '#semantics';
import { fileGist } from './file-gist.js';
import type { Gist } from './gist.js';
import { macroGist } from './macro-gist.js';

export { type Gist, type GistCode, gistText } from './gist.js';
export { fileGist, macroGist };

/** A macro's gist. For a hook or a function of macro hardware, it begins with when SPEC runs the macro. */
export function gistWithRole(project: Project, file: SourceFile, macro: SpecObject): Gist | null {
  if (macro.kind === 'cdef' && !addsPiece(project, macro)) return null;
  const gist = macroGist(project, file, macro);
  const when = whenRun(project, macro);
  return when === null ? gist : [`Runs ${when}`, ...(gist ? ['. ', ...gist] : [])];
}

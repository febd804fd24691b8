import { fileOf, type Project, type SpecObject } from '#semantics';

/** A macro's code as it is written, without its delimiters. It needs no parsing. */
export function sourceOfBody(project: Project, macro: SpecObject): string {
  return (macro.body && fileOf(project, macro)?.text.slice(macro.body.start, macro.body.end)) ?? '';
}

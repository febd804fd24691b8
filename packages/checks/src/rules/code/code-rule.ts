import type { Range } from '#parser';
import type { FileCode, Level, Project, Rule, SourceFile } from '#semantics';

/** All that a rule about code may look at. */
export interface CodeInput {
  file: SourceFile;
  /** The file's syntax tree, and its names with their roles and scopes. */
  code: FileCode;
  project: Project;
  /** The name to use for a file in a message. */
  nameOf(file: string): string;
}

/** The range is what the caret marks. The message says what is wrong, and the likely fix. */
export interface CodeFinding extends Range {
  message: string;
}

/** A rule that looks for bugs in one file's syntax tree at a time. */
export interface CodeRule<Id extends string = string> extends Rule<Id> {
  find(input: CodeInput): Iterable<CodeFinding>;
}

/** Its findings are notes, so that no CI changes its result. A rule may also be `off` by default. */
export function defineCodeRule<const Id extends string>(
  rule: Pick<CodeRule<Id>, 'id' | 'meaning' | 'find'> & { level?: Extract<Level, 'info' | 'off'> },
): CodeRule<Id> {
  return { level: 'info', group: 'Bugs in the code', ...rule };
}

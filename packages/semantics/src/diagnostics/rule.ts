import type { Severity } from '../model/types.js';

export type Level = Severity | 'off';

/** The headings under which rules are listed, in order. */
export const RULE_GROUPS = [
  'SPEC syntax',
  'Bugs in the code',
  'Code and docs that disagree',
  'Style guide',
  'reStructuredText',
  'Markdown',
  'Links and images',
  'Files and options',
] as const;

export type RuleGroup = (typeof RULE_GROUPS)[number];

/** The options that a remedy may name, and that the command line has flags for. */
export type RemedyOption = 'encoding' | 'entry' | 'exclude' | 'hardware' | 'ignoreReferences' | 'inventories';

export interface Rule<Id extends string = string> {
  id: Id;
  /** `off` means that the rule runs only if it is turned on. */
  level: Level;
  group: RuleGroup;
  meaning: string;
  /** The option that its remedy names, in double quotes. */
  option?: RemedyOption;
  /** Set if the `file` of its diagnostics is a path as the user gave it, and not a path in the tree. */
  namesGivenPath?: true;
}

/** The severity of a rule's diagnostics. A rule that is off by default gives warnings when it is turned on. */
export function severityOf({ level }: Pick<Rule, 'level'>): Severity {
  return level === 'off' ? 'warning' : level;
}

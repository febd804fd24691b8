import { type FaultId, nearNames, READER_RULES, RULE_GROUPS, type Rule } from '#semantics';
import { argumentUndocumented } from './argument-undocumented.js';
import { brokenReference } from './broken-reference.js';
import { cdefKeyNeverAdded } from './cdef-key-never-added.js';
import { CODE_RULES } from './code/index.js';
import { declarationUndefined } from './declaration-undefined.js';
import { documentedArgumentUnknown } from './documented-argument-unknown.js';
import { lowCoverage } from './low-coverage.js';
import { sectionOrder } from './section-order.js';
import { signatureDrift } from './signature-drift.js';
import { singleQuoteDocstring } from './single-quote-docstring.js';
import { summaryNotASentence } from './summary-not-a-sentence.js';

/** The rules that check a project once it has been read. Each is a file of this folder, or of `code`. */
export const CHECKS = [
  ...CODE_RULES,
  brokenReference,
  documentedArgumentUnknown,
  argumentUndocumented,
  signatureDrift,
  declarationUndefined,
  cdefKeyNeverAdded,
  lowCoverage,
  summaryNotASentence,
  singleQuoteDocstring,
  sectionOrder,
];

export type RuleId = FaultId | (typeof CHECKS)[number]['id'];

/** Every diagnostic that any part of the project reports, group by group. */
export const RULES: Rule<RuleId>[] = RULE_GROUPS.flatMap((group) =>
  [...CHECKS, ...READER_RULES].filter((rule) => rule.group === group),
);

const BY_ID = new Map<string, Rule<RuleId>>(RULES.map((rule) => [rule.id, rule]));

export function ruleOf(id: string): Rule<RuleId> | undefined {
  return BY_ID.get(id);
}

/** The ids, three at most, that someone who wrote `name` may have meant. */
export function nearRuleIds(name: string): string[] {
  const ids = [...BY_ID.keys()];
  return [...new Set([...nearNames(name, ids), ...ids.filter((id) => name && id.includes(name))])].slice(0, 3);
}

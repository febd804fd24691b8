export { caretLines } from './caret.js';
export { diffProjects } from './diff/index.js';
export type { BrokenCall, Change, ChangedEffect, ChangePlace, DiffLine, Hunk } from './diff/types.js';
export { findBadIgnoreComments } from './rules/bad-ignore-comments.js';
export { brokenReference } from './rules/broken-reference.js';
export { type CheckRule, diagnosticOf, type RuleInput, runRules, type SitePage } from './rules/check.js';
export type { CodeRule } from './rules/code/code-rule.js';
export { CODE_RULES } from './rules/code/index.js';
export {
  findArgumentMismatches,
  findBrokenReferences,
  findStyleFaults,
  findUnmatchedDeletes,
} from './rules/finders.js';
export { CHECKS, nearRuleIds, RULES, type RuleId, ruleOf } from './rules/index.js';
export { compareFindings, type Fingerprint, fingerprintOf } from './rules/known-findings.js';
export { findNewBugs } from './rules/new-findings.js';

export { OBJECT_KINDS, type ObjectKind } from '#parser';
export {
  findCodeLinks,
  findSnippetLinks,
  neighboursOf,
  walkthroughOf,
} from './analysis/index.js';
export type * from './analysis/types.js';
export { BUILTINS, type Builtin } from './builtins.js';
export { caretLines } from './caret.js';
export { compareNames, compareText, getOrAdd, groupBy } from './collections.js';
export { callKey } from './comments/usage/calls.js';
export { headingIdPrefix, idPrefix, toDeclaration } from './contents.js';
export { type Coverage, coverageOf, describeCoverage, isBelow } from './coverage.js';
export {
  describeError,
  type Fault,
  fileDiagnostic,
  formatDiagnostic,
  printable,
  sortDiagnostics,
  toDiagnostic,
} from './diagnostics.js';
export { diffProjects } from './diff/index.js';
export type * from './diff/types.js';
export { findChangedReach } from './effects/changes.js';
export { type Device, devicesOf } from './effects/devices.js';
export { moversOf, movesOf, reachOf } from './effects/reach.js';
export * from './effects/types.js';
export { type Highlight, highlightSnippet, unpackHighlights } from './facts/highlights.js';
export { isKnownEncoding } from './files/decode.js';
export { discover, isPassedOver } from './files/discover.js';
export { GitRefError, isGitRef, writeFolderAtRef } from './files/git-ref.js';
export { expandHome } from './files/home.js';
export { MAX_FILE_BYTES, MAX_FILES } from './files/limits.js';
export { PROMPT_HELP } from './files/prompt-help.js';
export { readText } from './files/read-text.js';
export { toRoots, within } from './files/roots.js';
export { allFolders, folderOf } from './folders.js';
export { fileGist, type Gist, type GistCode, gistWithRole, macroGist } from './gists/index.js';
export { hardwareOf, hardwareWithPv, listedDevices, type UsedHardware } from './hardware/all-hardware.js';
export { whenHookRuns } from './hardware/hooks.js';
export { MACRO_FUNCTIONS } from './hardware/macro-hardware.js';
export type * from './hardware/types.js';
export { whenRun } from './hardware/when-run.js';
export { type CodeObject, type MacroFile, type Model, type ModelChain, type ModelPlace, toModel } from './json.js';
export type { Reading } from './lazy.js';
export { createLoader, type Loader, loadProject } from './load.js';
export { readHead } from './markup/markdown/head.js';
export { readDirectives } from './markup/markdown/read-directives.js';
export { mayHoldDirectives, specSyntax } from './markup/markdown/syntax.js';
export { placeOf } from './markup/place.js';
export { createFileMemo, createMemo } from './memo.js';
export { nearestTo } from './nearness.js';
export type * from './nodes.js';
export { bareUsage, displayName, isDefinition, isMacroKind, isShown, shownObjects, signatureOf } from './objects.js';
export { COMMENT_STYLES, type CommentStyle, DEFAULT_OPTIONS, type ModelOptions } from './options.js';
export { findPathFaults } from './path-faults.js';
export type * from './project.js';
export { type Argument, type Call, readCall } from './resolve/call.js';
export { createIgnoreList } from './resolve/ignore-list.js';
export { definitionsNamed, definitionsOf } from './resolve/name-index.js';
export { createResolver } from './resolve/resolver.js';
export { pageScope, siteSource } from './resolve/scope.js';
export { parseSignature, type Signature } from './resolve/signature.js';
export { nearNames } from './resolve/suggest.js';
export type * from './resolve/types.js';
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
export { type Level, type RemedyOption, type Rule, severityOf } from './rules/types.js';
export type * from './source-file.js';
export type * from './types.js';

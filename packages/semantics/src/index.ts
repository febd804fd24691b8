export { callGraphOf } from './analysis/call-graph-of.js';
export { WHILE_MOTOR } from './analysis/chains.js';
export { analyse, findCodeLinks, findSnippetLinks, neighboursOf, walkthroughOf } from './analysis/index.js';
export { meaningOf, roleAmongWords } from './analysis/meanings.js';
export type {
  Analysis,
  Chain,
  ChainEdit,
  CodeLink,
  LoadEdge,
  Neighbours,
  ProcessVariable,
  PvUse,
  Step,
  Uses,
  Walkthrough,
  Winner,
} from './analysis/types.js';
export { namesIn } from './analysis/uses.js';
export { definedName, isAssignment, isCommentedCode, isSentence } from './batch/commented-code.js';
export { isRun } from './batch/is-run.js';
export { outlineOf } from './batch/outline.js';
export { isBatchSample, readSample, type Sample } from './batch/sample.js';
export {
  describeError,
  type Fault,
  fileDiagnostic,
  formatDiagnostic,
  printable,
  sortDiagnostics,
  toDiagnostic,
  tooManyFaults,
} from './diagnostics/diagnostics.js';
export { withoutIgnored } from './diagnostics/ignored.js';
export { type FaultId, isFaultId, READER_RULES } from './diagnostics/reader-faults.js';
export { type Level, type RemedyOption, RULE_GROUPS, type Rule, severityOf } from './diagnostics/rule.js';
export type { Routine } from './effects/call-graph.js';
export { findChangedReach } from './effects/changes.js';
export { devicesOf } from './effects/devices.js';
export { touchesNoHardware } from './effects/harmless.js';
export { motionsOf, moversOf, movesOf, reachOf } from './effects/reach.js';
export { type Effect, type Holder, isMove, memberOf, type Reach, type Reached } from './effects/types.js';
export type { HeldBody, NameReference, PlacedCall } from './facts/code/bind.js';
export { codeOf, keepCode, parsedOf } from './facts/code/code-of.js';
export { type FileCode, referenceAt, toFileCode } from './facts/code/file-code.js';
export type { NameRole } from './facts/code/roles.js';
export { targetOf } from './facts/code/roles.js';
export { wordAt } from './facts/code/scopes.js';
export { expressionOf, invocationsOf } from './facts/effects/invocations.js';
export type { CallSite } from './facts/effects/types.js';
export { type Highlight, highlightSnippet, unpackHighlights } from './facts/highlights.js';
export type { IgnoreComment } from './facts/ignore-comments.js';
export { readFacts } from './facts/index.js';
export { type ArgumentHolder, type ArgumentRead, eachArgumentRead } from './facts/macro-arguments.js';
export type { NameUse } from './facts/name-uses.js';
export type { BodyDigest } from './facts/outlines.js';
export { wordBit } from './facts/shapes.js';
export { readWalkthrough } from './facts/walkthrough.js';
export { createFileBudget, type FileBudget, limitSource } from './file-budget.js';
export { foreignLanguage } from './foreign.js';
export {
  hardwareNamed,
  hardwareOf,
  hardwareWithPv,
  listedDevices,
  type UsedHardware,
} from './hardware/all-hardware.js';
export { type ParsedConfig, parseConfig } from './hardware/config.js';
export { MACRO_FUNCTIONS } from './hardware/macro-hardware.js';
export type { Hardware, HardwareConfig } from './hardware/types.js';
export { addsPiece, whenRun } from './hardware/when-run.js';
export {
  MAX_COMMENT_LINES,
  MAX_COMMENTS_LENGTH,
  MAX_DIAGNOSTICS_PER_FILE,
  MAX_FILE_BYTES,
  MAX_FILE_LINES,
  MAX_FILES,
  MAX_FRONT_MATTER_LENGTH,
  MAX_MARKDOWN_LENGTH,
  MAX_MARKDOWN_LINES,
  MAX_MARKDOWN_MARKS,
  MAX_RST_LENGTH,
  MAX_RST_LINES,
} from './limits.js';
export type {
  DeviceRole,
  DocSection,
  Embed,
  PageList,
  Reference,
  SpecDeclaration,
  SpecEmbed,
  SpecReference,
} from './model/nodes.js';
export {
  bareUsage,
  displayName,
  isDefinition,
  isMacroKind,
  isShown,
  shownObjects,
  signatureOf,
} from './model/objects.js';
export {
  COMMENT_STYLES,
  type CommentStyle,
  DEFAULT_OPTIONS,
  type ModelOptions,
  withDefaults,
} from './model/options.js';
export type { Folder, Project } from './model/project.js';
export type { SourceFile } from './model/source-file.js';
export type {
  Contents,
  Declaration,
  Diagnostic,
  Doc,
  FileContent,
  GroupHeading,
  Place,
  ProsePage,
  Severity,
  SpecObject,
  Usage,
  UsageSource,
  Visibility,
} from './model/types.js';
export { allFolders, folderOf, toFolders } from './paths/folders.js';
export { matchFileGlobs, matchGlobs } from './paths/globs.js';
export { nearestTo } from './paths/nearness.js';
export { createPathIndex } from './paths/path-index.js';
export { shorten } from './shorten.js';
export { nearNames } from './suggest.js';

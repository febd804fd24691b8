export { addsPiece, chainsNamedByConstants, editOf, WHILE_MOTOR } from './analysis/chain-edits.js';
export { allChainEdits, allChains, chainNamed } from './analysis/chains.js';
export {
  definitionsFor,
  definitionsNamed,
  definitionsOf,
  standingOf,
  usableDefinition,
} from './analysis/definitions.js';
export { createFileIndex, fileAt, fileOf, filePaths } from './analysis/files.js';
export type { HolderId } from './analysis/ids.js';
export { addressOf, addressWithId, idOf, macroWithId, objectsByAnchor, pathOfId } from './analysis/ids.js';
export { findCodeLinks, findSnippetLinks } from './analysis/links.js';
export { allLoads, loadsIn, loadsOf } from './analysis/loads.js';
export type { Relation } from './analysis/meanings.js';
export { meaningOf, roleAmongWords } from './analysis/meanings.js';
export { isGlobal, isMacro, isScalar, macroNamed, nameInfo, WHOLE_ASSIGNERS } from './analysis/names.js';
export type { Caller } from './analysis/nearest-definitions.js';
export { neighboursOf } from './analysis/neighbours.js';
export {
  fileLocalsOf,
  filesUsing,
  isLocal,
  macrosWithLocal,
  objectNames,
  objectsIn,
  objectsNamed,
} from './analysis/objects.js';
export { allPvs, isUsedPv, pvNames, spellingsOf, usesOfPv } from './analysis/pvs.js';
export { entryOf, isBackup, startUpOf, traceStartUp } from './analysis/start-up.js';
export type {
  Analysis,
  CallFacts,
  Chain,
  ChainEdit,
  CodeLink,
  DefinedNames,
  LoadEdge,
  Neighbours,
  ProcessVariable,
  PvUse,
  StartUp,
  Step,
  Uses,
  Walkthrough,
  Winner,
} from './analysis/types.js';
export { callerNames, callersOf, namesIn, usersOf } from './analysis/users.js';
export { usesIn, usesOf } from './analysis/uses.js';
export { walkthroughOf } from './analysis/walkthrough.js';
export { winnerOf } from './analysis/winners.js';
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
export { behavioursIn, effectsIn } from './effects/behaviour.js';
export { devicesOf } from './effects/devices.js';
export { configuredMnemonics } from './effects/mnemonics.js';
export type { Reach, Reached } from './effects/reach.js';
export { motionsOf, moversOf, movesOf, reachOf, touchesNoHardware } from './effects/reach.js';
export type { BareEffect } from './effects/types.js';
export { type Effect, isMove, memberOf } from './effects/types.js';
export { readChainCalls } from './facts/chain-calls.js';
export type { HeldBody, NameReference, PlacedCall } from './facts/code/bind.js';
export { codeOf, provideCode } from './facts/code/code-of.js';
export { type FileCode, referenceAt, toFileCode, withFreshBudget } from './facts/code/file-code.js';
export { isOpenEnded } from './facts/code/open-end.js';
export type { NameRole } from './facts/code/roles.js';
export { wordAt } from './facts/code/scopes.js';
export { expressionOf, invocationsOf } from './facts/effects/invocations.js';
export type { CallSite } from './facts/effects/types.js';
export { type Highlight, highlightSnippet, unpackHighlights } from './facts/highlights.js';
export type { IgnoreComment } from './facts/ignore-comments.js';
export type { FileFacts } from './facts/index.js';
export { FACT_READERS, TREE_FACTS } from './facts/index.js';
export { readInitialValues } from './facts/initial-values.js';
export { type ArgumentHolder, type ArgumentRead, eachArgumentRead } from './facts/macro-arguments.js';
export type { NameUse } from './facts/name-uses.js';
export type { BodyDigest } from './facts/outlines.js';
export { wordBit } from './facts/shapes.js';
export { readWalkthrough } from './facts/walkthrough.js';
export { createFileBudget, type FileBudget, limitSource } from './file-budget.js';
export { foreignLanguage } from './foreign.js';
export {
  hardwareOf,
  hardwareWithPv,
  isHardware,
  type UsedHardware,
} from './hardware/all-hardware.js';
export { type ParsedConfig, parseConfig } from './hardware/config.js';
export { MACRO_FUNCTIONS } from './hardware/macro-hardware.js';
export type { Hardware, HardwareConfig } from './hardware/types.js';
export { whenRun } from './hardware/when-run.js';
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
  MAX_REPEATED_LENGTH,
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
  GroupHeading,
  ObjectAddress,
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
export { didYouMean, nearNames } from './suggest.js';

// docusaurus-plugin-spec-macros/model: a folder of macros, read and cross-referenced.
// A name that is listed here is a promise to other programs, and is never removed.

export {
  type BrokenCall,
  type Change,
  type ChangedEffect,
  type ChangePlace,
  type DiffLine,
  diffProjects,
  /** @deprecated Run `specdoc check --format json`. */
  findArgumentMismatches,
  findBrokenReferences,
  /** @deprecated Run `specdoc check --style --format json`. */
  findStyleFaults,
  /** @deprecated Run `specdoc check --format json`. */
  findUnmatchedDeletes,
  type Hunk,
} from '#checks';
export {
  /** @deprecated Pass the patterns to `findBrokenReferences`, or to `toModel` as `ignoreReferences`. */
  createIgnoreList,
  createResolver,
  type Embedded,
  type ExternalObject,
  /** @deprecated Link to `SpecObject.anchor`. The ids inside a doc are the site's own affair. */
  idPrefix,
  /** @deprecated Pass the text to `Resolver.resolve` as a `target`. */
  parseSignature,
  type Resolver,
  type ResolverOptions,
  type Scope,
  /** @deprecated It is only what `parseSignature` returns. */
  type Signature,
  type Target,
} from '#docs';
export { BUILTINS, type Builtin } from '#language';
export { OBJECT_KINDS, type ObjectKind } from '#parser';
export {
  /** @deprecated Use `Intl.Collator`, or the option `order: 'alphabetical'`. */
  compareNames,
  /** @deprecated Compare the strings with `<`. */
  compareText,
  /** @deprecated Use `Map.groupBy`, which Node has from version 21. */
  groupBy,
} from '#queries';
export {
  type Analysis,
  allFolders,
  type Chain,
  type ChainEdit,
  COMMENT_STYLES,
  type CodeLink,
  type CommentStyle,
  type Contents,
  DEFAULT_OPTIONS,
  type Declaration,
  type Diagnostic,
  type Doc,
  type DocSection,
  /** @deprecated Use `createResolver(project).definitions`. */
  definitionsOf,
  /** @deprecated Read `Project.diagnostics`, which says why a file cannot be read. */
  describeError,
  displayName,
  type Folder,
  findCodeLinks,
  findSnippetLinks,
  /** @deprecated Use `posix.dirname` of node:path, which gives `.` for the root. */
  folderOf,
  formatDiagnostic,
  type GroupHeading,
  type Hardware,
  isMacroKind,
  isShown,
  type LoadEdge,
  MAX_FILE_BYTES,
  MAX_FILES,
  type ModelOptions,
  /** @deprecated It is only what `neighboursOf` returns. */
  type Neighbours,
  /** @deprecated Use `Resolver.explain`, which suggests near names. */
  nearNames,
  /** @deprecated Use `callers` and `uses` of `Project.analysis`. */
  neighboursOf,
  type PageList,
  type Place,
  type ProcessVariable,
  type Project,
  type ProsePage,
  type PvUse,
  /** @deprecated Use `formatDiagnostic`, which escapes control characters itself. */
  printable,
  type Reference,
  type Severity,
  type SourceFile,
  type SpecDeclaration,
  type SpecEmbed,
  type SpecObject,
  type SpecReference,
  type Step,
  shownObjects,
  signatureOf,
  /** @deprecated The diagnostics of a `Project` and of a `Model` are already sorted. */
  sortDiagnostics,
  type Usage,
  type UsageSource,
  type Uses,
  type Visibility,
  type Walkthrough,
  type Winner,
  walkthroughOf,
} from '#semantics';
export {
  type CodeObject,
  createLoader,
  /** @deprecated Use `loadProject`, whose `files` and `pages` are what it found. */
  discover,
  /** @deprecated `createLoader` throws for an encoding that it does not know. */
  isKnownEncoding,
  /** @deprecated Use `loadProject`, which leaves such files out itself. */
  isPassedOver,
  type Loader,
  loadProject,
  type MacroFile,
  type Model,
  type ModelChain,
  type ModelPlace,
  /** @deprecated Use `SourceFile.text`, from `loadProject`. */
  readText,
  toModel,
  /** @deprecated Use `createLoader(options).folders`. */
  toRoots,
} from '#workspace';

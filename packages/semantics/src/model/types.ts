import type { Root } from 'mdast';
import type { ObjectKind, Range } from '#parser';
import type { PageList, SpecEmbed, SpecReference } from './nodes.js';

export type Severity = 'error' | 'warning' | 'info';

export interface Diagnostic {
  id: string;
  severity: Severity;
  file: string;
  line: number;
  column: number;
  /** Where the faulty code ends, if that is known: the column is the one after its last character. */
  endLine?: number;
  endColumn?: number;
  message: string;
}

/** What every comment style is read into. */
export interface Doc {
  /**
   * A comment style; or `message`, for help text that the macro prints; or `remark`, for a comment that belongs to
   * the object but does not describe it.
   */
  style: string;
  /** Plain text on one line; may be empty. */
  summary: string;
  /** The whole text, the summary included. */
  tree: Root;
}

/** A comment that heads a group of macros. Groups do not nest or overlap. */
export interface GroupHeading {
  /** Plain text on one line. */
  title: string;
  /** What the comment says besides its title. */
  doc: Doc | null;
  /** The group is the definitions that begin from `line` to `endLine`. */
  line: number;
  endLine: number;
}

export type Visibility = 'public' | 'hidden' | 'anonymous';

/** Where a usage line comes from. All but `docs` and `signature` are inferred. */
export type UsageSource = 'docs' | 'signature' | 'message' | 'assignments' | 'count';

export interface Usage {
  /** `name <a> [<b>]`, white space collapsed. Empty where the source is `count`. */
  lines: string[];
  source: UsageSource;
  /** The highest `$n` that a plain macro reads, and whether it takes any number through `$*` or `$@`. */
  reads: { count: number; rest: boolean };
}

/** A macro, a piece of a chain, or a variable. */
export interface SpecObject extends Range {
  kind: ObjectKind;
  name: string;
  file: string;
  /** Unique in its file, and unchanged when lines move. */
  anchor: string;
  line: number;
  column: number;
  endLine: number;
  nameStart: number;
  parent: string | null;
  /** The object that `parent` names. */
  owner: SpecObject | null;
  params: string[] | null;
  body: Range | null;
  visibility: Visibility;
  undeclared?: true;
  /** A variable's declaration, such as `shared ulong array FRAME[195][487]`, and the source of its initialiser. */
  declaration?: string;
  value?: string;
  doc: Doc | null;
  /** Null unless it is a `def` or an `rdef`. */
  usage: Usage | null;
}

export type ObjectAddress = Pick<SpecObject, 'file' | 'anchor' | 'visibility' | 'line'>;

/** A line of code, and the macro or chain piece that holds it. At top level `macro` is null. */
export interface Place {
  file: string;
  line: number;
  macro: SpecObject | null;
}

/** An object that prose describes, whether or not code defines it. */
export interface Declaration {
  kind: ObjectKind;
  name: string;
  signature: string;
  summary: string;
  anchor: string;
  /** The file or page that holds it: a path in the tree, or any other id together with a `url`. */
  source: string;
  line: number;
  /** The address of a page outside the tree, without the anchor. */
  url?: string;
}

/** What the doc trees of one file hold, so that nobody has to walk them again. */
export interface Contents {
  /** `owner` is the object whose doc holds the reference. */
  references: { node: SpecReference; owner: SpecObject | null }[];
  declarations: Declaration[];
  embeds: SpecEmbed[];
  pageLists: PageList[];
  /** The paths of images and downloads. */
  assets: string[];
  hasMath: boolean;
  hasArgumentTable: boolean;
}

export interface TreeFile {
  /** Relative to the folder that was loaded, with `/`. With several folders, it begins with the folder's name. */
  path: string;
  absolutePath: string;
  contents: Contents;
  diagnostics: Diagnostic[];
}

/** The result of reading a file's text. */
export type FileContent<File extends TreeFile> = Omit<File, 'path' | 'absolutePath' | 'diagnostics'>;

/** An `.rst` page, or a folder's README. */
export interface ProsePage extends TreeFile {
  kind: 'page';
  title: string;
  summary: string;
  /** Without the heading that gave the title. Its headings begin at depth 2. */
  tree: Root;
  /** Targets for `:ref:`. An empty anchor is the top of the page. */
  labels: { name: string; anchor: string; title: string | null }[];
}

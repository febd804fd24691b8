import type { PropSidebarItem } from '@docusaurus/plugin-content-docs';
import type { Hunk } from '#checks';
import type { Link, NameGroup, Phrase, SearchKind, SectionId, ShownUsage, TocItem } from '#render';

// These types are public, since swizzled components are written against them: they may gain fields, but lose none.

export type { Link, NameGroup, TocItem };

/** A labelled list, such as "Called by". */
export interface Relation {
  /** Such as `calledBy`. To find a relation, use this and not the label, whose wording may change. */
  id?: string;
  label: string;
  links: Link[];
  /** Its links are titles, not code. */
  isProse?: true;
}

/** Markup that the plugin made. All of the author's text in it is escaped. */
export type Html = string;

export interface GlobalData {
  searchIndex: string;
  /** The frozen versions that have macros of their own. The addresses of a version's pages begin with its `base`. */
  versions?: { name: string; base: string; searchIndex: string }[];
}

export interface VersionView {
  label: string;
  home: string;
  /** What the addresses of its other pages begin with. */
  base: string;
  /** The pages that the shown version has and this one lacks, as addresses less the `base`. */
  missing: string[];
}

/** The versions of the macros, as the pages of one of them show them. */
export interface VersionsView {
  /** Today's, and then the frozen ones from the newest. */
  versions: VersionView[];
  /** Indexes into `versions`. */
  shown: number;
  latest: number;
  /** The docs version that is shown, unless that is today's. */
  frozen?: { plugin: string; name: string; banner: 'unreleased' | 'unmaintained' | null; noIndex: boolean };
}

export type Sidebar = PropSidebarItem[];

export interface PageView {
  title: string;
  description: string;
  toc: TocItem[];
  /** The deepest level of `toc` to show, if that is not 3. */
  tocDepth?: number;
  previous?: { title: string; permalink: string };
  next?: { title: string; permalink: string };
}

export interface RelationView extends Relation {
  /** How many links were left out of a very long list. */
  more?: number;
  /** It is secondary, and starts out folded. Such relations come last. */
  isFolded?: true;
}

export interface LineView {
  line: number;
  href: string;
}

export interface GraphView {
  callers: Link[];
  callees: Link[];
  /** Names that nearly everything uses, which would only clutter it. */
  omitted: string[];
  /** How many other callers and callees there was no room for. */
  more: number;
}

export interface ObjectView {
  anchor: string;
  /** The anchors of a variable's other declarations in the file. */
  aliases?: string[];
  name: string;
  kind: string;
  /** Such as `hidden` or `undeclared`. */
  marks?: string[];
  /** The macro that must run before this object exists. */
  parent?: Link;
  /** `listing` is the address of the HTML of the whole file's source. */
  source: LineView & { endLine: number; listing: string };
  repository?: string;
  /** In a file's view, the section that shows it. */
  section?: SectionId;
  /** In a file's view, the anchor of the heading that it stands under in its section. */
  group?: string;
  summary: string;
  /** A line derived from the code, for tables to show where there is no summary. */
  gist?: Phrase;
  usage: ShownUsage;
  /** The usage only repeats the name and the kind. */
  isUsageBare?: true;
  /** A variable's first value, as written. */
  value?: string;
  /** What a `cdef` call does. Its code is also in `code`. */
  edit?: ChainEditView;
  /** A line derived from the code, which stands where the description would. */
  remark?: Phrase;
  /** Absent for an object that has no description. */
  doc?: Html;
  /** Says that `doc` was inferred, and from what. */
  docNote?: Phrase;
  /** The code of a short macro that has no description. */
  code?: Html;
  relations: RelationView[];
  graph?: GraphView;
}

/** One `cdef` call. */
export interface ChainEditView {
  anchor?: string;
  chain: Link;
  action: 'add' | 'declare' | 'delete' | 'disable' | 'enable';
  /** The action in words. */
  verb: string;
  key: string | null;
  /** The words for a piece whose key is missing or computed. */
  unnamedPiece?: string;
  /** Its flags in words, and what is computed at run time. */
  notes: string[];
  code: Html;
  doc?: Html;
  /** As in `ObjectView`, where the call stands on its own file's page. */
  marks?: string[];
  remark?: Phrase;
  relations?: RelationView[];
  /** The macro that makes the call; absent if that happens when the file is read. */
  by?: Link;
  /** When the call is made, in words, if no macro makes it. */
  when?: string;
  source: Link;
}

export interface WalkthroughView {
  /** What the run will move and scan. If that is nothing, `note` says so. */
  relations: RelationView[];
  note?: Phrase;
  steps: { comment: string; code: Html; source: LineView }[];
  settings: { name: Link; value: string; comment: string; source: LineView }[];
}

/** A heading over some of a section's entries. */
export interface GroupView {
  section: SectionId;
  anchor: string;
  title: string;
  doc?: Html;
}

/** A file's documentation, on its own page or inside another. */
export interface FileView {
  /** Begins the id of each of its sections. */
  idPrefix: string;
  title: string;
  path: string;
  lines: number;
  source: string;
  /** Such as "Source, 120 lines". */
  sourceLabel: string;
  download: string;
  repository?: string;
  /** The sentence that introduces the faults, if there are any. */
  faultsTitle?: string;
  faults: (LineView & { message: string })[];
  doc: Html;
  /** A line derived from the code, for a file whose header gives no summary. */
  gist?: Phrase;
  relations: RelationView[];
  /** Says what the mark before a gist means. */
  legend?: Phrase;
  /** Those that hold something, in order. */
  sections: { id: SectionId; title: string }[];
  /** The column titles of its tables. */
  columns: Record<'macros' | 'functions' | 'variables' | 'settings', string[]>;
  walkthrough?: WalkthroughView;
  /** The headings among the macros and functions. The entries under one follow each other, in this order. */
  groups: GroupView[];
  macros: ObjectView[];
  functions: ObjectView[];
  chainEdits: ChainEditView[];
  variables: ObjectView[];
  /** How many objects the options keep off the page. */
  hidden: number;
  /** The closing line. */
  note?: Phrase;
}

export interface FilePageView extends PageView {
  file: FileView;
}

export interface EmbedView {
  files: { anchor: string; title: Link; file: FileView }[];
  objects: ObjectView[];
  /** The level of its topmost headings. */
  level: number;
}

/** A page of the tree: stretches of prose, and the documentation that they embed. */
export type ProseView = (Html | EmbedView)[];

export interface ProsePageView extends PageView {
  prose: ProseView;
}

export interface FolderPageView extends PageView {
  prose: ProseView;
  /** Such as "12 files · 340 macros". */
  counts: string;
  /** Says what the mark before a gist means. */
  legend?: Phrase;
  /** The start-up files, top-level commands and hardware. Only the root folder has any. */
  overview: {
    anchor: string;
    title: string;
    note: Phrase;
    columns: string[];
    rows: { link: Link; summary: string; gist?: Phrase }[];
    relations: RelationView[];
  }[];
  problems: string[];
  lists: Link[];
  /** The heading over `folders`, and the column titles of their tables. */
  heading: string;
  columns: string[];
  folders: {
    anchor: string;
    title?: Link;
    entries: { link: Link; summary: string; gist?: Phrase; count?: number }[];
  }[];
}

/** One page of a list that may run over several. */
export interface ListPageView extends PageView {
  /** A link to each of the list's pages, if it has several. That of this page has no address. */
  volumes: Link[];
  /** Says what the mark before a gist means. */
  legend?: Phrase;
}

export interface NamesPageView extends ListPageView {
  letters: Link[];
  columns: string[];
  sections: {
    anchor: string;
    letter: string;
    names: { link: Link; group: NameGroup; groupLabel: string; summary: string; gist?: Phrase; place: string }[];
  }[];
}

export interface DefinitionsPageView extends ListPageView {
  columns: string[];
  names: {
    name: string;
    definitions: { link: Link; kind: string; summary: string; gist?: Phrase; verdict?: string }[];
  }[];
}

export interface ChainsPageView extends ListPageView {
  chains: {
    name: string;
    relations: RelationView[];
    note?: Phrase;
    pieces: ChainEditView[];
    changes: ChainEditView[];
  }[];
}

/** A row of a list: a name with labelled links. */
export interface TermView {
  anchor: string;
  name: string;
  /** A word or two that follows the name. */
  mark?: string;
  /** What it is in other words, such as a motor's full name. */
  summary?: string;
  relations: RelationView[];
}

/** The motors and counters, or the other devices. */
export interface DevicesPageView extends ListPageView {
  sections: { anchor: string; title: string; columns: string[]; terms: TermView[] }[];
}

export interface PvsPageView extends ListPageView {
  columns: string[];
  pvs: { anchor: string; name: string; isPattern?: true; mark?: string; relations: RelationView[] }[];
}

export interface LoadingPageView extends PageView {
  /** Each tree lists its files from the top, parents before their children. */
  trees: { anchor: string; isEntry: boolean; mark?: string; rows: (Link & { depth: number })[] }[];
}

/** A string is specdoc's own words; `code` and `quote` come from the macro files. */
export type ChangePhraseView = (string | { code: string; href?: string } | { quote: string })[];

export interface DifferenceView {
  of: 'code' | 'docs';
  label: string;
  hunks: Hunk[];
  /** How many lines were left out of a very long one. */
  more: number;
}

export interface ChangeEntryView {
  head: ChangePhraseView;
  lines: ChangePhraseView[];
  differences: DifferenceView[];
}

/** Its description counts the changes. */
export interface ChangesPageView extends PageView {
  /** The two versions. */
  old: Link;
  new: Link;
  sections: { anchor: string; title: string; entries: ChangeEntryView[] }[];
}

export interface SourcePageView {
  path: string;
  home: Link;
  docs: string;
  download: string;
  repository?: string;
  lines: number;
  /** The address of the listing's HTML. */
  listing: string;
}

export interface SearchIndex {
  /** The words for the kinds that are no keywords of SPEC, and the note on a gist. */
  labels?: Partial<Record<SearchKind | 'gist', string>>;
  /** The address of each page that entries lie on, and the place that it stands for. */
  pages: [href: string, place: string][];
  /** The anchor and the signature are empty where they equal the name. `isGist` is 1 if the summary is derived from the code. */
  entries: [
    name: string,
    kind: SearchKind,
    page: number,
    anchor: string | null,
    signature: string,
    summary: string,
    aliases?: string[],
    isGist?: 1,
  ][];
}

import type { PropSidebarItem } from '@docusaurus/plugin-content-docs';
import type { Link, Relation, ShownUsage, TocItem } from '#render';

export type { Link, Relation, TocItem };

/** Markup that the plugin made. All of the author's text in it is escaped. */
export type Html = string;

export interface GlobalData {
  searchIndex: string;
}

export type Sidebar = PropSidebarItem[];

export interface PageView {
  title: string;
  description: string;
  toc: TocItem[];
  previous?: { title: string; permalink: string };
  next?: { title: string; permalink: string };
}

export interface RelationView extends Relation {
  /** How many links were left out of a very long list. */
  more?: number;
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
  source: LineView & { endLine: number };
  repository?: string;
  summary: string;
  usage: ShownUsage;
  /** A variable's first value, as written. */
  value?: string;
  /** Absent for an object that has no description. */
  doc?: Html;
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
  key: string | null;
  /** Its flags in words, and what is computed at run time. */
  notes: string[];
  code: Html;
  doc?: Html;
  /** The macro that makes the call; absent if that happens when the file is read. */
  by?: Link;
  source: Link;
}

export interface WalkthroughView {
  steps: { comment: string; code: Html; source: LineView }[];
  settings: { name: Link; value: string; comment: string; source: LineView }[];
}

/** A file's documentation, on its own page or inside another. */
export interface FileView {
  /** Begins the id of each of its sections. */
  idPrefix: string;
  path: string;
  lines: number;
  source: string;
  download: string;
  repository?: string;
  faults: (LineView & { message: string })[];
  doc: Html;
  relations: RelationView[];
  walkthrough?: WalkthroughView;
  macros: ObjectView[];
  functions: ObjectView[];
  chainEdits: ChainEditView[];
  variables: ObjectView[];
  /** How many objects the options keep off the page. */
  hidden: number;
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
  problems: string[];
  lists: Link[];
  folders: { anchor: string; title?: Link; entries: { link: Link; summary: string; count?: number }[] }[];
}

/** One page of a list that may run over several. */
export interface ListPageView extends PageView {
  volumes: Link[];
}

export type NameGroup = 'macro' | 'function' | 'chain' | 'variable';

export interface NamesPageView extends ListPageView {
  letters: Link[];
  sections: {
    anchor: string;
    letter: string;
    names: { link: Link; group: NameGroup; summary: string; place: string }[];
  }[];
}

export interface DefinitionsPageView extends ListPageView {
  names: { name: string; definitions: { link: Link; kind: string; summary: string; verdict?: string }[] }[];
}

export interface ChainsPageView extends ListPageView {
  chains: { name: string; relations: RelationView[]; pieces: ChainEditView[]; changes: ChainEditView[] }[];
}

export interface PvsPageView extends ListPageView {
  pvs: { anchor: string; name: string; isPattern?: true; relations: RelationView[] }[];
}

export interface LoadingPageView extends PageView {
  /** Each tree lists its files from the top, parents before their children. */
  trees: { anchor: string; isEntry: boolean; rows: (Link & { depth: number })[] }[];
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
  /** The address of each page that entries lie on, and the place that it stands for. */
  pages: [href: string, place: string][];
  /** The anchor and the signature are empty where they equal the name. */
  entries: [name: string, kind: string, page: number, anchor: string | null, signature: string, summary: string][];
}

import type { Declaration, Project } from '#semantics';
import type { Link, RenderContext } from '../../context.js';
import type { ChainEditContent } from '../chain-edit.js';
import type { Phrase, Relation } from '../parts.js';
import type { SearchEntry } from '../search-entry.js';
import type { Summary } from '../summary.js';

export interface Term {
  anchor: string;
  name: string;
  /** A word or two that follows the name. */
  mark?: string;
  /** What it is in other words, such as a motor's full name. */
  summary?: string;
  relations: Relation[];
}

/** Names, each with labelled links. This is the general form, for which a new list needs no new writer. */
export interface TermsContent {
  form: 'terms';
  columns: string[];
  terms: Term[];
}

/** Terms in sections, one for each kind of device. */
export interface DevicesContent {
  form: 'devices';
  sections: { anchor: string; title: string; columns: string[]; terms: Term[] }[];
}

export type NameGroup = 'macro' | 'function' | 'chain' | 'variable';

export interface NamesContent {
  form: 'names';
  legend?: Phrase;
  columns: string[];
  sections: {
    anchor: string;
    letter: string;
    names: (Summary & { name: string; link: Link; group: NameGroup; groupLabel: string; place: string })[];
  }[];
}

export interface DefinitionsContent {
  form: 'definitions';
  legend?: Phrase;
  columns: string[];
  names: { name: string; definitions: (Summary & { link: Link; kind: string; verdict?: string })[] }[];
}

export interface ChainContent {
  name: string;
  relations: Relation[];
  note?: Phrase;
  /** The calls that add code, in run order, and the other calls. */
  pieces: (ChainEditContent & { summary: string })[];
  changes: (ChainEditContent & { summary: string })[];
}

export interface TreeContent {
  anchor: string;
  /** Whether the option `entry` names the file at the top, and the words that say so. */
  isEntry: boolean;
  mark?: string;
  /** The files from the top down, parents before their children. */
  rows: (Link & { depth: number })[];
}

export type ListContent =
  | TermsContent
  | DevicesContent
  | NamesContent
  | DefinitionsContent
  | { form: 'chains'; chains: ChainContent[] }
  | { form: 'trees'; trees: TreeContent[] };

export interface ListEntry {
  name: string;
  anchor: string;
  /** About how many table rows it takes. A site splits a list with too many into pages. */
  rows: number;
}

/** A list that covers the whole tree: a page of the site, and a chapter of the manual. */
export interface List<Entry extends ListEntry = ListEntry> {
  /** Its route, and the name of its chapter. */
  name: string;
  title: string;
  /** For a sidebar, if the title is too long. */
  shortTitle?: string;
  description: string;
  /** Whether `Addresses.listEntry` finds its entries. They must then not depend on `outside`. */
  isLinkTarget?: true;
  /** In order. `outside` are the declarations in prose outside the tree. A list with no entries is left out. */
  entries(project: Project, outside: Declaration[]): Entry[];
  /** What is said of the entries on one page. */
  content(context: RenderContext, entries: Entry[]): ListContent;
  /** How search shows an entry of a list that `isLinkTarget`. By default its name there is that of the entry. */
  searchEntry?(context: RenderContext, entry: Entry): Omit<SearchEntry, 'name' | 'href'> & { name?: string };
}

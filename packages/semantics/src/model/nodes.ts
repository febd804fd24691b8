import type { Node, Parent } from 'mdast';
import type { ObjectKind } from '#parser';
import type { Block } from '#rst';

/** The roles that name hardware, and no object of the code. */
export type DeviceRole = 'motor' | 'counter' | 'pv';

/** What a link asks for. The resolver answers it. */
export interface Reference {
  /** `page` is Sphinx's `:doc:`, and `label` its `:ref:`. */
  kind: ObjectKind | DeviceRole | 'any' | 'file' | 'page' | 'label';
  /** As typed: `name`, `name()`, `A[]`, `cdef("name", ...)` or a path. */
  target: string;
  /** Picks one of several definitions. */
  file?: string;
}

export interface SpecReference extends Node, Reference {
  type: 'specReference';
  /** The text as typed, without markup. */
  value: string;
  /** Whether `value` is the author's own words, and not the target. */
  titled: boolean;
  /** A guess by a comment reader, such as a word under SEE ALSO. If it leads nowhere it is text, and not an error. */
  optional?: true;
}

/** `.. spec:KIND:: signature`, with its description. */
export interface SpecDeclaration extends Parent {
  type: 'specDeclaration';
  kind: ObjectKind;
  name: string;
  signature: string;
  /** Unique in its tree. */
  anchor: string;
  children: Block[];
}

/** The documentation of a file, a folder or an object, in place. */
export interface SpecEmbed extends Node {
  type: 'specEmbed';
  kind: 'file' | 'folder' | 'object';
  target: string;
  /** Picks one of an object's definitions. */
  file?: string;
}

/** What an embed asks for. The resolver answers it. */
export type Embed = Pick<SpecEmbed, 'kind' | 'target' | 'file'>;

/** A labelled part of a doc, such as USAGE or COPYRIGHT. It stays out of the table of contents. */
export interface DocSection extends Parent {
  type: 'docSection';
  /** As shown: "See also". */
  label: string;
  /** Licence text and change logs start folded. */
  folded: boolean;
  children: Block[];
}

/** Sphinx's `toctree`: links to pages, named as for `:doc:`, or by a glob. */
export interface PageList extends Node {
  type: 'pageList';
  caption: string | null;
  hidden: boolean;
  entries: { target: string; title: string | null }[];
}

declare module 'mdast' {
  interface BlockContentMap {
    docSection: DocSection;
    pageList: PageList;
    specDeclaration: SpecDeclaration;
    specEmbed: SpecEmbed;
  }

  interface PhrasingContentMap {
    specReference: SpecReference;
  }

  interface RootContentMap {
    docSection: DocSection;
    pageList: PageList;
    specDeclaration: SpecDeclaration;
    specEmbed: SpecEmbed;
    specReference: SpecReference;
  }

  interface ImageData {
    /** The path in the tree of the file that `url` names. */
    asset?: string | undefined;
  }

  interface LinkData {
    /** The path in the tree of the file to download. */
    asset?: string | undefined;
  }

  interface CodeData {
    /** `usage` is a call's syntax, which `Usage.lines` repeats. `text` is aligned prose, not code. */
    role?: 'usage' | 'text' | undefined;
  }

  interface TableData {
    /** The arguments that this table documents, if it is a macro's argument table. */
    arguments?: { name: string; type: string | null; optional: boolean }[] | undefined;
  }
}

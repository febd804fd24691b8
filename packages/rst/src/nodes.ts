import type { BlockContent, DefinitionContent, Literal, Node, Parent, PhrasingContent } from 'mdast';

/** Whatever may stand where a paragraph may. Footnote definitions stay where they were written. */
export type Block = BlockContent | DefinitionContent;

/** A definition list, a field list (`:name: body`) or an option list (`-v  body`). */
export interface DefinitionList extends Parent {
  type: 'definitionList';
  kind: 'definition' | 'field' | 'option';
  children: DefinitionItem[];
}

export interface DefinitionItem extends Parent {
  type: 'definitionItem';
  children: [DefinitionTerm, DefinitionBody];
}

/** A term with its classifiers (`term : classifier`), a field's name, or a group of options. */
export interface DefinitionTerm extends Parent {
  type: 'definitionTerm';
  children: PhrasingContent[];
}

export interface DefinitionBody extends Parent {
  type: 'definitionBody';
  children: Block[];
}

/**
 * A call-out. `kind` is the directive's name: `attention`, `caution`, `danger`, `error`, `hint`, `important`, `note`,
 * `tip`, `warning`, `admonition`, `seealso`, `todo`, `deprecated`, `versionadded`, `versionchanged` or
 * `versionremoved`. A leading `caption` is its title; without one, the title follows from `kind`.
 */
export interface Admonition extends Parent {
  type: 'admonition';
  kind: string;
  children: Block[];
}

export type ContainerKind =
  /** A `caption` (the title), then the body. */
  | 'topic'
  /** A `caption` (the title) and another (the subtitle), both optional, then the body. */
  | 'sidebar'
  /** An image, a table or a code block with its `caption`; blocks after an image's caption are its legend. */
  | 'figure'
  /** One paragraph for each line. A nested line block is indented. */
  | 'lineBlock'
  /** Only a `caption`: a heading that stays out of the table of contents. */
  | 'rubric'
  /** One paragraph whose white space is significant, with inline markup. */
  | 'parsedLiteral'
  | 'centered'
  /** A list of short items, best shown in columns. */
  | 'columns';

/** Blocks that belong together. Showing the children in order is always a correct, if plain, rendering. */
export interface Container extends Parent {
  type: 'container';
  kind: ContainerKind;
  children: Block[];
}

/** The title or caption of its parent `admonition` or `container`, or the attribution that ends a `blockquote`. */
export interface Caption extends Parent {
  type: 'caption';
  children: PhrasingContent[];
}

/** The only child of a table cell that holds anything but one paragraph: mdast allows a cell only phrasing. */
export interface CellBlocks extends Parent {
  type: 'cellBlocks';
  children: Block[];
}

export interface Subscript extends Parent {
  type: 'subscript';
  children: PhrasingContent[];
}

export interface Superscript extends Parent {
  type: 'superscript';
  children: PhrasingContent[];
}

/** An invisible place to link to, among blocks (`.. _name:`) or in text (_`name`). */
export interface Anchor extends Node {
  type: 'anchor';
  /** Unique in the tree, and safe in a URL fragment. */
  id: string;
  /** As references spell it: lower case, with white space collapsed. */
  name: string;
}

/** Displayed TeX. */
export interface MathBlock extends Literal {
  type: 'math';
}

export interface InlineMath extends Literal {
  type: 'inlineMath';
}

declare module 'mdast' {
  interface BlockContentMap {
    admonition: Admonition;
    anchor: Anchor;
    caption: Caption;
    container: Container;
    definitionList: DefinitionList;
    math: MathBlock;
  }

  interface PhrasingContentMap {
    anchor: Anchor;
    cellBlocks: CellBlocks;
    inlineMath: InlineMath;
    subscript: Subscript;
    superscript: Superscript;
  }

  interface RootContentMap {
    admonition: Admonition;
    anchor: Anchor;
    caption: Caption;
    cellBlocks: CellBlocks;
    container: Container;
    definitionBody: DefinitionBody;
    definitionItem: DefinitionItem;
    definitionList: DefinitionList;
    definitionTerm: DefinitionTerm;
    inlineMath: InlineMath;
    math: MathBlock;
    subscript: Subscript;
    superscript: Superscript;
  }

  interface HeadingData {
    /** Unique in the tree, and safe in a URL fragment. */
    id?: string | undefined;
  }

  interface ListData {
    /** How an enumerated list counts, as HTML's `type` attribute spells it. Absent for arabic numbers. */
    numbering?: 'a' | 'A' | 'i' | 'I' | undefined;
  }

  interface TableData {
    /** How many rows are the header. It may be 0; where it is absent, it is 1, as in Markdown. */
    headerRows?: number | undefined;
  }

  /** As in HTML, the places that a spanning cell covers have no cell of their own. */
  interface TableCellData {
    colSpan?: number | undefined;
    rowSpan?: number | undefined;
  }

  interface EmphasisData {
    /** Set on the title of a work (`text` in single backquotes), which HTML calls `cite`. */
    cite?: true | undefined;
  }

  /** A block-level image is a paragraph that holds only the image. Sizes are CSS lengths, checked by the parser. */
  interface ImageData {
    width?: string | undefined;
    height?: string | undefined;
  }
}

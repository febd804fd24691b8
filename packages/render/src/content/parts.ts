// The small parts that page descriptions are made of. Each writer gives them its own form.
import type { Root } from 'mdast';
import type { Scope } from '#docs';
import type { Range } from '#parser';
import { groupBy } from '#queries';
import type { SourceFile } from '#semantics';
import type { Link } from '../context.js';
import type { Words } from '../language.js';
import type { MessageId } from '../messages.js';

/** A line in specdoc's own words. A link in it shows a name, unless it `isProse`. */
export type Phrase = (string | (Link & { isProse?: true }))[];

/** An author's text, and how to resolve its references and keep its ids apart from those of other docs on the page. */
export interface DocContent {
  tree: Root;
  scope: Scope;
  idPrefix: string;
}

/** SPEC code: a stretch of a file, or text that stands in none as such, like the contents of a string. */
export type CodeContent = { file: SourceFile; range: Range } | { snippet: string; scope: Scope };

/** A labelled list of links, such as "Called by". Code finds one by its `id`, never by its label. */
export interface Relation<Id extends string = string> {
  id: Id;
  label: string;
  links: Link[];
  /** Its links are titles, not code. */
  isProse?: true;
  /** How many links were left out of a very long list. */
  more?: number;
  /** It is secondary, and a page may fold it. */
  isFolded?: true;
}

type ColumnOf<Id> = Id extends `column.${infer Column}` ? Column : never;

export function columnTitles(words: Words, ...columns: ColumnOf<MessageId>[]): string[] {
  return columns.map((column) => words.say(`column.${column}`));
}

/** Nobody reads further than this, and a widely used macro has thousands of callers. */
const MAX_LINKS = 150;

/** Leaves out the empty relations, and cuts the very long ones. */
export function shownRelations<Id extends string>(relations: Relation<Id>[]): Relation<Id>[] {
  return relations
    .filter(({ links }) => links.length > 0)
    .map((relation) => {
      const more = relation.links.length - MAX_LINKS;
      return more > 0 ? { ...relation, links: relation.links.slice(0, MAX_LINKS), more } : relation;
    });
}

/** A phrase without its links, for a place that holds only text. */
export function phraseText(phrase: Phrase): string {
  return phrase.map((part) => (typeof part === 'string' ? part : part.label)).join('');
}

/** Cuts a list into runs of links that are reached through the same macros. */
export function runsByPath(links: Link[]): { links: Link[]; through: Link[] }[] {
  const runs = groupBy(links, ({ through = [] }) => through.map(({ label }) => label).join(' '));
  return [...runs.values()].map((run) => ({ links: run, through: run[0]?.through ?? [] }));
}

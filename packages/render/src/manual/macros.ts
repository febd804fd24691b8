import { compareText, groupBy } from '#queries';
import type { Block } from '#rst';
import { allChains, type Chain, definitionsOf, isDefinition, isShown, movesOf, type SpecObject } from '#semantics';
import { GIST_MARK, legendFor } from '../content/gist-mark.js';
import { type ObjectContent, objectContent } from '../content/object.js';
import { phraseText } from '../content/parts.js';
import type { RenderContext } from '../context.js';
import { counted } from '../words.js';
import * as build from './build.js';
import { describeChain } from './lists.js';
import { writeEntry } from './object.js';
import { writeNote } from './parts.js';

/** All that is known of one name of a macro. */
export interface MacroTopic {
  name: string;
  /** One line for a list: an author's own words, or else a gist with its mark. */
  summary: string;
  /** The motors that any definition of it, or any piece of its chain, may move. */
  moves: string[];
  /** The options leave it out of the manual's lists. */
  isHidden: boolean;
  /** Standard mdast: each definition under a heading, and then the chain. */
  body: Block[];
}

function summaryAmong(entries: ObjectContent[], chain: Chain | undefined): string {
  const written = entries.find(({ summary }) => summary)?.summary;
  const gist = entries.find((entry) => entry.gist)?.gist;
  if (written) return written;
  if (gist) return `${GIST_MARK} ${phraseText(gist)}`;
  return chain ? 'A chained macro.' : '';
}

function toTopic(context: RenderContext, name: string, objects: SpecObject[], chain: Chain | undefined): MacroTopic {
  const { project } = context;
  const entries = objects.filter(isDefinition).map((object) => objectContent(context, object));
  return {
    name,
    summary: summaryAmong(entries, chain),
    moves: [...new Set(objects.flatMap((object) => movesOf(project, object)))].sort(),
    isHidden: !objects.some((object) => isShown(object, project.options)),
    body: [
      ...(entries.length > 1 ? [build.paragraph([`This name has ${counted(entries.length, 'definition')}.`])] : []),
      ...entries.flatMap((entry) => writeEntry(context, entry, 3, entry.object.file)),
      ...(chain ? describeChain(context, chain, 3) : []),
      ...writeNote(
        legendFor(
          context.words,
          entries.map(({ remark }) => ({ gist: remark })),
        ),
      ),
    ],
  };
}

/** A topic for each macro and chain of the project, by name. */
export function describeMacros(context: RenderContext): MacroTopic[] {
  const { project } = context;
  const chains = new Map(allChains(project).chains.map((chain) => [chain.name, chain]));
  const macros = [...definitionsOf(project).values()]
    .flat()
    .filter((object) => isDefinition(object) || (object.kind === 'cdef' && chains.has(object.name)));
  return [...groupBy(macros, ({ name }) => name)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([name, objects]) => toTopic(context, name, objects, chains.get(name)));
}

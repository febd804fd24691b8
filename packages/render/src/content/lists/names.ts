import { posix } from 'node:path';
import type { ObjectKind } from '#parser';
import { compareNames, groupBy } from '#queries';
import {
  type Declaration,
  definitionsOf,
  displayName,
  isMacroKind,
  isShown,
  type SpecObject,
  standingOf,
} from '#semantics';
import { urlOf } from '../../addresses.js';
import { allDeclarations, link, type RenderContext } from '../../context.js';
import { legendFor } from '../gist-mark.js';
import { mainOf } from '../groups.js';
import { columnTitles } from '../parts.js';
import { shortened, summaryOf } from '../summary.js';
import type { List, ListEntry, NameGroup, NamesContent } from './types.js';

/** The objects of one name and group, or a name that only prose declares. */
type Named = { name: string; group: NameGroup } & (
  | { main: SpecObject; namesakes: SpecObject[] }
  | { declaration: Declaration }
);

type Row = NamesContent['sections'][number]['names'][number];

function groupOf(kind: ObjectKind, isFunction: boolean): NameGroup {
  if (kind === 'cdef') return 'chain';
  if (!isMacroKind(kind)) return 'variable';
  return isFunction ? 'function' : 'macro';
}

/** The heading under which the index lists a name. */
export function letterOf(name: string): string {
  return name.charAt(0).toUpperCase();
}

function toRow(context: RenderContext, entry: Named): Row {
  const { project, urls, words } = context;
  const { name, group } = entry;
  const groupLabel = words.say(`kind.${group}`);
  if ('declaration' in entry) {
    const { declaration } = entry;
    const href = urlOf(urls, project, { type: 'declaration', declaration });
    return {
      ...shortened(declaration),
      name,
      group,
      groupLabel,
      link: link(name, href),
      place: words.say('list.names.inProse'),
    };
  }
  const { main, namesakes } = entry;
  const files = new Set(namesakes.map(({ file }) => file)).size;
  const isUndecided = namesakes.length > 1 && standingOf(project, main) !== 'inForce';
  const list = group === 'chain' ? urls.chain(name) : isUndecided && urls.definitions(name);
  return {
    ...(group === 'chain' ? { summary: '' } : shortened(summaryOf(context, main))),
    name,
    group,
    groupLabel,
    link: link(displayName(main), list || urls.object(main)),
    place: files > 1 ? words.say('list.names.inFiles', { count: files }) : posix.basename(main.file),
  };
}

/** The anchor of an entry is that of its letter. */
export const NAMES: List<ListEntry & Named> = {
  name: 'names',
  title: 'Index A to Z',
  description: 'Every macro, function, chain and variable, by name.',

  entries(project, outside) {
    const definitions = definitionsOf(project);
    const defined = [...definitions].flatMap(([name, objects]) => {
      const shown = objects.filter((object) => isShown(object, project.options));
      const groups = groupBy(shown, ({ kind, params }) => groupOf(kind, params !== null));
      return [...groups].flatMap(([group, namesakes]): Named[] => {
        const main = mainOf(project, namesakes);
        return main ? [{ name, group, main, namesakes }] : [];
      });
    });
    const declared = allDeclarations(project, outside)
      .filter(({ name }) => !definitions.has(name))
      .map((declaration): Named => {
        const { name, kind, signature } = declaration;
        return { name, group: groupOf(kind, signature.includes('(')), declaration };
      });
    return [...defined, ...declared]
      .sort((a, b) => compareNames(a.name, b.name))
      .map((named) => ({ anchor: `letter-${letterOf(named.name).toLowerCase()}`, rows: 1, ...named }));
  },

  content(context, entries) {
    const sections = [...groupBy(entries, ({ anchor }) => anchor)].map(([anchor, under]) => ({
      anchor,
      letter: letterOf(under[0]?.name ?? ''),
      names: under.map((entry) => toRow(context, entry)),
    }));
    const legend = legendFor(
      context.words,
      sections.flatMap(({ names }) => names),
    );
    return { form: 'names', legend, columns: columnTitles(context.words, 'name', 'kind', 'summary', 'file'), sections };
  },
};

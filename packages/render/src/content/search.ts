import { posix } from 'node:path';
import { type Declaration, isDefinition, isShown, type SpecObject, standingOf } from '#semantics';
import { urlOf } from '../addresses.js';
import { allDeclarations, type RenderContext } from '../context.js';
import type { Words } from '../language.js';
import { LISTS } from './lists/index.js';
import { phraseText } from './parts.js';
import type { SearchEntry, SearchKind } from './search-entry.js';
import { standingText } from './standing.js';
import { fileSummaryOf, type Summary, summaryOf } from './summary.js';
import { usageOf } from './usage.js';

const shortPath = (path: string): string => path.split('/').slice(-2).join('/');

function kindOf({ project }: RenderContext, object: SpecObject): SearchKind {
  if (!isShown(object, project.options)) return 'hidden';
  if (!isDefinition(object)) return object.kind;
  return object.params ? 'function' : 'macro';
}

function lineOf({ summary, gist }: Summary): Pick<SearchEntry, 'summary' | 'isGist'> {
  return summary || !gist ? { summary } : { summary: phraseText(gist), isGist: true };
}

function objectEntry(context: RenderContext, object: SpecObject): SearchEntry {
  return {
    name: object.name,
    kind: kindOf(context, object),
    href: context.urls.object(object),
    place: shortPath(object.file),
    standing: standingText(context, object),
    signature: usageOf(object).lines[0],
    ...lineOf(summaryOf(context, object)),
  };
}

/** All that search can find and a preview can show. `outside` are the declarations to include from beyond the tree. */
export function searchEntries(context: RenderContext, outside: Declaration[]): SearchEntry[] {
  const { project, resolver, urls } = context;
  const listed = LISTS.flatMap(({ name: list, entries, searchEntry }) =>
    searchEntry
      ? entries(project, outside).map((entry) => ({
          name: entry.name,
          ...searchEntry(context, entry),
          href: urls.listEntry(list, entry.name),
        }))
      : [],
  );
  const objects = [...resolver.definitions.values()].flat().filter(({ kind }) => kind !== 'cdef');
  const isInForce = (object: SpecObject): boolean => standingOf(project, object) === 'inForce';
  // Search keeps this order among equal matches.
  return [
    ...objects.filter(isInForce).map((object) => objectEntry(context, object)),
    ...listed,
    ...objects.filter((object) => !isInForce(object)).map((object) => objectEntry(context, object)),
    ...allDeclarations(project, outside).map((declaration) => {
      const { name, kind, signature, summary } = declaration;
      return { name, kind, signature, summary, href: urlOf(urls, project, { type: 'declaration', declaration }) };
    }),
    ...project.files.map(
      (file): SearchEntry => ({
        name: posix.basename(file.path),
        kind: 'file',
        href: urls.file(file.path),
        place: shortPath(file.path),
        ...lineOf(fileSummaryOf(context, file)),
      }),
    ),
    ...project.pages.map(
      ({ path, title, summary }): SearchEntry => ({ name: title, kind: 'page', href: urls.page(path), summary }),
    ),
  ];
}

/** The other kinds are keywords of SPEC, which are the same in every language. */
const WORDED_KINDS = [
  'macro',
  'function',
  'chain',
  'several',
  'hidden',
  'PV',
  'motor',
  'counter',
  'device',
  'file',
  'page',
] as const;

/** What results and previews call each kind, and a summary that is a gist. */
export function searchLabels(words: Words): Partial<Record<SearchKind | 'gist', string>> {
  return {
    ...Object.fromEntries(WORDED_KINDS.map((kind) => [kind, words.say(`kind.${kind}`)])),
    gist: words.say('gist.preview'),
  };
}

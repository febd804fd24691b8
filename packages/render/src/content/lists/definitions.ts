import { compareNames } from '#queries';
import { definitionsOf, displayName, entryOf, isShown, type SpecObject, startUpOf, winnerOf } from '#semantics';
import { link } from '../../context.js';
import { legendFor } from '../gist-mark.js';
import { mainOf } from '../groups.js';
import { columnTitles } from '../parts.js';
import { whenDefined } from '../places.js';
import { standingText } from '../standing.js';
import { shortened, summaryOf } from '../summary.js';
import type { List, ListEntry } from './types.js';

export const DEFINITIONS: List<ListEntry & { objects: SpecObject[] }> = {
  name: 'definitions',
  title: 'Defined more than once',
  description:
    'Names that are defined or declared in several places. Of a macro, SPEC keeps the definition that it read last.',
  isLinkTarget: true,
  entries: (project) =>
    [...definitionsOf(project)]
      .map(([name, all]) => ({ name, objects: all.filter(({ kind }) => kind !== 'cdef') }))
      .filter(({ objects }) => objects.length > 1)
      .sort((a, b) => compareNames(a.name, b.name))
      .map(({ name, objects }) => ({ name, objects, anchor: name, rows: 1 + objects.length / 2 })),

  content(context, entries) {
    const { words } = context;
    const { project } = context;

    function verdictOn(object: SpecObject): string | undefined {
      const winner = winnerOf(project, object.name);
      const text = standingText(context, object);
      if (winner?.object === object && winner.doubt) return `${text}; ${winner.doubt}`;
      const isUnread = !startUpOf(project).isGuess && !entryOf(project, object.file);
      return text ?? (isUnread ? words.say('list.definitions.notLoaded') : undefined);
    }

    const names = entries.map(({ name, objects }) => ({
      name,
      definitions: objects.map((object) => ({
        ...shortened(summaryOf(context, object)),
        link: link(`${object.file}:${object.line}`, context.urls.object(object), whenDefined(words, object)),
        kind: object.kind,
        verdict: verdictOn(object),
      })),
    }));
    const legend = legendFor(
      words,
      names.flatMap(({ definitions }) => definitions),
    );
    return { form: 'definitions', legend, columns: columnTitles(words, 'name', 'definitions'), names };
  },

  searchEntry({ project, words }, { objects }) {
    const main = mainOf(project, objects);
    return {
      kind: objects.some((object) => isShown(object, project.options)) ? 'several' : 'hidden',
      signature: main && displayName(main),
      summary: `${words.say('search.definitions', { count: objects.length })} ${main?.doc?.summary ?? ''}`,
    };
  },
};

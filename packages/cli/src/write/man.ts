import { posix } from 'node:path';
import { visit } from 'unist-util-visit';
import { groupBy } from '#queries';
import { type Chapter, clipped, type Manual, placeOf, shortHash } from '#render';
import type { Files } from '../output/sync.js';
import { toRoff } from './roff.js';

const INDEX = 'spec-macros';

/** Man pages share one folder, and one name space with the system's. A file keeps its name if it can. */
function pageNames(chapters: Chapter[]): Map<string, string> {
  const wanted = ({ name, kind }: Chapter): string => {
    if (kind === 'file') return posix.basename(name);
    return kind === 'list' && name === 'index' ? INDEX : `${INDEX}-${posix.basename(name)}`;
  };
  const namesakes = groupBy(chapters, (chapter) => wanted(chapter).toLowerCase());
  return new Map(
    chapters.map((chapter) => {
      const short = wanted(chapter);
      const isOwn = chapter.kind === 'list' || namesakes.get(short.toLowerCase())?.length === 1;
      return [chapter.name, isOwn ? short : `${short}-${shortHash(chapter.name)}`];
    }),
  );
}

export function writeMan({ title, chapters }: Manual): Files {
  const names = pageNames(chapters);
  return new Map(
    chapters.map((chapter) => {
      const name = names.get(chapter.name) ?? '';
      const linked = new Set([INDEX]);
      const tree = name === INDEX ? structuredClone(chapter.tree) : chapter.tree;
      visit(tree, 'link', (link) => {
        const place = placeOf(link.url, chapter.name);
        const other = place && 'chapter' in place && names.get(place.chapter);
        if (!other) return;
        if (chapter.kind !== 'list') linked.add(other);
        // The contents tell what to type after `man`.
        else if (name === INDEX) link.children = [{ type: 'text', value: `${other}(7)` }];
      });
      linked.delete(name);
      const summary = chapter.kind === 'file' ? clipped(chapter.summary, 160) || 'SPEC macros' : chapter.title;
      const page = { name, summary, manual: title, body: tree.children.slice(1), seeAlso: [...linked].sort() };
      return [`${name}.7`, toRoff({ ...page, section: '7' })];
    }),
  );
}

import { diffProjects, type Hunk } from '#checks';
import { type ChangeEntry, type ChangePhrase, type ChangeTarget, changesContent, escapeHtml } from '#render';
import { fileAt } from '#semantics';
import type { Instance } from '../instance.js';
import type { Site } from '../site.js';
import type { ChangePhraseView, ChangesPageView, DifferenceView } from './types.js';

/** A rewritten tree would make a page too heavy to open. The source pages have the lines that are left out. */
export const MAX_LINES = { difference: 300, page: 10_000 };

function hrefOf({ project, urls }: Pick<Instance, 'project' | 'urls'>, label: string, target: ChangeTarget): string {
  const { file, line, anchor } = target;
  const object = fileAt(project, file)?.objects.find((each) => each.anchor === anchor);
  if (object) return urls.object(object);
  return label === file ? urls.file(file) : urls.source(file, line);
}

/** The first `count` lines of the hunks. */
function firstLines(hunks: Hunk[], count: number): Hunk[] {
  let left = count;
  return hunks.flatMap((hunk) => {
    const lines = hunk.lines.slice(0, left);
    left -= lines.length;
    return lines.length > 0 ? [{ lines }] : [];
  });
}

/** How a version's macros differ from those of the one before it. Each name leads to the version that has it. */
export function toChangesPage(site: Site, previous: Instance): ChangesPageView {
  const { summary, sections } = changesContent(diffProjects(previous.project, site.project), site.words);
  const toPhrase = (phrase: ChangePhrase): ChangePhraseView =>
    phrase.map((part) => {
      if (typeof part === 'string' || 'quote' in part) return part;
      const { code, at } = part;
      return { code, href: at && hrefOf(at.side === 'old' ? previous : site, code, at) };
    });
  let linesLeft = MAX_LINES.page;
  function toDifference({ of, label, hunks }: ChangeEntry['differences'][number]): DifferenceView {
    const count = hunks.reduce((sum, { lines }) => sum + lines.length, 0);
    const shown = Math.min(count, MAX_LINES.difference, linesLeft);
    linesLeft -= shown;
    return { of, label, hunks: firstLines(hunks, shown), more: count - shown };
  }
  const since = previous.frozen?.label ?? '';
  return {
    title: site.words.say('changes.title', { version: since }),
    description: summary,
    toc: sections.map(({ id, title }) => ({ id, value: escapeHtml(title), level: 2 })),
    old: { label: since, href: previous.urls.home },
    new: { label: site.label ?? '', href: site.urls.home },
    sections: sections.map(({ id, title, entries }) => ({
      anchor: id,
      title,
      entries: entries.map(({ head, lines, differences }) => ({
        head: toPhrase(head),
        lines: lines.map(toPhrase),
        differences: differences.map(toDifference),
      })),
    })),
  };
}

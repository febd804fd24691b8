import { posix } from 'node:path';
import { groupBy, type LoadEdge } from '#model';
import { clipped, escapeHtml, link, loadLink } from '#render';
import type { Site } from '../site.js';
import type { LoadingPageView } from './types.js';

type Tree = LoadingPageView['trees'][number];

export function toLoadingPage(site: Site): LoadingPageView {
  const { urls, layout } = site;
  const { loads, entries } = site.project.analysis;
  const byFile = groupBy(loads, ({ file }) => file);
  const drawn = new Set<string>();

  function toTree(root: string): Tree {
    const rows: Tree['rows'] = [{ ...link(root.split('/').slice(-2).join('/'), urls.file(root)), depth: 0 }];
    const pending: { edge: LoadEdge; depth: number }[] = [];
    function open(path: string, depth: number): void {
      drawn.add(path);
      for (const edge of byFile.get(path)?.toReversed() ?? []) pending.push({ edge, depth });
    }
    open(root, 1);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { edge, depth } = next;
      const { label, href, note } = loadLink(site, edge);
      const isRepeat = edge.target !== null && drawn.has(edge.target) && byFile.has(edge.target);
      const notes = [
        edge.macro && `when ${edge.macro.name} runs`,
        edge.isConditional && !edge.macro && 'under a condition',
        note,
        isRepeat && 'drawn above',
      ].filter(Boolean);
      rows.push({ label: clipped(label, 80), href, note: clipped(notes.join('; '), 120) || undefined, depth });
      if (edge.target && !isRepeat) open(edge.target, depth + 1);
    }
    return { anchor: `from-${layout.routes.get(root)?.replaceAll('/', '-')}`, isEntry: entries.includes(root), rows };
  }

  const loaded = new Set(loads.flatMap(({ file, target }) => (target === file ? [] : [target])));
  const tops = [...byFile].filter(([path]) => !loaded.has(path)).sort(([, a], [, b]) => b.length - a.length);
  // The last group is only reached by files that load one another in a ring.
  const roots = [...entries, ...tops.map(([path]) => path), ...byFile.keys()];
  const trees = roots.flatMap((root) => (drawn.has(root) ? [] : [toTree(root)]));
  return {
    title: 'Loading',
    description: 'Which file loads which, through qdo, do, qdofile, dofile, need and jtdo.',
    toc: trees.map(({ anchor, rows }) => ({
      id: anchor,
      value: escapeHtml(posix.basename(rows[0]?.label ?? '')),
      level: 2,
    })),
    trees,
  };
}

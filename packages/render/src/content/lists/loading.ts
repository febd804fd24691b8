import { groupBy } from '#queries';
import { allLoads, type LoadEdge, type Project, startUpOf } from '#semantics';
import { link, type RenderContext } from '../../context.js';
import { routesOf } from '../../slugs.js';
import { clipped } from '../../words.js';
import { loadLink } from '../places.js';
import type { List, ListEntry, TreeContent } from './types.js';

interface Branch {
  edge: LoadEdge;
  depth: number;
  /** The file's own loads stand higher up on the page, and are not shown again. */
  isRepeat: boolean;
}

/** `name` is the path of the file at the top. */
type Tree = ListEntry & { branches: Branch[] };

function findTrees(project: Project): Tree[] {
  const [loads, { entries }] = [allLoads(project), startUpOf(project)];
  const routes = routesOf(project.root);
  const byFile = groupBy(loads, ({ file }) => file);
  const opened = new Set<string>();

  function toTree(top: string): Tree {
    const branches: Branch[] = [];
    const pending: Omit<Branch, 'isRepeat'>[] = [];
    function open(path: string, depth: number): void {
      opened.add(path);
      for (const edge of byFile.get(path)?.toReversed() ?? []) pending.push({ edge, depth });
    }
    open(top, 1);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { target } = next.edge;
      const isRepeat = target !== null && opened.has(target) && byFile.has(target);
      branches.push({ ...next, isRepeat });
      if (target && !isRepeat) open(target, next.depth + 1);
    }
    // A tree refers to those above it, so all count as no rows and stay on one page.
    return { name: top, anchor: `from-${routes.get(top)?.replaceAll('/', '-')}`, rows: 0, branches };
  }

  const loaded = new Set(loads.flatMap(({ file, target }) => (target === file ? [] : [target])));
  const neverLoaded = [...byFile].filter(([path]) => !loaded.has(path)).sort(([, a], [, b]) => b.length - a.length);
  // Files that load one another in a ring are in neither of the first two groups.
  const tops = [...entries, ...neverLoaded.map(([path]) => path), ...byFile.keys()];
  return tops.flatMap((top) => (opened.has(top) ? [] : [toTree(top)]));
}

function toRow(context: RenderContext, { edge, depth, isRepeat }: Branch): TreeContent['rows'][number] {
  const { words } = context;
  const { label, href, note } = loadLink(context, edge);
  const notes = [
    edge.macro && words.say('link.whenRuns', { macro: edge.macro.name }),
    edge.isConditional && !edge.macro && words.say('list.loading.conditional'),
    note,
    isRepeat && words.say('list.loading.repeat'),
  ].filter(Boolean);
  return { label: clipped(label, 80), href, note: clipped(notes.join('; '), 120) || undefined, depth };
}

export const LOADING: List<Tree> = {
  name: 'loading',
  title: 'Loading',
  description: 'Which file loads which, through qdo, do, qdofile, dofile, need, jdo and jtdo.',
  entries: (project) => (allLoads(project).length > 0 ? findTrees(project) : []),
  content: (context, trees) => ({
    form: 'trees',
    trees: trees.map(({ name: path, anchor, branches }) => {
      const { entries, isGuess } = startUpOf(context.project);
      const isEntry = entries.includes(path);
      const top = { ...link(path.split('/').slice(-2).join('/'), context.urls.file(path)), depth: 0 };
      const rows = [top, ...branches.map((branch) => toRow(context, branch))];
      return {
        anchor,
        isEntry,
        mark: isEntry ? context.words.say(isGuess ? 'list.loading.startUpGuessed' : 'list.loading.startUp') : undefined,
        rows,
      };
    }),
  }),
};

import type { Project } from '#semantics';
import { LISTS } from './content/lists/index.js';
import { paginate } from './paginate.js';
import { routesOf } from './slugs.js';

/** Which page of a site holds what. */
export interface SiteLayout {
  /** By path in the tree, the route of each folder, file and page. */
  routes: Map<string, string>;
  /** A long list runs over several pages, which count from 0. */
  findEntry(list: string, name: string): { page: number; anchor: string } | undefined;
}

export function layOut(project: Project): SiteLayout {
  const lists = new Map(
    LISTS.filter(({ isLinkTarget }) => isLinkTarget).map((list) => {
      const entries = paginate(list.entries(project, [])).flatMap((onPage, page) =>
        onPage.map(({ name, anchor }) => [name, { page, anchor }] as const),
      );
      return [list.name, new Map(entries)];
    }),
  );
  return { routes: routesOf(project.root), findEntry: (list, name) => lists.get(list)?.get(name) };
}

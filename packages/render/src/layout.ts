import { query } from '#queries';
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

const placesInList = query((project: Project, name: string) => {
  const entries = LISTS.find((list) => list.name === name && list.isLinkTarget)?.entries(project, []) ?? [];
  return new Map(
    paginate(entries).flatMap((onPage, page) =>
      onPage.map((entry) => [entry.name, { page, anchor: entry.anchor }] as const),
    ),
  );
});

/** The key is the list's name, a space and the entry's name. A page that links to one entry depends on no other. */
const placeOfEntry = query((project: Project, key: string) => {
  const space = key.indexOf(' ');
  return placesInList(project, key.slice(0, space)).get(key.slice(space + 1));
});

export function layOut(project: Project): SiteLayout {
  return { routes: routesOf(project.root), findEntry: (list, name) => placeOfEntry(project, `${list} ${name}`) };
}

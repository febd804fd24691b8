import { posix } from 'node:path';
import {
  clipped,
  escapeHtml,
  type List,
  type ListContent,
  type ListEntry,
  letterOf,
  link,
  listTexts,
  NAMES,
  PVS,
  paginate,
} from '#render';
import type { Site } from '../site.js';
import { toChainEditView } from './parts.js';
import type {
  ChainEditView,
  ChainsPageView,
  DefinitionsPageView,
  DevicesPageView,
  Link,
  ListPageView,
  LoadingPageView,
  NamesPageView,
  PvsPageView,
  TocItem,
} from './types.js';

/** One page of a list. Its view is made on demand. */
export interface ListPage {
  url: string;
  title: string;
  component: string;
  view(): ListPageView;
}

type AnyListView =
  | (ListPageView & ListContent & { form: 'terms' })
  | PvsPageView
  | DevicesPageView
  | NamesPageView
  | DefinitionsPageView
  | ChainsPageView
  | (ListPageView & LoadingPageView);

/** The theme component that shows each form of list. */
const COMPONENTS: Record<ListContent['form'], string> = {
  terms: 'SpecTermsPage',
  devices: 'SpecDevicesPage',
  names: 'SpecNamesPage',
  definitions: 'SpecDefinitionsPage',
  chains: 'SpecChainsPage',
  trees: 'SpecLoadingPage',
};

const tocItem = (id: string, title: string): TocItem => ({ id, value: escapeHtml(title), level: 2 });

/** For each letter of the index, a link to the first page that has it. */
function letterLinks({ urls }: Site, list: List, pages: ListEntry[][]): Link[] {
  const links = new Map<string, Link>();
  for (const [page, entries] of pages.entries()) {
    for (const { name, anchor } of entries)
      if (!links.has(anchor)) links.set(anchor, link(letterOf(name), `${urls.list(list.name, page)}#${anchor}`));
  }
  return [...links.values()];
}

function toChainsView(site: Site, frame: ListPageView, { chains }: ListContent & { form: 'chains' }): ChainsPageView {
  const toView = ({ summary, ...edit }: (typeof chains)[number]['pieces'][number]): ChainEditView => ({
    ...toChainEditView(site, edit),
    doc: summary ? `<p>${escapeHtml(summary)}</p>` : undefined,
  });
  return {
    ...frame,
    toc: chains.map(({ name }) => tocItem(name, name)),
    chains: chains.map((chain) => ({ ...chain, pieces: chain.pieces.map(toView), changes: chain.changes.map(toView) })),
  };
}

/** The PVs have a component of their own, which a site may have swizzled. Its rows are terms under another name. */
function toPvsView(frame: ListPageView, { columns, terms }: ListContent & { form: 'terms' }): PvsPageView {
  return { ...frame, columns, pvs: terms.map((term) => ({ ...term, isPattern: term.mark ? true : undefined })) };
}

/** A list with no entries has no pages. The index is the exception, since links may lead to it regardless. */
export function toListPages(site: Site, list: List): ListPage[] {
  const { urls, project, words, declarations } = site;
  const entries = list.entries(project, declarations);
  if (entries.length === 0 && list !== NAMES) return [];
  const pages = paginate(entries);
  // As in a dictionary, each page is known by its first and last entry.
  const ranges = pages.map((onPage) =>
    [onPage[0], onPage.at(-1)].map((end) => clipped(end?.name ?? '', 24)).join(' – '),
  );

  function toView(frame: ListPageView, content: ListContent): AnyListView {
    switch (content.form) {
      case 'terms':
        return list === PVS ? toPvsView(frame, content) : { ...frame, ...content };
      case 'devices':
        return { ...frame, ...content, toc: content.sections.map(({ anchor, title }) => tocItem(anchor, title)) };
      case 'names':
        return { ...frame, ...content, letters: letterLinks(site, list, pages) };
      case 'definitions':
        return { ...frame, ...content };
      case 'chains':
        return toChainsView(site, frame, content);
      case 'trees': {
        const toc = content.trees.map(({ anchor, rows }) => tocItem(anchor, posix.basename(rows[0]?.label ?? '')));
        return { ...frame, ...content, toc };
      }
    }
  }

  const component = list === PVS ? 'SpecPvsPage' : COMPONENTS[list.content(site, []).form];
  const texts = listTexts(words, list);
  return pages.map((onPage, page) => {
    const isSplit = pages.length > 1;
    const title = isSplit
      ? words.say('list.page', { title: texts.title, page: page + 1, pages: pages.length })
      : texts.title;
    const volumes = isSplit
      ? ranges.map((range, at) => link(range, at === page ? null : urls.list(list.name, at)))
      : [];
    const frame = { title, description: texts.description, toc: [], volumes };
    return { url: urls.list(list.name, page), title, component, view: () => toView(frame, list.content(site, onPage)) };
  });
}

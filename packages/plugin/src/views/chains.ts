import { BUILTINS, type Chain, type ChainEdit } from '#model';
import { definitionLink, escapeHtml, link, placeLinks } from '#render';
import type { Site } from '../site.js';
import { toChainEditView } from './chain-edit.js';
import { toRelationViews } from './placement.js';
import type { ChainEditView, ChainsPageView } from './types.js';
import { toListPages, type Volume } from './volumes.js';

function toChainView(site: Site, { name, pieces, changes }: Chain): ChainsPageView['chains'][number] {
  const help = BUILTINS.get(name)?.url;
  const plain = (site.resolver.definitions.get(name) ?? []).filter(({ kind }) => kind === 'def' || kind === 'rdef');
  const toView = (edit: ChainEdit): ChainEditView => {
    const summary = edit.object?.doc?.summary;
    return { ...toChainEditView(site, edit), doc: summary ? `<p>${escapeHtml(summary)}</p>` : undefined };
  };
  const relations = toRelationViews([
    { label: 'Called by', links: placeLinks(site, site.project.analysis.callers.get(name), null) },
    { label: 'Also a def or rdef in', links: plain.map((object) => definitionLink(site, object, '')) },
    { label: 'Mentioned in', links: site.mentions.get(name) ?? [], isProse: true },
    { label: 'Part of SPEC', links: help ? [link('Vendor’s help', help)] : [], isProse: true },
  ]);
  return { name, relations, pieces: pieces.map(toView), changes: changes.map(toView) };
}

export function toChainsPages(site: Site): Volume<ChainsPageView>[] {
  const description =
    'Macros that are put together from cdef pieces, in the order in which SPEC runs them. A piece is there only once its file is read, or its macro has run.';
  return toListPages(site, { name: 'chains', title: 'Chains', description, volumes: site.layout.chains }, (volume) => ({
    toc: volume.map(({ name }) => ({ id: name, value: escapeHtml(name), level: 2 })),
    chains: volume.map((chain) => toChainView(site, chain)),
  }));
}

import { whenHookRuns } from '#language';
import { allChains, type Chain, type ChainEdit } from '#semantics';
import type { RenderContext } from '../../context.js';
import { chainEditContent } from '../chain-edit.js';
import { nameRelations } from '../relations.js';
import type { ChainContent, List, ListEntry } from './types.js';

export function chainContent(context: RenderContext, { name, pieces, changes }: Chain): ChainContent {
  const withSummary = (edit: ChainEdit): ChainContent['pieces'][number] => ({
    ...chainEditContent(context, edit),
    summary: edit.object?.doc?.summary ?? '',
  });
  return {
    name,
    relations: nameRelations(context, 'chain', name),
    note: pieces.length === 0 ? [context.words.say('list.chains.empty')] : undefined,
    pieces: pieces.map(withSummary),
    changes: changes.map(withSummary),
  };
}

export const CHAINS: List<ListEntry & Chain> = {
  name: 'chains',
  title: 'Chains',
  description:
    'Macros that are put together from cdef pieces, in the order in which SPEC runs them. A piece is there only once its file is read, or its macro has run.',
  isLinkTarget: true,
  entries: (project) =>
    allChains(project).chains.map((chain) => ({
      ...chain,
      anchor: chain.name,
      rows: 2 + chain.pieces.length + chain.changes.length,
    })),
  content: (context, chains) => ({ form: 'chains', chains: chains.map((chain) => chainContent(context, chain)) }),
  searchEntry({ words }, { name, pieces }) {
    const when = whenHookRuns(name);
    const summary = words.count('search.chain', pieces.length) + (when ? ` ${words.say('search.hook', { when })}` : '');
    return { kind: 'chain', summary };
  },
};

import { groupBy } from '#queries';
import { allChainEdits, type ChainEdit } from '#semantics';
import { defineRule } from './check.js';

/** Whether a key that is computed at run time could turn out to be `key`. */
function couldAdd({ keyPattern }: ChainEdit, key: string): boolean {
  return keyPattern !== null && key.startsWith(keyPattern.prefix) && key.endsWith(keyPattern.suffix);
}

export const cdefKeyNeverAdded = defineRule({
  id: 'cdef-key-never-added',
  level: 'warning',
  group: 'Code and docs that disagree',
  meaning: 'A cdef deletes, disables or enables a key that nothing adds.',
  *check({ project }) {
    const chainEdits = allChainEdits(project);
    const additions = chainEdits.filter(({ action }) => action === 'add');
    const added = new Set(additions.map(({ key }) => key));
    const computed = additions.filter(({ keyPattern }) => keyPattern !== null);
    const computedByChain = groupBy(computed, ({ chain }) => chain);
    for (const { action, chain, key, file, line, column } of chainEdits) {
      if (action === 'add' || key === null || added.has(key)) continue;
      const candidates = chain ? [computedByChain.get(chain), computedByChain.get(null)] : [computed];
      if (candidates.some((edits) => edits?.some((edit) => couldAdd(edit, key)))) continue;
      const message = `This cdef ${action}s the key "${key}", but no cdef in these files adds that key. Correct its spelling, or remove the call unless a file elsewhere adds it.`;
      yield { file, line, column, message };
    }
  },
});

import { expect, test } from 'vitest';
import { loadTree } from '../../../../test/support/tree.js';

const file = (macro: string, own = ''): string => `# Macros of beamline 7\n${own}\nglobal X\n\ndef ${macro} ''\n`;

async function summariesOf(tree: Record<string, string>) {
  return (await loadTree(tree)).files.map(({ doc }) => doc?.summary);
}

test('a sentence that heads three unrelated files is replaced by the next, or dropped', async () => {
  const tree = { 'a.mac': file('a', '# Drives the pump.\n'), 'b.mac': file('b'), 'c.mac': file('c') };
  expect(await summariesOf(tree)).toEqual(['Drives the pump.', '', '']);
});

test('copies and versions of one file keep the sentence that they share', async () => {
  const tree = { 'a.mac': file('a'), 'a_old.mac': file('a'), 'old/a.mac': file('b') };
  expect(new Set(await summariesOf(tree))).toEqual(new Set(['Macros of beamline 7']));
});

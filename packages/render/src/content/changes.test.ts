import { expect, test } from 'vitest';
import { diffProjects } from '#checks';
import { type Files, loadTree } from '../../../../test/support/tree.js';
import type { ChangePhrase } from './change-phrases.js';
import { changesContent } from './changes.js';

const textOf = (phrase: ChangePhrase) => phrase.map((part) => part.code ?? part.quote ?? part).join('');

/** By section: the head and the lines of each entry. */
async function report(old: Files, now: Files) {
  const { sections } = changesContent(diffProjects(await loadTree(old), await loadTree(now)));
  return Object.fromEntries(
    sections.map(({ id, entries }) => [id, entries.map(({ head, lines }) => [head, ...lines].map(textOf))]),
  );
}

test('what breaks a batch file comes first', async () => {
  const same = { 'b.mac': "def caller 'alpha'", 'night.do': 'zeta\n' };
  const found = await report({ ...same, 'a.mac': "def alpha 'wa'\ndef zeta 'wh'" }, same);
  expect(Object.entries(found)).toEqual([
    [
      'breaks',
      [
        ['zeta is removed', 'night.do:1: zeta'],
        ['alpha is removed', "b.mac:1, in caller: def caller 'alpha'"],
      ],
    ],
    ['removed', [['The file a.mac', 'alpha, zeta']]],
  ]);
});

test('macros that change in the same way through a call share an entry', async () => {
  const files = (motor: string) => ({ 'a.mac': `def out 'umv ${motor} 1'\ndef a 'out; wa'\ndef b 'out; wh'` });
  expect(await report(files('samx'), files('samz'))).toEqual({
    effects: [['out in a.mac:1', 'Now moves the motor samz', 'No longer moves the motor samx']],
    'effects-through-calls': [
      ['a, b', 'Now moves the motor samz, through out', 'No longer moves the motor samx, through out'],
    ],
  });
});

test('a moved file, and a folder of backups, are each told once', async () => {
  const text = "def a 'wa'\ndef b 'wh'";
  const backups = Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [`old/${number}.mac`, `${text} # ${number}`]));
  expect(await report({ 'a.mac': text, ...backups }, { 'lib/a.mac': text })).toEqual({
    moved: [['The file a.mac is now lib/a.mac']],
    copies: [['Removed from 6 files below old/', 'a, b']],
  });
});

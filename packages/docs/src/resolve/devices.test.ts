import { expect, test } from 'vitest';
import { findBrokenReferences } from '#checks';
import { findCodeLinks } from '#semantics';
import { loadTree } from '../../../../test/support/tree.js';
import { createResolver } from './resolver.js';

const FILES = {
  'a.mac': `def go 'umv samx 1; p S[mon], epics_get("bl7:gain.VAL"), "samx"'`,
  config: 'VM_EPICS_M1 = bl7: 8\nMOT000 = EPICS_M2:0/1 1 1 1 1 0 1 0 0x003 tth Two Theta',
};

test.each([
  ['motor', 'samx', 'motor samx'],
  ['motor', 'tth', 'motor tth'],
  ['counter', 'mon', 'counter mon'],
  ['pv', 'bl7:gain', 'pv bl7:gain.VAL'],
  ['pv', 'bl7:m1', 'motor tth'],
  ['pv', 'bl7:m1.RBV', 'motor tth'],
] as const)('the %s %s is the %s', async (role, target, found) => {
  const [kind, name] = found.split(' ');
  expect(createResolver(await loadTree(FILES)).resolve({ kind: role, target })).toEqual({ type: 'device', kind, name });
});

test('a broken role says what was meant, in Markdown and in reST', async () => {
  const project = await loadTree({
    ...FILES,
    'README.md': ':spec-motor[samx] :spec-motor[sanx] :spec-counter[tth] :spec-def[mon]',
    'guide.rst': ':spec:counter:`mon` :spec:pv:`bl7:m2` :spec:motor:`the arm <nowhere>`',
  });
  expect(project.diagnostics).toEqual([]);
  expect(findBrokenReferences(project, createResolver(project)).map(({ message }) => message)).toEqual([
    'There is no motor "sanx". Did you mean "samx"?',
    'There is no counter "tth". It is a motor: use that role.',
    'There is no macro "mon". It is a counter: use that role.',
    'There is no PV "bl7:m2". Did you mean "bl7:m1"?',
    'There is no motor "nowhere". Correct the name, or add it to "ignoreReferences".',
  ]);
});

test('a mnemonic in code links to its motor or counter, and one in a string does not', async () => {
  const project = await loadTree(FILES);
  const links = findCodeLinks(project, project.files[0]).filter(({ type }) => type === 'motor' || type === 'counter');
  expect(links).toMatchObject([
    { type: 'motor', name: 'samx', start: 12 },
    { type: 'counter', name: 'mon' },
  ]);
});

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createLoader, toModel } from '#workspace';
import { type Files, loadTree, makeTree, writeFiles } from '../../../../test/support/tree.js';
import type { ModelOptions } from '../model/options.js';

const RUN = 'umv sx 1\nascan th 0 2 20 1\n';
const LIBRARY = "def hot 'te 300'\ndef picture 'ct $1'\n";
const manyMacros = Array.from({ length: 12 }, (_, index) => `def m${index} 'ascan th 0 ${index} 9 1'\n`).join('');

async function kindsOf(files: Files, options?: Partial<ModelOptions>): Promise<Record<string, string>> {
  const model = toModel(await loadTree(files, options));
  return Object.fromEntries(model.files.map(({ path, kind }) => [path, kind]));
}

describe('a .mac file', () => {
  test.each([
    ['moves and scans', RUN],
    ['one scan after many settings', `${'x = 1\n'.repeat(40)}qdo a.mac\nqdo b.mac\ndscan th -1 1 20 x\n`],
    ["only the site's macros", 'hot\npicture 5\ncold\npicture 5\n'],
    ["a loop round a site's macro", 'for (i = 0; i < 9; i++) { picture i }\n'],
    ['a macro that it then runs', "def night '{ umv sx 1; ct 5 }'\nnight\n"],
    ['a few macros beside its scans', `${LIBRARY}${RUN}`],
  ])('with %s is a batch file', async (_, text) => {
    expect(await kindsOf({ 'a.mac': text })).toEqual({ 'a.mac': 'batch' });
  });

  test.each([
    ['macros', manyMacros],
    ['macros and one count', `${manyMacros}ct 1\n`],
    ['loads', 'qdo a.mac\nneed b\nqdofile("c.mac")\nnewfile x\nwelcome\n'],
    ['globals and parameters', 'global A B\nA = 1\nspec_par("x", 1)\nepics_put("a:b", 1)\nplotselect det\nwa\n'],
    ["the site's set-up macros", 'mcasetup 1 2\nset_gain 5\nshutter_on\nccd_init()\nuse_pilatus\n'],
    ['a macro that sets it up', "def oven_setup '{ te 20; umv sx 0 }'\noven_setup\n"],
    ['macros that call each other in a cycle', "def a 'b'\ndef b 'a'\na\n"],
  ])('with %s is a macro file', async (_, text) => {
    expect(await kindsOf({ 'a.mac': text })).toEqual({ 'a.mac': 'macro' });
  });
});

describe('a file with another ending', () => {
  test.each([
    ['night.txt', RUN],
    ['night', RUN],
    ['night.spec', `# Films\r\ncomment "the first of the films"\r\nshutter on\r\n${RUN}`],
    ['own.txt', 'hot\npicture 5\npicture 10\n'],
    ['elsewhere.txt', 'saxs_measure 10 "water"\nnext_sample\nsaxs_measure 10 "milk"\n'],
    ['long.txt', RUN.repeat(2000)],
  ])('%s is read as a batch file', async (name, text) => {
    expect(await kindsOf({ 'lib.mac': LIBRARY, [name]: text })).toEqual({ 'lib.mac': 'macro', [name]: 'batch' });
  });

  test.each<[string, string | Uint8Array]>([
    ['README.txt', `These are the macros of the beamline.\nTo align, type this:\n\n${RUN}\nIt's done when it beeps.\n`],
    ['notes.txt', 'Monday\nascan th 0 2 20 1\nlooks good\nTuesday\nno beam\n'],
    ['session.txt', '12.SPEC> ascan th 0 2 20 1\nTotal 21 points\n13.SPEC> umv th 1\n'],
    ['numbers.txt', '# th det\n1.0 20\n1.1 25\n'],
    ['edges.txt', 'Fe 7.112 0.7\nCu 8.979 0.9\nZn 9.659 1.0\n'],
    ['scans.txt', 'scan_001 1.0 2\nscan_002 1.5 2\nscan_003 2 2\n'],
    ['totals.txt', 'counts 100\nmeasured 20\n'],
    ['requirements.txt', 'numpy\nsphinx_rtd_theme\nscandir\n'],
    ['settings.txt', 'speed = 1\ncount = 2\n'],
    ['tidy', 'mv old new\nmv a b\n'],
    ['script', `#!/bin/sh\n${RUN}`],
    ['exported.do.txt', `exported.do\n===========\n${RUN.repeat(30)}`],
    ['site/-/files/night-do.txt', RUN],
    ['night.mac.old', RUN],
    ['night.log', RUN],
    ['empty.txt', ''],
    ['latin.txt', Buffer.from('Größe der Probe\n', 'latin1')],
    ['binary.txt', new Uint8Array(100).fill(1)],
    ['huge.txt', 'x'.repeat(5 * 2 ** 20)],
  ])('%s is skipped without a message', async (name, text) => {
    const { files, diagnostics } = await loadTree({ 'lib.mac': LIBRARY, [name]: text });
    expect(files.map(({ path }) => path)).toEqual(['lib.mac']);
    expect(diagnostics).toEqual([]);
  });

  test('is classified again when it or the macros that it calls change', async () => {
    const path = makeTree({ 'lib.mac': '', 'own.txt': 'hot\npicture 5\n', 'notes.txt': 'Nothing yet.' });
    const { load } = createLoader({ path });
    const paths = async () => (await load()).files.map((file) => file.path);
    const first = await load();
    writeFiles(path, { 'notes.txt': 'Still nothing.' });
    expect(await load()).toBe(first);
    writeFiles(path, { 'lib.mac': LIBRARY, 'a.txt': RUN });
    expect(await paths()).toEqual(['a.txt', 'lib.mac', 'own.txt']);
    writeFiles(path, { 'a.txt': 'This is no longer a run.' });
    rmSync(join(path, 'own.txt'));
    expect(await paths()).toEqual(['lib.mac']);
  });
});

describe('the options', () => {
  const files = { 'a.mac': RUN, 'b.txt': RUN, 'c.do': RUN, 'runs/d.mac': 'x = 1\n', 'runs/e.log': 'go\n' };

  test("a user's own include reads nothing else", async () => {
    expect(await kindsOf(files, { include: ['*.mac'] })).toEqual({ 'a.mac': 'batch' });
  });

  test('batch decides either way, and exclude comes first', async () => {
    const options = { batch: ['runs/**', '!*.{mac,txt,do}'], exclude: ['**/d.mac'] };
    expect(await kindsOf(files, options)).toEqual({ 'a.mac': 'macro', 'c.do': 'macro', 'runs/e.log': 'batch' });
    expect(await kindsOf(files, { batch: ['**/d.mac'] })).toMatchObject({ 'runs/d.mac': 'batch' });
  });
});

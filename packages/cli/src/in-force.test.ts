import { expect, test } from 'vitest';
import { makeTree } from '../../../test/support/tree.js';
import { call } from '../test/call.js';

const TREE = {
  'site.mac': 'qdo first.mac\nqdo tuning.mac',
  'archive.mac': "def tune 'umv retired 0'",
  'first.mac': "def tune 'umv early 0'\ndef align 'tune'",
  'tuning.mac': "def tune 'umv arm 0'",
  'night.do': 'tune',
};

async function entriesOf(files, ...flags) {
  const { stdout } = await call(makeTree(files), 'show', 'tune', '.', ...flags);
  return stdout
    .split(/^tune$/m)
    .slice(1)
    .map((entry) => entry.replace(/\s+/g, ' '));
}

async function movesOf(files, name) {
  const { files: read } = JSON.parse((await call(makeTree(files), 'json', '.')).stdout);
  return read.flatMap((file) => [{ ...file, name: file.path }, ...file.objects]).find((each) => each.name === name)
    .moves;
}

test('the definition in force comes first and has the callers, and the others say why they are not', async () => {
  const [first, ...others] = await entriesOf(TREE);
  expect(first).toMatch(
    /^ def, tuning.mac:1 .*In force after start-up: this one \(a guess, from site.mac\).*Called by: align, night.do:1/,
  );
  expect(others).toEqual([
    expect.stringContaining('def, not loaded at start-up, archive.mac:1'),
    expect.stringContaining('def, overridden at start-up, first.mac:1'),
  ]);
  expect(others.join()).not.toContain('Called by');
  expect([await movesOf(TREE, 'align'), await movesOf(TREE, 'night.do')]).toEqual([['arm'], ['arm']]);
});

test('with --entry it is no guess', async () => {
  expect((await entriesOf(TREE, '--entry', 'site.mac')).join()).not.toContain('guess');
});

test('a definition that may still be loaded is followed too', async () => {
  const files = { ...TREE, 'tuning.mac': `${TREE['tuning.mac']}\ndef revert 'qdo archive.mac'` };
  expect((await entriesOf(files))[1]).toContain('may be in force instead, archive.mac:1');
  expect(await movesOf(files, 'align')).toEqual(['arm', 'retired']);
  expect(await movesOf({ ...TREE, 'night.do': 'qdo archive.mac\ntune' }, 'night.do')).toContain('retired');
});

test('a load at start-up whose name is computed may bring any definition', async () => {
  const files = { ...TREE, 'site.mac': `${TREE['site.mac']}\nqdofile(sprintf("%s.mac", SPEC))` };
  expect(await movesOf(files, 'align')).toContain('retired');
});

test("one user's spec.mac only may override the site's macros, and a file named as old is no start-up", async () => {
  expect(await movesOf({ ...TREE, 'users/one/spec.mac': "def tune 'umv mine 0'" }, 'align')).toEqual(['arm', 'mine']);
  expect((await entriesOf({ ...TREE, 'startup_old.mac': 'qdo archive.mac' }))[0]).toContain('this one');
});

test('a backup of the start-up is not guessed, and of two sessions neither decides', async () => {
  const session = (folder, motor) => ({
    [`${folder}/spec.mac`]: 'qdo tuning.mac',
    [`${folder}/tuning.mac`]: `def tune 'umv ${motor} 0'\ndef in_${folder} 'tune'`,
  });
  expect((await entriesOf({ ...session('now', 'th'), ...session('old', 'chi') }))[0]).toMatch(
    /now\/tuning.mac:1 .*this one/,
  );
  const two = { ...session('east', 'th'), ...session('west', 'chi') };
  expect((await entriesOf(two)).join()).not.toMatch(/in force/i);
  expect([await movesOf(two, 'in_east'), await movesOf(two, 'in_west')]).toEqual([['th'], ['chi']]);
});

test('a cycle of loads is reported only if the start-up is no guess', async () => {
  const folder = makeTree({ 'site.mac': 'qdo a.mac', 'a.mac': 'qdo site.mac' });
  expect((await call(folder, 'check', '.')).code).toBe(0);
  expect((await call(folder, 'check', '.', '--entry', 'site.mac')).code).toBe(1);
});

import { afterEach, describe, expect, test, vi } from 'vitest';
import { loadProject, toModel } from '#workspace';
import { makeTree } from '../../../test/support/tree.js';
import { call } from '../test/call.js';
import { AWKWARD, BEAMLINE } from '../test/trees.js';

const COMMANDS = ['start', 'build', 'show', 'check', 'diff', 'export', 'scaffold', 'json'];
const CONTROL = /(?!\n)\p{Cc}/u;

afterEach(() => vi.unstubAllEnvs());

test.each(COMMANDS)('%s has help with an example', async (command) => {
  const { code, stdout } = await call(makeTree(), command, '--help');
  expect(code).toBe(0);
  expect(stdout).toMatch(new RegExp(`Examples?:\n  specdoc ${command} `));
});

test.each([
  [[], 'Usage: specdoc'],
  [['chek'], 'Did you mean check?'],
  [['json', 'macros', '--show-hiden'], 'Did you mean --show-hidden?'],
  [['json', ''], 'The path is empty'],
  [['json', 'macros', '--encoding', 'klingon'], '"klingon" is not a known encoding'],
  [['json', 'macros', '--comment-styles', 'rst,esfr'], 'There is no comment style "esfr"'],
  [['build', 'macros'], "'-o, --out <dir>' not specified"],
  [['build', 'macros', '--out', 'site', '--base-url', '/../x'], 'cannot be the base URL'],
  [['build', 'macros', '--out', 'macros/align.mac'], 'is a file'],
  [['start', 'macros', '--port', 'abc'], 'from 0 to 65535'],
  [['check', 'macros', '--min-coverage', '120'], 'from 0 to 100'],
  [['export', 'macros', '--format', 'epub', '--out', 'x'], 'man, text, markdown, pdf'],
])('%j is a wrong call', async (args, message) => {
  const result = await call(makeTree(BEAMLINE), ...args);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each([['start'], ['build', '--out', 'o'], ['show', 'x'], ['check'], ['export', '--format', 'man', '--out', 'o']])(
  '%s names a missing or empty folder as the cause',
  async (...args) => {
    const folder = makeTree({ 'empty/notes.txt': '' });
    const [missing, empty] = [await call(folder, ...args, 'gone'), await call(folder, ...args, 'empty')];
    expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining('"gone" cannot be read: it does not') });
    expect(empty).toMatchObject({ code: 2, stderr: expect.stringContaining('"empty" holds no macro files') });
  },
);

describe('json', () => {
  test('prints the model, and exits 0 whatever its diagnostics', async () => {
    const folder = makeTree({ ...BEAMLINE, 'macros/open.mac': "def open '{\n" });
    const model = toModel(await loadProject({ path: 'macros' }, folder));
    expect(model.diagnostics).not.toEqual([]);
    expect(await call(folder, 'json', 'macros')).toEqual({ code: 0, stdout: `${JSON.stringify(model)}\n`, stderr: '' });
    expect((await call(folder, 'json', 'macros', '--pretty')).stdout).toBe(`${JSON.stringify(model, null, 2)}\n`);
  });

  test('passes options on, and escapes what a terminal would obey', async () => {
    const { stdout } = await call(makeTree({ ...BEAMLINE, ...AWKWARD }), 'json', 'macros', '--exclude', 'optics');
    expect(JSON.parse(stdout).files).toHaveLength(2);
    expect(stdout).not.toMatch(CONTROL);
  });
});

describe('show', () => {
  test('gives the usage, docs, place and callers', async () => {
    const { code, stdout } = await call(makeTree(BEAMLINE), 'show', 'gap_to', 'macros');
    expect(code).toBe(0);
    for (const part of ['macros/optics/slits.mac:11', 'gap_to <gap> [<wait>]', 'The opening in mm', 'by: align, park'])
      expect(stdout).toContain(part);
  });

  test.each([
    ['_settle', 'def, hidden'],
    ['GAP', 'Set by: gap_to'],
    ['user_precount', '1. Adds the piece slits'],
    ['slits.mac', 'Moves the entrance slits.'],
    ['sleep()', 'part of SPEC itself'],
  ])('finds %s from the current folder', async (name, part) => {
    expect((await call(makeTree(BEAMLINE), 'show', name)).stdout).toContain(part);
  });

  test('offers near names', async () => {
    const result = await call(makeTree(BEAMLINE), 'show', 'gapto');
    expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining('Did you mean "gap_to"?') });
  });

  test('colours only if asked, and lets no escape code of a file through', async () => {
    const folder = makeTree(AWKWARD);
    vi.stubEnv('NO_COLOR', '');
    vi.stubEnv('FORCE_COLOR', '1');
    expect((await call(folder, 'show', 'odd')).stdout).toContain('\x1b[1modd');
    vi.stubEnv('NO_COLOR', '1');
    const { stdout } = await call(folder, 'show', 'odd', '--source');
    expect(stdout).toContain('\\x1b[31m');
    expect(stdout).not.toMatch(CONTROL);
  });
});

import fs, { mkdirSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { formatDiagnostic, MAX_FILE_BYTES, MAX_FILES } from '#semantics';
import { loadTree, makeTree, writeFiles } from '../../../test/support/tree.js';
import { createLoader, loadProject } from './disk/loader.js';
import { toModel } from './json.js';

const GOOD = "def good ''\n";
const paths = (project) => project.files.map(({ path }) => path);
const faults = (project) => project.diagnostics.map(({ id, file }) => `${id} ${file}`);

describe('finding files', () => {
  test('takes .mac and .do in any case at any depth, and passes over backups and dot files', async () => {
    const names = [
      'a.mac',
      'B.MAC',
      'x/y z/1.Do',
      'a.mac~',
      '#a.mac#',
      '.#a.mac',
      '._a.mac',
      'a.mac.bak',
      '.git/c.mac',
      'data.txt',
    ];
    const project = await loadTree(Object.fromEntries(names.map((name) => [name, GOOD])));
    expect(paths(project)).toEqual(['B.MAC', 'a.mac', 'x/y z/1.Do']);
    expect(project.diagnostics).toEqual([]);
  });

  test('include and exclude', async () => {
    const files = { 'a.mac': GOOD, 'b.spec': GOOD, 'old/c.spec': GOOD };
    expect(paths(await loadTree(files, { include: ['**/*.spec'], exclude: ['old'] }))).toEqual(['b.spec']);
    expect(paths(await loadTree(files, { include: ['**/*.spec'], exclude: ['old/**'] }))).toEqual(['b.spec']);
  });

  test('several folders are told apart by as much of their names as it takes', async () => {
    const base = makeTree({ 'one/macros/a.mac': GOOD, 'two/macros/a.mac': GOOD, 'lib/a.mac': GOOD });
    const project = await loadProject({ path: ['one/macros', 'two/macros', 'lib'] }, base);
    expect(paths(project)).toEqual(['lib/a.mac', 'one/macros/a.mac', 'two/macros/a.mac']);
  });

  test('a missing or empty path is named as the cause, and the other folders are read', async () => {
    const base = makeTree({ 'full/a.mac': GOOD, 'full2/README.md': '# Nothing' });
    const project = await loadProject({ path: ['full', 'full2', 'gone'] }, base);
    expect(faults(project)).toEqual(['no-macro-files full2', 'missing-path gone']);
    expect(paths(project)).toEqual(['full/a.mac']);
  });

  test('links: a loop ends, a file is read once, and a dangling link is reported', async () => {
    const outside = makeTree({ 'shared.mac': GOOD });
    const base = makeTree({ 'tree/real/a.mac': GOOD, 'beside.mac': GOOD });
    const link = (target: string, path: string) => symlinkSync(target, join(base, 'tree', path));
    link('..', 'real/loop');
    link('..', 'up');
    link('real', 'alias');
    link('nowhere.mac', 'dangling.mac');
    link('self.mac', 'self.mac');
    link(outside, 'facility');
    const project = await loadProject({ path: 'tree' }, base);
    expect(paths(project)).toEqual(['facility/shared.mac', 'real/a.mac']);
    expect(faults(project)).toEqual(['broken-link dangling.mac', 'broken-link self.mac']);
  });

  test('past the limit on files, the rest are refused with one message', async () => {
    const names = Array.from({ length: MAX_FILES + 2 }, (_, index) => `${String(index).padStart(6, '0')}.mac`);
    const project = await loadTree(Object.fromEntries(names.map((name) => [name, ''])));
    expect(project.files).toHaveLength(MAX_FILES);
    expect(faults(project)).toEqual([`too-many-files ${names[MAX_FILES]}`]);
  });
});

describe('a bad file costs no other', () => {
  test.each([
    ['binary-file', Buffer.from(Array.from({ length: 2000 }, (_, index) => (index * 37) % 256))],
    ['not-spec', '# Run it\n/run/initialize\n/gun/energy 1 GeV\n'],
    ['not-spec', '/* roots */\nf(x) := x^2 - 1$\nr : solve(f(x), x);\n'],
    ['not-spec', '; push all\nSAVE MACRO\n  PUSH AX\n  ENDM\n'],
    ['not-spec', '* survey\nuse data, clear\nlocal n 3\nregress y x\n'],
  ])('%s: %j', async (id, content) => {
    const project = await loadTree({ 'bad.mac': content, 'good.mac': GOOD });
    expect(faults(project)).toEqual([`${id} bad.mac`]);
    expect(paths(project)).toEqual(['good.mac']);
  });

  test('an empty file, and one that only gives commands, are SPEC', async () => {
    const project = await loadTree({ 'empty.mac': '', 'run.do': 'umv th 1\nascan th 0 1 10 1\n' });
    expect([paths(project), faults(project)]).toEqual([['empty.mac', 'run.do'], []]);
  });

  test('a file over the size limit', async () => {
    const path = makeTree({ 'huge.mac': '', 'good.mac': GOOD });
    truncateSync(join(path, 'huge.mac'), MAX_FILE_BYTES * 50);
    const project = await loadProject({ path });
    expect(project.diagnostics.map(formatDiagnostic)).toEqual([
      expect.stringMatching(/^huge.mac:1:1: .*200 MB.*4 MB.*exclude/),
    ]);
    expect(paths(project)).toEqual(['good.mac']);
  });

  test('an unreadable file', async () => {
    const path = makeTree({ 'locked.mac': GOOD, 'good.mac': GOOD });
    // Permissions would not stop root, who runs CI.
    const read = fs.readFileSync;
    const spy = vi.spyOn(fs, 'readFileSync').mockImplementation((file, ...rest) => {
      if (String(file).endsWith('locked.mac')) throw Object.assign(new Error(String(file)), { code: 'EACCES' });
      return read(file, ...rest);
    });
    syncBuiltinESMExports();
    onTestFinished(() => {
      spy.mockRestore();
      syncBuiltinESMExports();
    });
    const project = await loadProject({ path });
    expect(project.diagnostics).toMatchObject([
      { id: 'unreadable-file', message: expect.stringContaining('permission is denied') },
    ]);
    expect(paths(project)).toEqual(['good.mac']);
  });

  test('a file that vanishes between the listing and the reading', async () => {
    const path = makeTree({ 'a.mac': GOOD, 'b.mac': GOOD });
    const project = await createLoader({ path }).load(() => rmSync(join(path, 'b.mac'), { force: true }));
    expect([paths(project), faults(project)]).toEqual([['a.mac'], []]);
  });

  test('a flood of faults is cut short', async () => {
    const project = await loadTree({ 'a.mac': "def a '{\n".repeat(500) });
    expect(project.diagnostics).toHaveLength(101);
    expect(project.diagnostics.at(-1).id).toBe('too-many-faults');
    expect(project.files[0].objects).toHaveLength(500);
  });
});

describe('files as people save them', () => {
  const text = `# Tilt helpers.\n\n#: Tilt by 5° – or so.\nglobal TILT \\\n    ROLL\n\n# Level the table.\ndef level '{\n    angle = $1\n    TILT = angle\n}'\n`;
  const filesOf = async (content, options = {}) => toModel(await loadTree({ 'a.mac': content }, options)).files;

  test.each([
    ['UTF-8 with a mark', iconv.encode(text, 'utf8', { addBOM: true })],
    ['UTF-16 LE', iconv.encode(text, 'utf16le', { addBOM: true })],
    ['UTF-16 BE', iconv.encode(text, 'utf16be', { addBOM: true })],
    ['UTF-16 LE without a mark', iconv.encode(text, 'utf16le')],
    ['UTF-16 BE without a mark', iconv.encode(text, 'utf16be')],
    ['Windows-1252', iconv.encode(text, 'windows-1252')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['mixed line ends', text.replace('\n\n', '\r\n\r').replace('\\\n', '\\\r\n')],
    ['trailing blanks', text.replaceAll('\n', '  \n')],
    ['tabs', text.replaceAll('    angle', '\tangle').replaceAll('    TILT', '\tTILT')],
  ])('%s', async (_, content) => {
    expect(await filesOf(content)).toEqual(await filesOf(text));
  });

  test('a guessed encoding is said to be one, unless the option settles it', async () => {
    const files = { 'a.mac': iconv.encode('\nglobal T #: Żółć.', 'windows-1250') };
    expect((await loadTree(files)).diagnostics).toMatchObject([{ id: 'guessed-encoding', severity: 'info', line: 2 }]);
    const project = await loadTree(files, { encoding: 'windows-1250' });
    expect([project.files[0].objects[0].doc.summary, project.diagnostics]).toEqual(['Żółć.', []]);
    await expect(loadTree(files, { encoding: 'klingon' })).rejects.toThrow('"klingon" is not a known encoding');
  });

  test('lines in UTF-8 stay so beside lines in a code page', async () => {
    const content = Buffer.concat([Buffer.from('global A #: In Å.\n'), iconv.encode('global B #: In µm.', 'latin1')]);
    expect((await filesOf(content))[0].objects.map(({ doc }) => doc.summary)).toEqual(['In Å.', 'In µm.']);
  });

  test('a name is the same path however its accents are composed', async () => {
    expect(paths(await loadTree({ ['détecteur.mac'.normalize('NFD')]: GOOD }))).toEqual(['détecteur.mac']);
  });
});

test('loading again reads only what changed, or depends on what changed', async () => {
  const path = makeTree({ 'a.mac': GOOD, 'b.mac': GOOD, 'page.rst': '.. include:: part.txt', 'part.txt': 'One.' });
  const loader = createLoader({ path });
  const first = await loader.load();
  mkdirSync(join(path, 'data'));
  expect(await loader.load()).toBe(first);

  writeFiles(path, { 'b.mac': "def other ''", 'part.txt': 'Two more.' });
  const second = await loader.load();
  expect(second.files[0]).toBe(first.files[0]);
  expect(second.files[1].objects[0].name).toBe('other');
  expect(JSON.stringify(second.pages[0].tree)).toContain('Two more.');
});

test('visibility and anchors', async () => {
  const text = "global go\ndef go ''\ndef Go ''\ndef go 'x'\ndef _in ''\ndef __proto__ ''\ndef constructor ''";
  const [{ objects }] = (await loadTree({ 'a.mac': text })).files;
  expect(objects.map(({ anchor, visibility }) => `${anchor} ${visibility}`)).toEqual([
    'go-3 public',
    'go public',
    'Go public',
    'go-2 public',
    '_in hidden',
    '__proto__ anonymous',
    'constructor public',
  ]);
});

test('the same input gives the same JSON, wherever it lies', async () => {
  const files = { 'b.mac': `"""See :spec:def:\`nope\`."""\n${GOOD}`, 'a/c.do': 'good' };
  const [one, two] = [await loadTree(files), await loadTree(files)].map((project) => JSON.stringify(toModel(project)));
  expect(one).toBe(two);
  expect(JSON.parse(one)).toMatchObject({
    schemaVersion: 1,
    diagnostics: [{ id: 'broken-reference', file: 'b.mac', line: 1 }],
  });
});

test('a diagnostic is one line that a terminal will not obey', () => {
  const diagnostic = {
    id: 'x',
    severity: 'error',
    file: 'a\n\x1b[2J.mac',
    line: 1,
    column: 2,
    message: '\x9bm',
  } as const;
  expect(formatDiagnostic(diagnostic)).toBe('a\\n\\x1b[2J.mac:1:2: error: \\x9bm [x]');
});

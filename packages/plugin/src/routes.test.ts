import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createLoader } from '#workspace';
import { makeTree, writeFiles } from '../../../test/support/tree.js';
import { siteOf } from '../../../test/support/views.js';
import { DELAY_MS, LARGE_TREE } from './defer.js';
import { writeChangedPages, writeStalePages } from './page-data.js';
import { createRouter } from './routes.js';

/** Stands in for Docusaurus's data folder. `update` returns what the routes would load, and how many files it wrote. */
function makePreview() {
  const addRoutes = createRouter();
  const data = new Map<string, string>();
  return async (project) => {
    const routes = [];
    let writes = 0;
    const site = siteOf(project);
    await addRoutes([site], {
      addRoute: (route) => routes.push(route, ...route.routes),
      createData: async (name, content) => {
        writes++;
        data.set(name, String(content));
        return name;
      },
    });
    const loaded = routes.map(({ path, modules = {} }) => [
      path,
      Object.values(modules).map((module) => data.get(module.split('/').at(-1))),
    ]);
    const listings = project.files.map(({ path }) => data.get(`static${site.urls.listing(path)}`));
    return { writes, loaded: [loaded, listings] };
  };
}

const name = fc.constantFrom('up', 'down', '_lift', 'hook', 'GAIN', 'PV');
const line = fc
  .tuple(name, name, fc.constantFrom('a.mac', 'b.mac', 'c.mac'), fc.nat(23))
  .map(([one, other, file, shape]) =>
    [
      '',
      `def ${one} '${other}'`,
      `def ${one} '{\n${other} = $1\n}'`,
      `def ${one}(x) '{ return ${other} + ${other}(x) }'`,
      `def ${one} 'rdef ${other} "x"'`,
      `def ${one} 'epics_put(${other} ":m", 1); up; down'`,
      `def ${one} '{\n"""See :spec:def:\`${other}\`."""\n}'`,
      `#%IU%\ndef ${one} ''`,
      `global ${one}`,
      `global ${one} #: Described.`,
      `${one} = "${other}"`,
      `constant ${one} "ioc"`,
      `cdef("${one}", "x\\n${other};", "key")`,
      `qdo ${file}`,
      `def ${one} 'mv $1 0; ${other} th'`,
      `def ${one} 'A[${other}] = 1; ${other}'`,
      `def ${one} 'move_em; eval(${other})'`,
      `def ${one} 'qdofile("$1"); epics_put("$1:m", 0)'`,
      `def ${one} '${other} ${file}'`,
      `${one} ${other}`,
      `def ${one} '{\n"""\n.. spec:def:: ${other}\n"""\n}'`,
      `def ${one} '{ local axis; axis = $1; ${other} }'`,
      `def ${one} '{ c = "${other} chi"; eval(c); umv axis 1 }'`,
      `qdo ${file}\nqdo b.mac`,
    ].at(shape),
  );
const content = fc.array(line, { maxLength: 4 }).map((lines) => lines.join('\n'));
const edit = fc.tuple(
  fc.constantFrom('a.mac', 'b.mac', 'c.mac', 'sub/a.mac', 'A.mac', 'run.do', 'site.mac'),
  fc.option(content, { freq: 8 }),
);

test('after any edits, a live preview holds what a fresh build would', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 6, maxLength: 12 }), async (edits) => {
      const path = makeTree();
      const loader = createLoader({ path, entry: ['b.mac'] });
      const update = makePreview();
      for (const [file, text] of edits) {
        if (text === null) rmSync(join(path, file), { force: true });
        else writeFiles(path, { [file]: text });
        const project = await loader.load();
        expect((await update(project)).loaded).toEqual((await makePreview()(project)).loaded);
      }
    }),
    { seed: 4711, numRuns: 150 },
  );
});

test('pages that wait through several saves catch up with all of them', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(edit, fc.nat(3)), { minLength: 6, maxLength: 12 }), async (edits) => {
      const path = makeTree();
      const loader = createLoader({ path, entry: ['b.mac'] });
      const into = (data) => async (name, content) => data.set(name, content);
      const data = new Map();
      let state = await writeChangedPages(siteOf(await loader.load()), undefined, into(data));
      for (const [[file, text], pause] of edits) {
        if (text === null) rmSync(join(path, file), { force: true });
        else writeFiles(path, { [file]: text });
        const site = siteOf(await loader.load());
        state = await writeChangedPages(site, state, into(data));
        if (pause > 0) continue;
        state = await writeStalePages(state, into(data));
        const fresh = new Map();
        await writeChangedPages(site, undefined, into(fresh));
        expect(Object.fromEntries(data)).toMatchObject(Object.fromEntries(fresh));
      }
    }),
    { seed: 815, numRuns: 150 },
  );
});

test('a live preview follows motors as the code and the config file name them', async () => {
  const motor = (controller: string, name: string) => `MOT000 = ${controller} 1 1 1 1 0 1 0 0x003 ${name}\n`;
  const path = makeTree({
    'a.mac': `"""See :spec:motor:\`sx\`."""\ndef far 'near'`,
    'b.mac': "def oven_cmd(mne, key) '{ return sy }'",
  });
  const loader = createLoader({ path });
  const update = makePreview();
  for (const files of [
    {},
    { 'c.mac': "def near 'umv sx 0; umv sy 0'" },
    { 'd.mac': "def other 'umv SX 0'" },
    { config: `PSE_MAC_MOT = oven 1\n${motor('MAC_MOT:0/0', 'temp')}` },
    { 'c.mac': "def near ''" },
    { config: motor('NONE', 'sx') },
  ]) {
    writeFiles(path, files);
    const project = await loader.load();
    expect((await update(project)).loaded).toEqual((await makePreview()(project)).loaded);
  }
});

test('in a large tree the saved file is written at once, and the pages that link to it later', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const files = Array.from({ length: LARGE_TREE }, (_, index) => [`f${index}.mac`, `def m${index} 'm${index + 1}'`]);
  const path = makeTree(Object.fromEntries(files));
  const loader = createLoader({ path });
  const addRoutes = createRouter();
  const listings = [];
  const createData = async (name) => name.endsWith('.txt') && listings.push(name.split('/').at(-1));
  await addRoutes([siteOf(await loader.load())], { addRoute() {}, createData });
  listings.length = 0;
  writeFiles(path, { 'f7.mac': "def m7 'm8; m20'" });
  await addRoutes([siteOf(await loader.load())], { addRoute() {}, createData });
  expect(listings).toEqual(['f7-mac.txt']);
  await vi.advanceTimersByTimeAsync(DELAY_MS);
  expect(listings).toContain('f20-mac.txt');
});

test("the content that Docusaurus's debug plugin serialises holds no model", async () => {
  const project = await createLoader({ path: makeTree({ 'a.mac': "def a ''" }) }).load();
  expect(JSON.stringify(siteOf(project))).toBe('{"files":1,"pages":0}');
});

test.each([
  ['a comment', "# Now described.\ndef m7 'mv x7 0; m8'"],
  ['another macro', "def m7 'mv x7 0; m8'\ndef other 'm20'"],
])('a save that adds %s writes only the pages that it touches', async (_, text) => {
  const files = Array.from({ length: 50 }, (_, at) => [`f${at}.mac`, `def m${at} 'mv x${at} 0; m${(at + 1) % 50}'`]);
  const path = makeTree(Object.fromEntries(files));
  const loader = createLoader({ path });
  const update = makePreview();
  const first = await update(await loader.load());
  writeFiles(path, { 'f7.mac': text });
  const second = await update(await loader.load());
  expect(first.writes).toBeGreaterThan(100);
  expect(second.writes).toBeLessThan(15);
});

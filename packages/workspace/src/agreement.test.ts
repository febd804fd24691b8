import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { CHECKS, runRules } from '#checks';
import { callersOf, findCodeLinks, idOf, reachOf, standingOf } from '#semantics';
import { enableCache, flushCache } from '../../../test/support/cache.js';
import { makeTree, writeFiles } from '../../../test/support/tree.js';
import { createLoader } from './disk/loader.js';
import { toModel } from './json.js';
import { createMemoryLoader } from './memory.js';

function answersAbout(project, file) {
  return [file, ...file.objects].map((holder) => ({
    reach: reachOf(project, holder),
    ...(holder === file
      ? { links: findCodeLinks(project, file).map(({ type, start }) => [type, start]), summary: file.doc?.summary }
      : {
          standing: standingOf(project, holder),
          callers: callersOf(project, holder).map(({ file, line, macro }) => [file, line, macro && idOf(macro)]),
        }),
  }));
}

/** All that can be asked, as plain data. */
function everything(project) {
  const model = toModel(project);
  return {
    ...model,
    // Only a disk can lack macro files.
    diagnostics: model.diagnostics.filter(({ id }) => id !== 'no-macro-files'),
    findings: runRules(CHECKS, project),
    answers: project.files.map((file) => answersAbout(project, file)),
  };
}

function loadWithoutCache(options) {
  const folder = process.env.SPECDOC_CACHE;
  vi.stubEnv('SPECDOC_CACHE', 'off');
  const loader = createLoader(options);
  vi.stubEnv('SPECDOC_CACHE', folder);
  return loader.load();
}

const FILES = ['site.mac', 'a.mac', 'b.mac', 'c.mac', 'old/a.mac', 'run.do'];
const name = fc.constantFrom('scan_up', 'scan_dn', '_lift', 'GAIN', 'GAINS', 'arm');
const line = fc
  .tuple(name, name, fc.constantFrom(...FILES))
  .chain(([one, other, file]) =>
    fc.constantFrom(
      '# Macros of the third hutch.\n',
      `# Raises it.\ndef ${one} '${other}'`,
      `def ${one} '{\nif ($# != 2) { print "Usage: ${one} a b"; exit }\numv $1 $2\n}'`,
      `def ${one} '${other} th; ${other} tth 1'`,
      `def ${one} '${other} $*'`,
      `def ${one}(x) '{ return ${other} + ${other}(x) }'`,
      `def ${one} 'rdef ${other} "mv $1 0"; ${other}'`,
      `def ${one} '{ local arm; arm = chi; ${other} }'`,
      `def ${one} 'A[${other}] = 1; ${other};'`,
      `def ${one} 'move_em; eval(${other})'`,
      `def ${one} '{ cmd = sprintf("${other} %s", "phi"); eval(cmd) }'`,
      `def ${one} 'epics_put(${other} ":x", 1)'`,
      `def ${one} 'epics_get("$1:x.DMOV")'`,
      `def ${one} 'qdofile("$1")'`,
      `def ${one} '{\n"""See :spec:def:\`${other}\` and *this."""\n}'`,
      `def ${one} '{\n"""\n.. spec:def:: ${other}\n"""\n}'`,
      `#%IU%\ndef ${one} ''`,
      `global ${one} #: Described.`,
      `${one} = ${other}`,
      `constant ${one} "ioc"`,
      `cdef("${one}", "${other};", "key")`,
      `cdef(${one}, "${other};", "key", "delete")`,
      `undef ${one}`,
      `qdo ${file}`,
      `if (x) qdo ${file}`,
      `${one} ${file}`,
      `${one} ioc # specdoc-ignore too-few-arguments`,
    ),
  );
const motor = fc.constantFrom('th', 'tth', 'arm').map((mnemonic) => `MOT000 = NONE 1 1 1 1 0 1 0 0x003 ${mnemonic}\n`);
const text = fc.array(line, { maxLength: 6 }).map((lines) => lines.join('\n'));
const edit = fc.oneof(
  { weight: 9, arbitrary: fc.tuple(fc.constantFrom(...FILES), fc.option(text, { freq: 8 })) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('config'), fc.option(motor)) },
);

test('through random edits, the incremental, the cached and the fresh model agree, in any order of asking', async () => {
  enableCache();
  const steps = fc.array(fc.tuple(edit, fc.nat(5)), { minLength: 8, maxLength: 14 });
  await fc.assert(
    fc.asyncProperty(steps, fc.constantFrom([], ['a.mac']), async (edits, entry) => {
      const options = { path: makeTree(), entry };
      const [onDisk, inMemory] = [createLoader(options, '/', { prefetch: false }), createMemoryLoader(options)];
      const texts = new Map();
      let earlier;
      for (const [[path, content], chance] of edits) {
        if (content === null) {
          texts.delete(path);
          rmSync(join(options.path, path), { force: true });
        } else {
          texts.set(path, content);
          writeFiles(options.path, { [path]: content });
        }
        const project = await onDisk.load();
        const fromMemory = await inMemory.load(texts);
        // One file is asked about first, and after some edits nothing more is.
        for (const each of [project, fromMemory]) if (each.files[chance]) answersAbout(each, each.files[chance]);
        if (chance < 2) continue;
        const fresh = everything(await loadWithoutCache(options));
        expect(everything(project)).toEqual(fresh);
        expect(everything(fromMemory)).toEqual(fresh);
        flushCache();
        expect(everything(await createLoader(options, '/', { prefetch: false }).load())).toEqual(fresh);
        if (earlier && earlier.project !== project) expect(everything(earlier.project)).toEqual(earlier.fresh);
        earlier = { project, fresh };
      }
    }),
    { seed: 2024, numRuns: 25 },
  );
});

test.each([
  ['examples', { entry: ['site.mac'], showLaterComments: true }],
  ['test/fixtures', {}],
])('%s gives the same answers on demand, and from the cache', async (folder, given) => {
  const options = { path: fileURLToPath(new URL(`../../../${folder}`, import.meta.url)), ...given };
  enableCache();
  const fresh = everything(await loadWithoutCache(options));
  expect(fresh.files.length).toBeGreaterThan(10);
  for (const prefetch of [false, false, true]) {
    expect(everything(await createLoader(options, '/', { prefetch }).load())).toEqual(fresh);
    flushCache();
  }
});

test('a comment that too many names share is reported, whether or not comments are prefetched', async () => {
  const names = Array.from({ length: 500 }, (_, index) => `name${index}`);
  const path = makeTree({ 'a.mac': `x = 1\n\nglobal ${names.join(' ')} # ${'The words go on. '.repeat(400)}\n` });
  for (const prefetch of [true, false]) {
    const { diagnostics } = await createLoader({ path }, '/', { prefetch }).load();
    expect(diagnostics.map(({ id }) => id)).toEqual(['too-much-repetition']);
  }
});

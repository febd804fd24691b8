// Feeds mutated macro files and pages to both parsers and to the loader. Build first.
// Usage: npm run fuzz -- [--seconds N] [--seed N] [folder...]
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { createLoader, loadProject, toModel } from '#workspace';
import { checkProject, checkRstParser, checkSpecParser } from './checks.js';
import { createRandom, excerpt, mutate, pick } from './mutate.js';

const OWN_FOLDERS = ['../../examples', '../fixtures'].map((path) => fileURLToPath(new URL(path, import.meta.url)));
const FILES = ['a.mac', 'b.mac', 'c.do', 'd.rst', 'README.md'];
const EXCERPT_LENGTH = 4000;
/** How often a reload is compared with a first load, which takes as long as five rounds. */
const COMPARE_EVERY = 11;

function readSamples(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => /\.(?:mac|do|rst|md)$/.test(path))
    .sort()
    .map((path) => ({ extension: extname(path), text: readFileSync(join(folder, path), 'utf8') }));
}

function makeInput(name, samples, random) {
  const alike = samples.filter(({ extension }) => extension === extname(name));
  const { text } = pick(alike.length > 0 && random(8) > 0 ? alike : samples, random);
  return mutate(excerpt(text, EXCERPT_LENGTH, random), random, samples);
}

const { values, positionals } = parseArgs({
  options: { seconds: { type: 'string', default: '60' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
if (!/^\d+$/.test(values.seconds) || !/^\d+$/.test(values.seed)) {
  console.error('--seconds and --seed take whole numbers.');
  process.exit(2);
}
const samples = [...OWN_FOLDERS, ...positionals].flatMap(readSamples);
const random = createRandom(Number(values.seed));
const folder = mkdtempSync(join(tmpdir(), 'specdoc-fuzz-'));
const options = { path: folder, showLaterComments: true, entry: ['a.mac'] };
const loader = createLoader(options);
const texts = new Map();
const findings = new Set();

/** Keeps the files of the first round that shows each fault. */
async function attempt(round, name, check) {
  try {
    await check();
  } catch (error) {
    const [message] = error.message.split('\n');
    if (findings.has(message)) return;
    findings.add(message);
    const kept = mkdtempSync(join(tmpdir(), 'specdoc-finding-'));
    cpSync(folder, kept, { recursive: true });
    console.log(
      `Round ${round}, ${join(kept, name)}: ${error instanceof assert.AssertionError ? message : error.stack}`,
    );
  }
}

let round = 0;
for (const end = Date.now() + values.seconds * 1000; Date.now() < end; round++) {
  const name = FILES[round % FILES.length];
  const text = makeInput(name, samples, random);
  writeFileSync(join(folder, name), text);
  texts.set(name, text);
  await attempt(round, name, () => checkSpecParser(text));
  await attempt(round, name, () => checkRstParser(text));
  await attempt(round, name, async () => {
    const project = await loader.load();
    checkProject(project, texts);
    if (round % COMPARE_EVERY !== 0) return;
    assert.deepEqual(toModel(project), toModel(await loadProject(options)), 'a reload differs from a first load');
  });
}
rmSync(folder, { recursive: true });
console.log(`${round} rounds from ${samples.length} files, seed ${values.seed}: ${findings.size} findings.`);
process.exitCode = findings.size > 0 ? 1 : 0;

// npm run bench -- FOLDER [--show FOLDER] [--peer 'COMMAND {}'] [--rounds N]
import { cpSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createUrls, layOut } from '#render';
import { loadProject } from '#workspace';
import { launchBrowser } from '../support/browser.js';
import { makeFolder } from '../support/folder.js';
import { CHECKOUT } from '../support/site.js';
import { timeFindings } from './edits.js';
import { timeSaves, weighScripts } from './in-browser.js';
import { inRounds, meanOf, ratio, time } from './measure.js';
import { makeBenchSite } from './sites.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: 'string' }, peer: { type: 'string' }, rounds: { type: 'string', default: '5' } },
});
const rounds = Number(values.rounds);
const folder = resolve(process.env.INIT_CWD ?? '.', positionals[0] ?? '');
const shownFolder = values.show ? resolve(process.env.INIT_CWD ?? '.', values.show) : folder;
const [project, shownProject] =
  positionals.length === 1 && rounds >= 1
    ? [await loadProject({ path: folder }), await loadProject({ path: shownFolder })]
    : [];

/** The macro in the middle of a tree by the size of its file, since `show` reads that file's comments. */
function typicalMacro(tree) {
  const bySize = tree?.files.toSorted((a, b) => a.text.length - b.text.length) ?? [];
  const macros = bySize.flatMap(({ objects }) => objects).filter(({ kind }) => kind === 'def');
  return macros[Math.floor(macros.length / 2)]?.name;
}
const macro = project?.files.flatMap(({ objects }) => objects).find(({ kind }) => kind === 'def')?.name;
const shownMacro = typicalMacro(shownProject);
if (!macro || !shownMacro) {
  console.error(
    "Usage: npm run bench -- FOLDER [--show FOLDER] [--peer 'COMMAND {}'] [--rounds N], where FOLDER holds macros.",
  );
  process.exit(2);
}

const scratch = makeFolder({ 'tiny/one.mac': `def ${macro} ''` });
function copies(from, count, name) {
  for (let copy = 0; copy < count; copy++)
    cpSync(from, join(scratch, name, `copy${copy}`), { recursive: true, dereference: true });
  return join(scratch, name);
}
const large = copies(folder, 10, 'large');
const BIN = join(CHECKOUT, 'dist/cli/src/bin.cjs');

const sites = Object.fromEntries(
  Object.entries({ empty: null, tiny: join(scratch, 'tiny'), one: folder, ten: large }).map(([name, path]) => [
    name,
    makeBenchSite(path, macro),
  ]),
);
const browser = await launchBrowser();

try {
  // `check` exits 1 when it finds a fault.
  const specdoc = async (...args) =>
    (await time(process.execPath, [BIN, ...args], { codes: args[0] === 'check' ? [0, 1] : [0] })).seconds;
  const showLater = async () =>
    (await time(process.execPath, [BIN, 'show', shownMacro, shownFolder], { cache: join(scratch, 'cache') })).seconds;
  const inSmallHeap = (...args) =>
    time(process.execPath, ['--max-old-space-size=512', BIN, ...args], { codes: [0, 1] }).then(
      () => 'finishes',
      () => 'FAILS',
    );
  const peer = async () => (await time('sh', ['-c', values.peer.replaceAll('{}', '"$1"'), 'peer', folder])).seconds;
  // Also warms the file cache, which would otherwise favour whatever runs later.
  await sites.tiny.buildCold();
  await showLater();
  const took = await inRounds(rounds, {
    empty: sites.empty.buildCold,
    show: () => meanOf(8, () => specdoc('show', shownMacro, shownFolder)),
    showLater: () => meanOf(8, showLater),
    check: () => meanOf(4, () => specdoc('check', folder)),
    json: () => meanOf(4, () => specdoc('json', folder)),
    ...(values.peer && { peer }),
    site: sites.one.buildCold,
    jsonTen: () => specdoc('json', large),
    checkTen: () => specdoc('check', large),
    siteTen: sites.ten.buildCold,
  });

  const scripts = {};
  for (const [name, site] of Object.entries(sites)) scripts[name] = await weighScripts(browser, site);

  const tenfold = await loadProject({ path: large });
  const bySize = tenfold.files.toSorted((a, b) => a.text.length - b.text.length);
  const typical = bySize[Math.floor(bySize.length / 2)];
  const route = createUrls(tenfold, layOut(tenfold)).file(typical.path);
  const saves = await timeSaves(browser, sites.ten, typical.absolutePath, route, rounds);

  const findings = await timeFindings(large, typical, rounds);
  const [thirty, other] = [copies(shownFolder, 30, 'thirty'), copies(shownFolder, 30, 'other')];

  const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
  const total = ({ entry, page }) => entry + page;
  const growth = (name) =>
    `route table +${kB(scripts[name].entry - scripts.tiny.entry)}, own scripts ${kB(scripts[name].page - scripts.empty.page)}`;
  const rows = [
    [`specdoc show ${shownMacro}`, ratio(took.show, took.empty, 'empty sites')],
    ['  from the cache', ratio(took.showLater, took.empty, 'empty sites')],
    ['specdoc check', ratio(took.check, took.empty, 'empty sites')],
    ['specdoc json', ratio(took.json, took.empty, 'empty sites')],
    ...(values.peer ? [['peer', ratio(took.peer, took.json, 'times specdoc json')]] : []),
    ['site build', ratio(took.site, took.empty, 'empty sites')],
    ['ten times: json', ratio(took.jsonTen, took.json, 'times')],
    ['ten times: site', ratio(took.siteTen, took.site, 'times')],
    ['ten times: peak memory', `${(sites.ten.peakBytes / 1e9).toFixed(2)} GB`],
    ['ten times: save to browser', ratio(saves.macro, saves.markdown, 'Markdown edits')],
    ["ten times: a file's findings", ratio(took.checkTen, findings, 'times faster than check')],
    ['30 times in 512 MB: check', await inSmallHeap('check', thirty)],
    ['30 times in 512 MB: diff', await inSmallHeap('diff', thirty, other)],
    [
      'JavaScript on a prose page',
      `+${kB(total(scripts.tiny) - total(scripts.empty))} gzipped, with one macro; own scripts ${kB(scripts.tiny.page - scripts.empty.page)}`,
    ],
    ['  with the tree', growth('one')],
    ['  with ten times the tree', growth('ten')],
  ];
  console.log(
    `${project.files.length} files, ${availableParallelism()} cores, Node ${process.version}, medians of ${rounds}`,
  );
  for (const [what, figure] of rows) console.log(`${what.padEnd(30)}${figure}`);
} finally {
  await browser.close();
  for (const site of Object.values(sites)) site.remove();
  rmSync(scratch, { recursive: true, force: true });
}

// The site's pages, drawn by the real theme, against the manual's chapters, from which `show` and all exports are made.
import { fileURLToPath } from 'node:url';
import { toHtml } from 'hast-util-to-html';
import { toHast } from 'mdast-util-to-hast';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { describeManual, LISTS } from '#render';
import { loadProject } from '#workspace';
import { loadTree } from '../../../test/support/tree.js';
import { siteOf } from '../../../test/support/views.js';
import { gistOf } from '../../render/src/content/gist.js';
import { loadTheme } from '../test/theme.js';
import { pagesOf } from './pages.js';
import { toSearchIndex } from './views/search.js';

vi.mock('../../render/src/content/gist.js', { spy: true });
// Mathematics stays TeX on the site, as it does in the manual.
vi.mock('../../render/src/math.js', () => ({ mathToHast: (value: string) => ({ type: 'text', value }) }));

let theme;
beforeAll(async () => {
  theme = await loadTheme();
});
afterAll(() => theme.close());

const TREE = {
  'site.mac': 'qdo lib/a.mac\nif (X) qdo lib/b.mac\nqdo gone.mac\nqdo lib/a.mac\n',
  'lib/a.mac': `"""
Holds the slits.

Wiring
------

See :spec:def:\`go\`.
"""
qdo lib/b.mac
global BARE, TOLD #: Described.
global LONE
LONE = 3
def go '{
  """
  Goes.

  ARGUMENTS:
    :far: How far.
  """
  global LONE
  LONE = $1 + TOLD
  epics_put(BARE ":m", epics_get("ioc:gain"))
  cdef("hook", "stop 1
      if (LONE) {
        _quiet
      }", "mine", 0x10)
  cdef("hook", "", BARE, "delete")
  eval(BARE)
}'
def stop 'p $1'
def half(x) '{ return x / 2 }'
def twice '{
  local n; n = $1
  if (n > 1) stop n
  stop n + 1
}'
def _quiet ''
def hook ''
cdef("empty")
# Counts once.
cdef("user_precount", "go 1;")
`,
  'lib/b.mac': `global LONE\n# Goes elsewhere.\ndef go 'hook'\ndef open 'p "a'\n`,
  'lib/parts.mac': `global PART\ndef first ''\ndef lone() ''\n\n##### In & <out> #####\n\ndef put ''\ndef level() ''\n\n##### Lamps #####\n\ndef lamp ''\n`,
  'lib/nothing.mac': '',
  'lib/geant.mac': '/run/initialize',
  'run.do': '# Runs all night.\n\n# Count once,\n# slowly.\nt = 2 # seconds\ngo t\n',
  'guide.rst': 'Guide\n=====\n\nUse :spec:cdef:`hook`.\n\n.. spec:def:: planned <x>\n\n   Not written yet.\n',
};

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };
const decoded = (text: string) =>
  text.replace(/&(?:#x(\w+)|(\w+));/g, (_, code, name) => ENTITIES[name] ?? String.fromCodePoint(`0x${code}`));
const textOf = (html: string, gap = ' ') => decoded(html.replace(/<[^>]*>/g, gap));
const wordsOf = (html: string) => textOf(html).match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
const all = (html: string, pattern: RegExp) => [...html.matchAll(pattern)].map(([, found]) => found);

const HEADING = /<h[1-6][^>]*>(.*?)<\/h[1-6]>/gs;
const headingsOf = (html: string) => all(html, HEADING).map((heading) => wordsOf(heading).join(' '));

/** Cuts a page at each of `headings` in turn. */
function cutAt(html: string, headings: string[]): string[] {
  const starts = [];
  for (const { 1: heading, index } of html.matchAll(HEADING))
    if (wordsOf(heading).join(' ') === headings[starts.length]) starts.push(index);
  return starts.map((start, at) => html.slice(start, starts[at + 1]));
}

/** Each page of the site as HTML, beside the manual's chapter with the same title. */
async function bothOutputs(project) {
  const { chapters } = describeManual(project, 'Macros');
  const pages = pagesOf(siteOf(project)).pages;
  expect(pages.map(({ view }) => view().title).sort()).toEqual(chapters.map(({ title }) => title).sort());
  const both = [];
  for (const page of pages) {
    const { title } = page.view();
    const { tree } = chapters.find((chapter) => chapter.title === title);
    both.push({ title, site: await theme.render(page), manual: toHtml(toHast(tree)) });
  }
  return both;
}

/** Controls and links that only a site can have, and the titles of columns that the manual writes as lists. */
const SITE_ONLY = [
  /<(nav|fieldset|thead|button)\b.*?<\/\1>/gs,
  /<summary data-fold.*?<\/summary>/g,
  /<summary>(?:Call graph|\d+ more)<\/summary>/g,
  /(?<=>)(?:Source, \d+ lines?|Download|lines? [\d–]+)(?=<)/g,
  /, line \d+(?=<)/g,
];
const MANUAL_ONLY = [
  /<thead\b.*?<\/thead>/gs,
  /<h2 id="section-lists">.*/s,
  /<strong>(?:Pieces, in run order|Changes|Functions|Variables)<\/strong>/g,
  /(?<=<em>)Usage(?= inferred)/g,
];
/** The manual tells of a `cdef` call in a sentence, where the site has a row in a table. */
const SENTENCE_WORDS = 'Adds the piece to from in when runs at cdef'.split(' ');

/** The manual has one list of relations where the site has an open and a folded one. */
const BEFORE_FOLD = /<\/dl><details class="[^"]*fold[^"]*"><dl [^>]*>/g;

const without = (html: string, patterns: RegExp[]) => patterns.reduce((rest, one) => rest.replace(one, ''), html);

describe.each([
  ['a tree with every kind of content', () => loadTree(TREE, { entry: ['site.mac'] })],
  [
    'the examples',
    // A site shows a README and the files that a page embeds in place. The manual gives each a chapter, and points there.
    () => {
      const path = fileURLToPath(new URL('../../../examples', import.meta.url));
      return loadProject({ path, entry: ['site.mac'], exclude: ['**/README.md', '**/*.rst'] });
    },
  ],
])('%s', (_, load) => {
  test('has the same headings in the same order, and the same words under each', async () => {
    for (const { title, ...page } of await bothOutputs(await load())) {
      const [site, manual] = [without(page.site, SITE_ONLY), without(page.manual, MANUAL_ONLY)];
      const headings = headingsOf(site);
      const [onSite, inManual] = [cutAt(site, headings), cutAt(manual, headings)];
      expect(inManual, title).toHaveLength(headings.length);
      for (const [at, heading] of headings.entries()) {
        // The manual names the file at each entry, which on a site only the page's title does.
        const ignored = new Set([
          ...wordsOf(title),
          ...(/>(?:Adds|Removes|Declares) (?:the|a) /.test(inManual[at]) ? SENTENCE_WORDS : []),
        ]);
        const said = (html: string) => [...new Set(wordsOf(html))].filter((word) => !ignored.has(word)).sort();
        expect(said(inManual[at]), `${title}: ${heading}`).toEqual(said(onSite[at]));
      }
    }
  });

  test('has the same relations and the same code, in the same order', async () => {
    const seen = { relations: 0, code: 0 };
    for (const { title, site, manual } of await bothOutputs(await load())) {
      const relations = (html: string, list: RegExp) => all(html, list).map((items) => wordsOf(items).join(' '));
      const onSite = relations(
        without(site, [...SITE_ONLY, BEFORE_FOLD]),
        /<dl class="[^"]*relations[^"]*">(.*?)<\/dl>/gs,
      );
      expect(relations(manual, /<ul class="spec-relations">(.*?)<\/ul>/gs), title).toEqual(onSite);
      const code = (html: string) =>
        all(html, /<pre[^>]*><code(?![^>]*(?:spec-usage|language-math))[^>]*>(.*?)<\/code>/gs).map((block) =>
          textOf(block, '').trimEnd(),
        );
      expect(code(manual), title).toEqual(code(site));
      seen.relations += onSite.length;
      seen.code += code(site).length;
    }
    expect(Math.min(seen.relations, seen.code)).toBeGreaterThan(5);
  });
});

test('a gist reaches the entry, the tables and search, from its one function', async () => {
  vi.mocked(gistOf).mockImplementation((_, { name }) => (name === 'up' ? ['Lifts ', { label: 'sz' }] : undefined));
  onTestFinished(() => void vi.mocked(gistOf).mockReset());
  const project = await loadTree({ 'a.mac': "def up ''", 'b.mac': "# Raises the sample stage.\ndef up ''" });
  const count = (html: string) => textOf(html, '').split('Lifts sz').length - 1;
  const counts = (await bothOutputs(project)).map(({ title, site, manual }) => [title, count(site), count(manual)]);
  expect(counts.filter(([, site, manual]) => site + manual > 0)).toEqual([
    ['Defined more than once', 1, 1],
    ['a.mac', 2, 2],
  ]);
  expect(toSearchIndex(siteOf(project)).entries.map((entry) => entry.slice(5))).toContainEqual(['Lifts sz', [], 1]);
});

test('a new list becomes a page, a chapter, a link target and search entries, from its one row', async () => {
  LISTS.push({
    name: 'stages',
    title: 'Motors',
    description: 'What moves.',
    isLinkTarget: true,
    entries: () => [{ name: 'sz', anchor: 'motor-sz', rows: 1 }],
    content: ({ urls }, entries) => ({
      form: 'terms',
      columns: ['Motor', 'Use'],
      terms: entries.map(({ name, anchor }) => {
        const links = [{ label: 'up', href: urls.listEntry('stages', name) }];
        return { name, anchor, relations: [{ id: 'movedBy', label: 'Moved by', links }] };
      }),
    }),
    searchEntry: () => ({ kind: 'motor', summary: 'A motor.' }),
  });
  onTestFinished(() => void LISTS.pop());
  const project = await loadTree({ 'a.mac': "def up ''" });
  const { site, manual } = (await bothOutputs(project)).find(({ title }) => title === 'Motors');
  expect(site).toMatch(/id="motor-sz".*Moved by.*href="\/macros\/-\/stages#motor-sz"/s);
  expect(manual).toMatch(/id="motor-sz".*Moved by.*href="chapter:stages#motor-sz"/s);
  expect(toSearchIndex(siteOf(project)).entries.map(([name]) => name)).toContain('sz');
});

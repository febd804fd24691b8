import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CHECKOUT, makeSite, PLUGIN, siteConfig, type TestSite } from '../support/site.js';
import type { Files } from '../support/tree.js';
import { article, attribute, contents, decode, idsIn, links } from './prose-html.js';

const lines = (...all: string[]) => `${all.join('\n')}\n`;

const MOVE = lines("def move '{", '  """Moves a motor."""', '  p "$1"', "}'");
const MOTORS = lines(
  '"""Motors. See :spec:def:`by_hand` and :spec:def:`lost_in_tree`."""',
  'global SPEED, A[]',
  'constant LIMIT 4',
  'local scratch',
  'float array FRAME[8]',
  "def __anon__ 'p 1'",
  "def twice 'p 1'",
  "def speed() '{ return SPEED }'",
  "rdef later 'p 2'",
  'cdef("a", "{b}", "k", 0x20)',
);
const MACROS: Files = {
  'macros/motors.mac': MOTORS + MOVE,
  'macros/optics/slits.mac': lines("def slit_open 'p 1'", "def twice 'p 2'", "def never_named_in_prose 'p 3'"),
};

const ROLES = lines(
  'Use :spec-def[move <motor> [<pos>]] with :spec[slit_open] and :spec[by_hand].',
  '',
  ':spec[__anon__], :spec-global[A[]], :spec-cdef[cdef("a", "{b}", "k", 0x20)], :spec-def[speed()],',
  ':spec-rdef[later], :spec-constant[LIMIT], :spec-local[scratch], :spec-array[FRAME], :spec[twice],',
  ':spec-def[the other one]{to=twice file=slits.mac}, :spec-file[optics/slits.mac], :spec[ascan].',
  '',
  'The ioc:spec stays, as does `:spec[in_code]`.',
  '',
  '## About :spec[move]',
  '',
  ':::spec-def local_one <x> {y}',
  'Its **body** names :spec[local_one].',
  ':::',
  '',
  '::spec-global[OWN[]]',
  '',
  '```spec title="Try it"',
  'move th; count_up # <b>',
  '```',
  '',
  '```md',
  ':::spec-def fenced',
  '```',
);

function expectRoles(html: string, at: (route: string, anchor?: string) => string, own: string) {
  const motors = (anchor: string) => at('macros/motors-mac', anchor);
  expect(links(html)).toEqual(
    expect.arrayContaining([
      `move <motor> [<pos>] -> ${motors('move')}`,
      `slit_open -> ${at('macros/optics/slits-mac', 'slit_open')}`,
      `__anon__ -> ${at('macros/-/source/motors-mac', 'L6')}`,
      `A[] -> ${motors('A')}`,
      `cdef("a", "{b}", "k", 0x20) -> ${at('macros/-/chains', 'a')}`,
      `speed() -> ${motors('speed')}`,
      `later -> ${motors('later')}`,
      `LIMIT -> ${motors('LIMIT')}`,
      `scratch -> ${motors('scratch')}`,
      `FRAME -> ${motors('FRAME')}`,
      `twice -> ${at('macros/-/definitions', 'twice')}`,
      `the other one -> ${at('macros/optics/slits-mac', 'twice')}`,
      `optics/slits.mac -> ${at('macros/optics/slits-mac')}`,
      expect.stringMatching(/^ascan -> https:/),
      `local_one -> ${at(own, 'def-local_one')}`,
    ]),
  );
  // One in the heading, and one in the code block.
  expect(links(html).filter((link) => link === `move -> ${motors('move')}`)).toHaveLength(2);
  for (const text of [
    'The ioc:spec stays',
    ':spec[in_code]',
    ':::spec-def fenced',
    'local_one <x> {y}',
    'Try it',
    '# <b>',
  ])
    expect(decode(article(html))).toContain(text);
  expect(html).toContain('<strong>body</strong>');
  expect(contents(html)).toEqual(['About move -> #about-move', 'local_one -> #def-local_one', 'OWN -> #global-OWN']);
  expect(html).not.toMatch(/<_*specref/i);
}

describe('prose under a base URL, with trailing slashes and the faster bundler', () => {
  const at = (route: string, anchor?: string) => `/bl/${route}/${anchor ? `#${anchor}` : ''}`;
  const config = (onBrokenReferences: string) =>
    siteConfig({
      baseUrl: '/bl/',
      trailingSlash: true,
      markdown: { format: 'detect' },
      presets: [['classic', { blog: { onUntruncatedBlogPosts: 'ignore' } }]],
      plugins: [
        [PLUGIN, { onBrokenReferences, ignoreReferences: ['esrf_*'] }],
        [PLUGIN, { id: 'counters', path: 'counters', routeBasePath: 'counters' }],
        ['@docusaurus/plugin-content-docs', { id: 'notes', path: 'notes', routeBasePath: 'notes' }],
      ],
    });
  const guide = lines('# Guide', '', ':::spec-def[by_hand <n>]', 'Typed at the prompt.', ':::');
  let site: TestSite;
  let output: string;

  beforeAll(async () => {
    site = makeSite({
      ...MACROS,
      'docusaurus.config.js': config('warn'),
      'counters/count.mac': "def count_up 'p 1'\ndef by_both 'p 1'\n",
      'notes/plain.md': `# Plain\n\n${ROLES}`,
      'notes/full.mdx': `# Full\n\n${ROLES}`,
      'notes/embeds.md': lines(
        '# With :spec[slit_open] inside',
        '::spec-macro-file[motors.mac]',
        '## More',
        '::spec-macro-dir[optics]',
        '::spec-object[twice]{file=slits.mac}',
        '::spec-object[count_up]',
        '::spec-macro-file[motor.mac]',
      ),
      'notes/faults.mdx': lines(
        '---',
        'title: Faults',
        '---',
        '```mdx-code-block',
        "import Shared from '@site/shared/outside.mdx';",
        '```',
        '',
        ':spec[slit_opn] :spec[esrf_io] :spec[count_up] :spec[by_both] :spec[drafted] :spec[unlisted]',
        '',
        ':spec-deff[move] :spec-def {/* :spec[commented] */}',
        '',
        '<Shared />',
        '',
        '::spec-def[by_both]',
      ),
      'notes/draft.md': lines('---', 'draft: true', '---', '::spec-def[drafted]', ':spec[move]'),
      'notes/unlisted.md': lines('---', 'unlisted: true', '---', '# Secret', '::spec-def[unlisted]', ':spec[move]'),
      'shared/outside.mdx': lines(
        '::spec-constant[IN_PARTIAL]',
        ':spec[IN_PARTIAL] :spec[move] :spec[lost_in_partial]',
      ),
      'docs/guide.md': guide,
      'docs/index.md': ':spec[by_hand] :spec[IN_PARTIAL]\n',
      'versions.json': '["1.0"]',
      'versioned_sidebars/version-1.0-sidebars.json': '{}',
      'versioned_docs/version-1.0/guide.md': guide,
      'versioned_docs/version-1.0/index.mdx': "import Part from './_part.mdx';\n\n<Part />\n",
      'versioned_docs/version-1.0/_part.mdx': ':spec[by_hand]\n',
      'blog/2024-01-01-news.md': lines(
        '# News',
        ':spec[move] :spec[below]',
        '',
        '<!-- truncate -->',
        '',
        '::spec-def[below]',
      ),
      'src/pages/index.mdx': '# Start\n\n:spec[by_hand] :spec[below]\n',
    });
    ({ output } = await site.build());
  });
  afterAll(() => site.remove());

  test.each(['notes/plain', 'notes/full'])('every role and label works in %s', (route) => {
    expectRoles(site.html(route), at, route);
    expect(links(site.html(route))).toContain(`count_up -> ${at('counters/count-mac', 'count_up')}`);
  });

  test('embeds are in the contents, and repeat no id', () => {
    const html = site.html('notes/embeds');
    expect(contents(html)).toEqual(
      expect.arrayContaining([
        'motors.mac -> #motors-mac',
        'move -> #motors-mac--move',
        'slit_open -> #optics-slits-mac--slit_open',
        'twice -> #again-2-optics-slits-mac--twice',
        'count_up -> #count-mac--count_up',
      ]),
    );
    expect(html).toContain('Moves a motor.');
    expect(idsIn(html)).toEqual([...new Set(idsIn(html))]);
  });

  test('a declaration is a target from every kind of page, in its own version first', () => {
    expect(links(site.html('docs/next'))).toContain(`by_hand -> ${at('docs/next/guide', 'def-by_hand')}`);
    for (const route of ['docs', '', 'notes/full', 'macros/motors-mac'])
      expect(links(site.html(route))).toContain(`by_hand -> ${at('docs/guide', 'def-by_hand')}`);
    for (const route of ['', 'blog', 'blog/2024/01/01/news'])
      expect(links(site.html(route))).toContain(`below -> ${at('blog/2024/01/01/news', 'def-below')}`);
    expect(links(site.html('docs/next'))).toContain(`IN_PARTIAL -> ${at('notes/faults', 'constant-IN_PARTIAL')}`);
    expect(links(site.html('notes/faults'))).toEqual(
      expect.arrayContaining([
        'IN_PARTIAL -> #constant-IN_PARTIAL',
        `by_both -> ${at('notes/faults', 'def-by_both')}`,
        `unlisted -> ${at('notes/unlisted', 'def-unlisted')}`,
      ]),
    );
  });

  test('a macro lists the published pages that mention it', () => {
    const shown = links(site.html('macros/motors-mac'));
    expect(shown).toEqual(
      expect.arrayContaining([
        `Full -> ${at('notes/full')}`,
        `Faults -> ${at('notes/faults')}`,
        `News -> ${at('blog/2024/01/01/news')}`,
      ]),
    );
    expect(shown.join()).not.toMatch(/draft|unlisted/);
  });

  test('titles and descriptions show labels', () => {
    const [tag = ''] = /<meta[^>]*name="?description[^>]*>/.exec(site.html('notes/full')) ?? [];
    expect(attribute(tag, 'content')).toMatch(/^Use move .* with slit_open and by_hand\.$/);
    expect(site.html('notes/embeds')).toMatch(/<title[^>]*>With slit_open inside \|/);
  });

  const findings = (text: string) => text.split('\n').filter((line) => /: warning: /.test(line));

  test('what is broken is code, and is reported once with its saved line', () => {
    expect(findings(output)).toEqual([
      expect.stringMatching(/^notes\/embeds.md:7:1: .*Did you mean "motors.mac"\? \[broken-reference\]/),
      expect.stringMatching(/^notes\/faults.mdx:8:1: .*Did you mean "slit_open"\?/),
      expect.stringMatching(/^notes\/faults.mdx:8:63: .*"drafted"/),
      expect.stringMatching(/^shared\/outside.mdx:2:31: .*"lost_in_partial"/),
      expect.stringMatching(/^notes\/faults.mdx:10:1: .*Did you mean "spec-def"\? \[unknown-spec-directive\]/),
      expect.stringMatching(/^notes\/faults.mdx:10:18: .*\[missing-label\]/),
      expect.stringMatching(/^macros\/motors.mac:1:\d+: .*"lost_in_tree"/),
    ]);
    expect(output).not.toMatch(/unused Markdown directive|could not be wired/);
    expect(site.html('notes/faults')).toContain('<code>slit_opn</code> <code>esrf_io</code>');
  });

  test('the scripts hold no path of this machine, and a page holds only its own names', () => {
    const folder = join(site.folder, 'build/assets/js');
    const scripts = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
    expect(scripts.filter((code) => code.includes(site.folder) || code.includes(CHECKOUT))).toHaveLength(0);
    const pages = scripts.filter((code) => code.includes('The ioc'));
    expect(pages).toHaveLength(2);
    expect(pages.filter((code) => code.includes('never_named_in_prose'))).toHaveLength(0);
  });

  test('a cached build follows a macro that moves, and warns again', async () => {
    site.write({ 'macros/motors.mac': `${MOTORS}def fresh 'p 1'\n`, 'macros/moved.mac': MOVE });
    const again = await site.build();
    for (const route of ['notes/full', 'notes/faults', 'blog'])
      expect(links(site.html(route))).toContain(`move -> ${at('macros/moved-mac', 'move')}`);
    expect(contents(site.html('notes/embeds'))).toContain('fresh -> #motors-mac--fresh');
    expect(findings(again.output)).toEqual(findings(output));
  });

  test('"throw" fails the build', async () => {
    site.write({ 'docusaurus.config.js': config('throw') });
    const { code, output: said } = await site.docusaurus('build');
    expect(code).not.toBe(0);
    expect(said).toMatch(/notes\/faults.mdx:8:1: .*slit_opn/);
    expect(said).toContain('lost_in_tree');
  });
});

describe('prose with webpack, without trailing slashes, and with the manual line too', () => {
  const at = (route: string, anchor?: string) => `/${route}${anchor ? `#${anchor}` : ''}`;
  let site: TestSite;

  beforeAll(async () => {
    const config = siteConfig({
      trailingSlash: false,
      future: {},
      presets: [['classic', { docs: { routeBasePath: '/', beforeDefaultRemarkPlugins: ['MANUAL'] }, blog: false }]],
    });
    site = makeSite({
      ...MACROS,
      'docusaurus.config.js': `import remarkSpec from '${PLUGIN}/remark';\n${config.replace('"MANUAL"', 'remarkSpec')}`,
      'docs/roles.md': `# Roles\n\n${ROLES}`,
      'docs/index.md': '# Home\n\n::spec-def[by_hand]\n::spec-object[move]\n',
    });
    await site.build();
  });
  afterAll(() => site.remove());

  test('every role and label works, and nothing is shown twice', () => {
    expectRoles(site.html('roles'), at, 'roles');
    expect(links(site.html('roles'))).toContain('by_hand -> /#def-by_hand');
    expect(contents(site.html(''))).toEqual(['by_hand -> #def-by_hand', 'move -> #motors-mac--move']);
  });

  test('a cached build follows a macro that moves', async () => {
    site.write({ 'macros/motors.mac': MOTORS, 'macros/moved.mac': MOVE });
    await site.build();
    expect(links(site.html('roles'))).toContain('move <motor> [<pos>] -> /macros/moved-mac#move');
  });
});

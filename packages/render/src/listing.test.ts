import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadTree } from '../../../test/support/tree.js';
import { createRenderContext, createUrls, layOut, listFile, listingToHtml } from './index.js';

const TEXT = `global N # <n>\ndef go '{\n  N = epics_get("a:b") + $1; sleep(2)\n}'\ncdef("hook", "go")\n`;

async function lister() {
  const project = await loadTree({ 'a.mac': TEXT });
  return listFile(createRenderContext(project, createUrls(project, layOut(project))), project.files[0]);
}

test('colours the tokens, and links every known name', async () => {
  const runs = (await lister())().filter(({ colour, href }) => colour !== 'plain' || href);
  expect(
    runs.map(({ text, colour, href }) => `${text} ${colour} ${href?.replace(/^https.*/, 'help') ?? ''}`.trim()),
  ).toEqual([
    'global keyword',
    'N defined /macros/a-mac#N',
    '# <n> comment',
    'def keyword',
    'go defined /macros/a-mac#go',
    "' string",
    'N plain /macros/a-mac#N',
    'epics_get builtin help',
    '"a:b" string /macros/-/pvs#pv-a-b',
    '$1 argument',
    expect.stringMatching(/^sleep builtin/),
    '2 number',
    "' string",
    expect.stringMatching(/^cdef builtin/),
    '" string',
    'hook string /macros/-/chains#hook',
    '" string',
    '" string',
    'go plain /macros/a-mac#go',
    '" string',
  ]);
});

test('any stretch holds exactly its text', async () => {
  const list = await lister();
  fc.assert(
    fc.property(fc.nat(TEXT.length), fc.nat(TEXT.length), (a, b) => {
      const [start, end] = [Math.min(a, b), Math.max(a, b)];
      expect(
        list({ start, end })
          .map(({ text }) => text)
          .join(''),
      ).toBe(TEXT.slice(start, end));
    }),
    { seed: 12, numRuns: 500 },
  );
});

test('numbers each line once, and escapes the text', async () => {
  const html = listingToHtml((await lister())(), new Map([[2, 3]]));
  expect(html.match(/id="L\d+"/g)).toEqual([1, 2, 3, 4, 5].map((line) => `id="L${line}"`));
  expect(html).toContain('style="--lines:3">2</a>');
  expect(html).toContain('# &lt;n&gt;');
});

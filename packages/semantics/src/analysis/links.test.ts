import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadTree } from '../../../../test/support/tree.js';
import { findCodeLinks, findSnippetLinks } from './links.js';
import type { CodeLink } from './types.js';

const LIBRARY = 'def park \'epics_put("bl:park", 1)\'\nglobal GAIN\nconstant IOC "bl:"\ncdef("hook")';

function shown(text: string, links: CodeLink[]) {
  return links.map(({ type, start, end }) => `${type} ${text.slice(start, end)}`);
}

test('a listing links every known name', async () => {
  const text = [
    'qdo lib.mac  # park',
    "def go '{ local GAIN; GAIN = 1; park; unknown }'",
    'cdef("hook", "park; GAIN++", "k"); prdef park',
    'epics_get("bl:x"); epics_get(IOC "y"); eval("park")',
  ].join('\n');
  const project = await loadTree({ 'a.mac': text, 'lib.mac': LIBRARY });
  const links = project.files.slice(0, 1).flatMap((file) => findCodeLinks(project, file));
  expect(shown(text, links).join(', ')).toBe(
    'builtin qdo, file lib.mac, definition go, macro park, ' +
      'builtin cdef, chain hook, macro park, variable GAIN, builtin prdef, macro park, ' +
      'builtin epics_get, pv "bl:x", builtin epics_get, variable IOC, pv "y", builtin eval, macro park',
  );
});

test('a snippet may have prompts, and links only to what the tree has', async () => {
  const project = await loadTree({ 'lib.mac': LIBRARY });
  const text = '12.SPEC> park [fast]\n> qdo lib.mac\nFOURC> epics_get("bl:park") + epics_get("no")\nGAIN>2';
  expect(shown(text, findSnippetLinks(project, text)).join(', ')).toBe(
    'macro park, builtin qdo, file lib.mac, builtin epics_get, pv "bl:park", builtin epics_get, variable GAIN',
  );
});

test('in any text, links are in order, apart, and on their names', async () => {
  const project = await loadTree({ 'lib.mac': LIBRARY });
  const words = `park GAIN def rdef local cdef( eval( epics_get( sprintf( qdo lib.mac "hook" ' " \\' ( ) { } [ ] , ; = @ $1 if #`;
  const piece = fc.constantFrom(...words.split(' '), ' ', ' ', ' ', '\n');
  const property = fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
    const text = pieces.join('');
    let last = 0;
    for (const link of findSnippetLinks(project, text)) {
      expect(link.start).toBeGreaterThanOrEqual(last);
      if ('name' in link && link.type !== 'pv') expect(text.slice(link.start, link.end)).toBe(link.name);
      last = link.end;
    }
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});

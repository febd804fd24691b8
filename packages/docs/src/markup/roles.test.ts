import { expect, test } from 'vitest';
import { readDocstring } from '../../../../test/support/prose.js';

test.each([
  [':spec:def:`f()`', 'specReference[def f()](f())'],
  [':spec:global:`~A[]`', 'specReference[global A[]](A[])'],
  [':spec:def:`move <motor>`', 'specReference[def move <motor>](move <motor>)'],
  [':spec:def:`move <motor> <pos>`', 'specReference[def move <motor> <pos>](move <motor> <pos>)'],
  [':spec:def:`the mover <move>`', 'specReference[def move](the mover)'],
  [':spec:def:`here <move>`', 'specReference[def move](here)'],
  [':spec:def:`open <gate_open>`', 'specReference[def gate_open](open)'],
  [':spec:global:`gap <GAP>`', 'specReference[global GAP](gap)'],
  [':spec:def:`!move`', 'inlineCode(move)'],
  [':ref:`setup <a-b>`', 'specReference[label a-b](setup)'],
  [':doc:`../intro`', 'specReference[page ../intro](../intro)'],
])('%s', (text, shown) => {
  expect(readDocstring(text).shown).toBe(`p(${shown})`);
});

test('an unknown kind is reported, and keeps its text', () => {
  expect(readDocstring(':spec:macro:`a`\n\n.. spec:macro:: b\n\n   Text.').shown).toBe(
    'p(inlineCode(a)) code(b) p(Text.) !unknown-spec-kind@2:1 !unknown-spec-kind@4:1',
  );
});

test('declarations get anchors that differ from each other and from headings', () => {
  const { shown } = readDocstring('gap\n===\n.. spec:def:: gap <mm>\n.. spec:cdef:: cdef("gap", "x",\n   "k", 0x20)');
  expect(shown).toBe(
    'heading[1 #gap](gap) specDeclaration[def gap <mm> #gap-2]() specDeclaration[cdef cdef("gap", "x", "k", 0x20) #gap-3]()',
  );
});

test('a declaration may have several signatures, and needs a name', () => {
  expect(readDocstring('.. spec:def:: a\n   b <x>\n   Opens it.').shown).toBe(
    'specDeclaration[def a #a]() specDeclaration[def b <x> #b](p(Opens it.))',
  );
  expect(readDocstring('.. spec:def:: ???').shown).toBe('code(.. spec:def:: ???) !rst-bad-directive@2:1');
});

test('a comment links to its own labels, and embeds nothing', () => {
  expect(readDocstring('.. _top:\n\n:ref:`Top`\n\n.. autospecmacro:: a.mac').shown).toBe(
    'anchor[top]() p(link[#top](Top)) p(specReference[file a.mac](a.mac))',
  );
});

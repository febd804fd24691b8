// Reduces a tree to the form that the cases are in: its words in order, and how many of each construct it has.

const KEYS = `heading listItem term field literalBlock table cell blockQuote emphasis strong inlineLiteral link footnote
  admonition`.split(/\s+/);

const KEY_OF_TYPE = {
  heading: 'heading',
  listItem: 'listItem',
  code: 'literalBlock',
  table: 'table',
  tableCell: 'cell',
  blockquote: 'blockQuote',
  emphasis: 'emphasis',
  strong: 'strong',
  inlineCode: 'inlineLiteral',
  link: 'link',
  footnoteDefinition: 'footnote',
  admonition: 'admonition',
};

/** No space is put round these, so markup inside a word does not split it. */
const INLINE = new Set('text emphasis strong inlineCode inlineMath link subscript superscript anchor'.split(' '));

function keyOf(node, ancestors) {
  if (node.type === 'definitionItem') return { definition: 'term', field: 'field' }[ancestors.at(-1).kind];
  if (node.type === 'container' && node.kind === 'parsedLiteral') return 'literalBlock';
  // docutils has nodes of their own for titles of works and for options, and the cases count neither.
  if (node.data?.cite) return undefined;
  if (ancestors.at(-1)?.type === 'definitionTerm' && ancestors.at(-3).kind === 'option') return undefined;
  return KEY_OF_TYPE[node.type];
}

export function neutral(tree) {
  const counts = Object.fromEntries(KEYS.map((key) => [key, 0]));
  const textOf = (node, ancestors) => {
    const key = keyOf(node, ancestors);
    if (key) counts[key]++;
    const text = node.value ?? node.children?.map((child) => textOf(child, [...ancestors, node])).join('') ?? '';
    return INLINE.has(node.type) ? text : ` ${text} `;
  };
  const words = textOf(tree, []).match(/[\p{L}\p{N}]+/gu) ?? [];
  return { words, counts };
}

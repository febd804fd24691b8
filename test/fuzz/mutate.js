/** What the readers give a meaning to. A byte picked at random would seldom be one of these. */
const FRAGMENTS = [
  ...`' " """ \\' \\" \\ \\n { } ( ) [ ] ; , = @ # #: $1 $# \\$1 %s '{ }' * ** \` \`\` _ __ | :: > <!-- [^a] ![ ](`.split(
    ' ',
  ),
  ...'def rdef global local constant array undef qdo if else for __proto__ constructor'
    .split(' ')
    .map((word) => ` ${word} `),
  ...'cdef(" eval(" sprintf(" dofile( epics_get( :spec:def:` :ref:` :spec[ |a| [1]_ a_ http://'.split(' '),
  ...'%UU% %MDESC% %BR% %LI% %DD% %PRE% %XUL% %B% %END% #%+M*_a/b #%-'.split(' ').map((tag) => tag.replace('_', ' ')),
  ...['toctree', 'include', 'image', 'csv-table', 'list-table', 'role', 'spec:def', 'autospecmacro'].map(
    (name) => `\n\n.. ${name}:: `,
  ),
  ...['USAGE:', ':param a: ', '=====', '=== ===', '+--+--+', '- ', '1. ', '.. _a: ', '.. |a| replace:: ', '   '].map(
    (start) => `\n${start}`,
  ),
  ...['\n', '\n\n', '\r', '\r\n', '\t', '\0', '\x1b', '\xa0', '\uFEFF', '\u2028', 'é', 'İ', '温', '😀', '\ud800'],
];

/** Whole numbers below a limit, the same ones for the same seed. */
export function createRandom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

export const pick = (items, random) => items[random(items.length)];

/** Whole lines from somewhere in the text, or from its start. */
export function excerpt(text, length, random) {
  const start = text.length <= length || random(4) === 0 ? 0 : text.lastIndexOf('\n', random(text.length)) + 1;
  return text.slice(start, start + length);
}

/** Each gives what to put in the place of a stretch of text. */
const EDITS = [
  () => '',
  (stretch, random) => stretch.repeat(2 + random(20)),
  (stretch, random) => pick(FRAGMENTS, random) + stretch,
  (stretch, random) => pick(FRAGMENTS, random) + stretch + pick(FRAGMENTS, random),
  (stretch, random) => pick(FRAGMENTS, random).repeat(1 + random(60)) + stretch,
  (stretch, random) => stretch.replaceAll('\n', pick(['', '\n#', '\n#: ', '\n   ', '\\\n'], random)),
  (_, random, samples) => excerpt(pick(samples, random).text, 1 + random(400), random),
];

export function mutate(source, random, samples) {
  let text = source;
  for (let left = 1 + random(12); left > 0; left--) {
    const start = random(text.length + 1);
    const end = start + random(pick([2, 12, 200], random));
    text = text.slice(0, start) + pick(EDITS, random)(text.slice(start, end), random, samples) + text.slice(end);
  }
  return text;
}

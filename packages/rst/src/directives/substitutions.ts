import type { Block } from '../nodes.js';
import type { Substitution } from '../references/substitutions.js';
import { plain } from '../roles/builtin.js';
import { type Builtin, type BuiltinDirective, paragraphOf } from './builtin.js';
import { formatDate } from './date-format.js';

const HEXADECIMAL = /^(?:(?:0x|\\?x|u\+?|\\u)([\da-f]+)|&#x([\da-f]+);)$/i;

function inDefinition(run: (directive: BuiltinDirective, substitution: Substitution) => Block[]): Builtin['run'] {
  return (directive) =>
    directive.defines
      ? run(directive, directive.defines.substitution)
      : directive.reject(`"${directive.name}" only defines a substitution. Write ".. |name| ${directive.name}::".`);
}

const replace: Builtin = {
  argument: 'none',
  content: 'required',
  run: inDefinition(({ content }) => content.blocks()),
};

const date: Builtin = {
  argument: 'none',
  content: 'optional',
  run: inDefinition(({ content, doc }) =>
    paragraphOf(plain(formatDate(content.text || '%Y-%m-%d', doc.options.now ?? new Date()))),
  ),
};

const unicode: Builtin = {
  argument: 'required',
  content: 'none',
  options: ['trim', 'ltrim', 'rtrim'],
  run: inDefinition(({ argument, options, reject }, substitution) => {
    const [codes = ''] = argument.text.split(/(?:^|\s)\.\.\s/, 1);
    const characters = codes.split(/\s+/).map(decodeCharacter);
    if (characters.includes(undefined)) return reject('A character code is out of range. Give one from 1 to U+10FFFF.');
    substitution.trimBefore = options.has('trim') || options.has('ltrim');
    substitution.trimAfter = options.has('trim') || options.has('rtrim');
    return paragraphOf(plain(characters.join('')));
  }),
};

/** Turns a code such as `169`, `0xA9` or `U+00A9` into its character. Other text stands for itself. */
export function decodeCharacter(code: string): string | undefined {
  const match = HEXADECIMAL.exec(code);
  if (!match && !/^\d+$/.test(code)) return code;
  const point = match ? Number.parseInt(match[1] ?? match[2] ?? '', 16) : Number(code);
  const isSurrogate = point >= 0xd800 && point <= 0xdfff;
  return point > 0 && point <= 0x10ffff && !isSurrogate ? String.fromCodePoint(point) : undefined;
}

export const substitutionDirectives: [string, Builtin][] = [
  ['replace', replace],
  ['date', date],
  ['unicode', unicode],
];

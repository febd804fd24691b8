import type { Code } from 'mdast';
import type { Block, DirectiveHandler, Excerpt } from '#rst';
import { isCommand } from './code-blocks.js';
import type { Label } from './labels.js';
import { toSection } from './sections.js';

/** Roles, fields and directives show that the author meant reST, whatever the colons say. */
const MARKUP = /:`|^:[^:\n]+: |^\.\. /m;

function readBody({ kind, colons, rest }: Label, content: Excerpt): Block[] {
  const { text, position } = content;
  const code: Code = { type: 'code', lang: null, value: text, position };
  const isLiteral = colons === 2 && !rest;
  if (kind !== 'usage' && kind !== 'example') {
    return isLiteral && !MARKUP.test(text) ? [{ ...code, data: { role: 'text' } }] : content.blocks();
  }
  const literals = text.split('\n').map((line) => /^``([^`]+)``$/.exec(line)?.[1]);
  if (literals.every(Boolean)) return [{ ...code, value: literals.join('\n') }];
  const isBare = !MARKUP.test(text) && !/``|::$/m.test(text) && isCommand(text);
  return isLiteral || isBare ? [code] : content.blocks();
}

/** Reads what `markSections` wrote. */
export function sectionDirective(labels: Label[]): DirectiveHandler {
  return {
    argument: 'required',
    content: 'optional',
    run({ argument, content, reject }) {
      const label = labels[Number(argument.text)];
      if (!label) return reject('This directive is reserved. Write the label itself, such as "USAGE:".');
      return [toSection(label.title, readBody(label, content))];
    },
  };
}

import { preformatted } from '../blocks/cursor.js';
import type { Block } from '../nodes.js';
import { named } from '../roles/builtin.js';
import { type Builtin, COMMON_OPTIONS, withCaption } from './builtin.js';

export const CODE_OPTIONS = [
  ...COMMON_OPTIONS,
  ...['caption', 'dedent', 'emphasize-lines', 'force', 'lineno-start', 'linenos', 'number-lines'],
];

/** Renderers put the language in a class name, so it is kept only if it looks like one. */
export function languageOf(name: string | undefined): string | null {
  return name && name !== 'none' && /^[\w+#.-]{1,40}$/.test(name) ? name : null;
}

const code: Builtin = {
  argument: 'optional',
  content: 'required',
  options: CODE_OPTIONS,
  run({ argument, content, option, doc, reject }) {
    if (/\s/.test(argument.text))
      return reject('Only a language may follow the "::". Put a blank line above the code.');
    const lang = argument.text ? languageOf(argument.text) : doc.language;
    return withCaption(option('caption'), [preformatted(content.lines, lang)]);
  },
};

const math: Builtin = {
  argument: 'none',
  content: 'required',
  options: [...COMMON_OPTIONS, 'label', 'nowrap'],
  run({ content, options, doc, position }) {
    const label = options.get('label');
    const anchors: Block[] = label ? [doc.links.anchor(label, position)] : [];
    return anchors.concat(content.text.split(/\n{2,}/).map((value) => ({ type: 'math', value })));
  },
};

const raw: Builtin = {
  argument: 'optional',
  content: 'optional',
  options: 'any',
  run({ doc, position, asWritten }) {
    const message = 'Raw markup is never passed through, so it is shown as written. Write it as reStructuredText.';
    doc.diagnostics.warn('rst-raw-refused', position.start, message);
    return asWritten();
  },
};

export const codeDirectives: [string, Builtin][] = [
  ...named('code code-block sourcecode', code),
  ['math', math],
  ['raw', raw],
];

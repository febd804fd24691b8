import { preformatted } from '../blocks/cursor.js';
import { quote } from '../diagnostics.js';
import { MAX_FILE_READS } from '../limits.js';
import type { Block } from '../nodes.js';
import { type Builtin, type BuiltinDirective, integerOption, withCaption } from './builtin.js';
import { CODE_OPTIONS, languageOf } from './code.js';

/** Reads a file through the caller's callback, or warns and gives nothing. */
export function readFile({ doc, position }: BuiltinDirective, path: string): string | undefined {
  if (++doc.fileReads > MAX_FILE_READS) {
    const message = `A document may read ${MAX_FILE_READS} files, and ${quote(path)} is one more. Split the document.`;
    doc.diagnostics.warn('rst-limit-exceeded', position.start, message);
    return undefined;
  }
  const text = doc.options.readFile?.(path);
  if (text === undefined) {
    const message = `The file ${quote(path)} is missing or may not be read from here. Check the path, or paste its text in.`;
    doc.diagnostics.warn('rst-file-refused', position.start, message);
  } else {
    doc.countInput(text);
  }
  return text;
}

/** A directive that shows the part of a file that `select` picks. That gives nothing if a marker is not found. */
function fileDirective(
  options: readonly string[],
  select: (lines: string[], directive: BuiltinDirective) => string | undefined,
  show: (text: string, directive: BuiltinDirective) => Block[],
): Builtin {
  return {
    argument: 'required',
    content: 'none',
    options: [...CODE_OPTIONS, 'encoding', 'tab-width', 'start-after', 'end-before', ...options],
    run(directive) {
      const text = readFile(directive, pathOf(directive));
      if (text === undefined) return directive.asWritten();
      const part = select(text.split(/\r\n?|\n/), directive);
      if (part !== undefined) return show(part, directive);
      return directive.reject('The text that marks where to start or end is not in the file. Check its spelling.');
    },
  };
}

function pathOf({ argument }: BuiltinDirective): string {
  return argument.text.replaceAll('\n', '');
}

/** `include` counts lines from 0, and cuts at the very character where a marker is. */
function selectText(lines: string[], directive: BuiltinDirective): string | undefined {
  const text = lines.slice(integerOption(directive, 'start-line'), integerOption(directive, 'end-line')).join('\n');
  const after = directive.options.get('start-after') ?? '';
  const before = directive.options.get('end-before');
  const start = text.indexOf(after);
  const end = before ? text.indexOf(before, start + after.length) : text.length;
  return start < 0 || end < 0 ? undefined : text.slice(start + after.length, end);
}

/** `literalinclude` cuts at whole lines, and then counts the remaining ones from 1. */
function selectLines(all: string[], { options }: BuiltinDirective): string | undefined {
  let lines = all;
  for (const option of ['start-at', 'start-after', 'end-at', 'end-before']) {
    const marker = options.get(option);
    if (!marker) continue;
    const found = lines.findIndex((line) => line.includes(marker));
    if (found < 0) return undefined;
    const cut = option === 'start-after' || option === 'end-at' ? found + 1 : found;
    lines = option.startsWith('start') ? lines.slice(cut) : lines.slice(0, cut);
  }
  const ranges = (options.get('lines') ?? '-').split(',').map((range) => {
    const [first, last = first] = range.split('-');
    return { first: Number(first) || 1, last: Number(last) || lines.length };
  });
  const picked: string[] = [];
  let done = 0;
  for (const { first, last } of ranges.sort((a, b) => a.first - b.first)) {
    const range = lines.slice(Math.max(done, first - 1), last);
    if (range.length > 0) picked.push(range.join('\n'));
    done = Math.max(done, last);
  }
  return picked.join('\n');
}

function showIncluded(text: string, directive: BuiltinDirective): Block[] {
  const { options, doc, cursor } = directive;
  const excerpt = directive.excerpt(text);
  if (options.has('literal') || options.has('code')) {
    return [preformatted(excerpt.lines, languageOf(options.get('code')))];
  }
  // A file may include another part of itself, so only the same text twice over is a cycle.
  if (doc.openIncludes.has(text))
    return directive.reject(`${quote(pathOf(directive))} includes itself. Break the cycle.`);
  doc.openIncludes.add(text);
  const blocks = excerpt.blocks({ sections: cursor.sections });
  doc.openIncludes.delete(text);
  return blocks;
}

function showLiteral(text: string, { options, option, excerpt, doc }: BuiltinDirective): Block[] {
  const whole = [options.get('prepend'), text, options.get('append')].filter(Boolean).join('\n');
  const lang = options.has('language') ? languageOf(options.get('language')) : doc.language;
  return withCaption(option('caption'), [preformatted(excerpt(whole).lines, lang)]);
}

export const includeDirectives: [string, Builtin][] = [
  ['include', fileDirective(['start-line', 'end-line', 'literal', 'code'], selectText, showIncluded)],
  [
    'literalinclude',
    fileDirective(
      ['language', 'lines', 'lineno-match', 'start-at', 'end-at', 'prepend', 'append'],
      selectLines,
      showLiteral,
    ),
  ],
];

import type { DiffLine, Hunk } from '#checks';
import type { ChangeEntry, ChangePhrase, ChangesContent } from '#render';
import { printable } from '#semantics';
import { type Paint, paint } from '../terminal.js';
import { oneLine } from '../write/spans.js';

const PAINTS: Record<DiffLine['mark'], Paint> = { '+': 'cyan', '-': 'red', ' ': 'dim' };

/** Each line begins with its mark, so that no text of a file can begin one. */
export function hunkLines(hunks: Hunk[]): { mark: DiffLine['mark']; text: string }[] {
  const width = hunks
    .flatMap(({ lines }) => lines)
    .reduce((most, { line }) => Math.max(most, `${line ?? ''}`.length), 0);
  return hunks.flatMap(({ lines }, index) => [
    ...(index > 0 ? [{ mark: ' ' as const, text: '  …' }] : []),
    ...lines.map(({ mark, line, text }) => ({
      mark,
      text: `${mark} ${line === null ? '' : `${String(line).padStart(width)}  `}${printable(text)}`,
    })),
  ]);
}

function phraseText(phrase: ChangePhrase): string {
  return phrase
    .map((part) => (typeof part === 'string' ? part : oneLine('code' in part ? part.code : part.quote)))
    .join('');
}

export function* changesAsText(
  { summary, sections }: ChangesContent,
  { withSource, hasColour }: { withSource: boolean; hasColour: boolean },
): Generator<string> {
  const painted = (text: string, name: Paint): string => paint(text, [hasColour && name]);
  function* entryLines({ head, lines, differences }: ChangeEntry): Generator<string> {
    yield `  ${phraseText(head)}\n`;
    for (const line of lines) yield `    ${phraseText(line)}\n`;
    for (const { label, hunks } of differences) {
      yield `    ${label}\n`;
      if (withSource) for (const { mark, text } of hunkLines(hunks)) yield `      ${painted(text, PAINTS[mark])}\n`;
    }
  }
  yield `${summary}\n`;
  for (const { title, entries } of sections) {
    yield `\n${painted(title, 'bold')}\n`;
    for (const entry of entries) yield* entryLines(entry);
  }
}

import { definedName, definitionEnd, isAssignment, isCode, isMostlyCode } from '../text/code.js';
import { type Line, paragraphsOf, trimLines } from '../text/lines.js';
import { isMachineText } from '../text/metadata.js';

/** Whether the code at `index` is an example that the text before it announces. */
function isAnnounced(lines: Line[], index: number): boolean {
  let at = index - 1;
  while (at >= 0 && index - at < 3 && !lines[at]?.words) at--;
  return /:$|^(?:usage|examples?|e\.g\.)\b/i.test(lines[at]?.words ?? '');
}

/** Removes each commented-out definition and the text above it. The text stays if the definition is of `name` itself. */
function afterDefinitions(lines: Line[], name: string): Line[] {
  let kept: Line[] = [];
  for (let index = 0, line = lines[0]; line; line = lines[index]) {
    const defined = definedName(line);
    const end = defined ? definitionEnd(lines, index) : index + 1;
    if (!defined) kept.push(line);
    else if (isAnnounced(lines, index)) for (const text of lines.slice(index, end)) kept.push(text);
    else if (defined !== name) kept = [];
    index = end;
  }
  return kept;
}

function isProse(line: Line): boolean {
  return line.words !== '' && !isCode(line) && !isMachineText(line.words);
}

/** The lines without the commented-out statements at their start and end. */
export function withoutCode(source: Line[], name: string): Line[] {
  if (source.length < 3 && source.every(isProse)) return source;
  const lines = trimLines(afterDefinitions(source, name).filter(({ words }) => !isMachineText(words)));
  const isStatement = (line: Line): boolean => isCode(line) && !line.words.startsWith(`${name}(`);
  const first = lines[0];
  if (first && isStatement(first)) {
    const last = paragraphsOf(lines).at(-1) ?? [];
    return last.some(isStatement) ? [] : last;
  }
  let end = lines.length;
  for (let line = lines[end - 1]; line && (!line.words || isStatement(line)); line = lines[end - 1]) end--;
  const code = trimLines(lines.slice(end));
  // Formulas and examples belong to the text.
  const isFormula = code.every((line) => !line.words || (isAssignment(line) && !/[$;"]/.test(line.words)));
  if (isFormula || isAnnounced(lines, end)) return lines;
  const text = lines.slice(0, end);
  return code.length > 2 * text.length && isMostlyCode(code) ? [] : text;
}

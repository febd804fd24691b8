import type { Comment, LineIndex, ParsedFile, Range } from '#parser';
import { createCommandTest } from '../batch/commented-commands.js';
import type { FileCode } from './code/file-code.js';

/** A row of a batch file's walkthrough: a range of whole lines of code, and the comments about it as plain text. */
export interface Step {
  comment: string;
  code: Range | null;
  line: number;
}

export interface Walkthrough {
  steps: Step[];
  /** The assignments at top level, in order. */
  settings: { name: string; value: string; line: number; comment: string }[];
}

const RULER = /[-=*#~_+/]/;

/** A comment that stands further above a setting than this is not about it. */
const MAX_LEAD_LENGTH = 1000;

/** A batch file as rows of code beside their comments, and the settings that it makes. */
export function readWalkthrough(code: FileCode): Walkthrough {
  const steps = readSteps(code.parsed.code.text, code.parsed.lines, findProse(code));
  return { steps, settings: readSettings(code, steps) };
}

/** The line without the rulers that frame it, as in `--- Align ---`. */
function withoutRulers(line: string): string {
  const text = line.trim();
  let start = 0;
  while (RULER.test(text[start] ?? '')) start++;
  if (start === text.length || /^(?:[-=*#~] ){3}[-=*#~ ]*$/.test(text)) return '';
  let end = text.length;
  while (RULER.test(text[end - 1] ?? '')) end--;
  const isFramed = start >= 3 || text.startsWith('#');
  const isClosed = text.length - end >= 3 || text.endsWith(' #');
  return text.slice(isFramed ? start : 0, isClosed ? end : undefined).trim();
}

/** For each comment after code, the lines that continue it. They are directly below it, and deeply indented. */
function findContinuations({ comments, code, lines }: ParsedFile): Map<Comment, Comment> {
  const indentOf = (line: number): number => {
    const start = lines.starts[line - 1] ?? 0;
    return /^[ \t]*/.exec(code.text.slice(start, start + 200))?.[0].replaceAll('\t', ' '.repeat(8)).length ?? 0;
  };
  const heads = new Map<Comment, Comment>();
  comments.forEach((comment, index) => {
    const above = comments[index - 1];
    if (!above || !comment.ownLine || above.line !== comment.line - 1) return;
    const head = above.ownLine ? heads.get(above) : above;
    if (head && indentOf(comment.line) > indentOf(head.line) + 8) heads.set(comment, head);
  });
  return heads;
}

/** The text of each line that holds nothing but a comment, by line. Comments in a macro's body stay with its code. */
function findProse(fileCode: FileCode): Map<number, string> {
  const { comments, code } = fileCode.parsed;
  const isCommand = createCommandTest(fileCode);
  const continuations = findContinuations(fileCode.parsed);
  const endsItsLine = ({ end }: Comment): boolean => /^[ \t]*(?:\n|$)/.test(code.text.slice(end, end + 200));
  const prose = new Map<number, string>();
  for (const comment of comments) {
    if (!comment.ownLine || comment.owner || !endsItsLine(comment) || continuations.has(comment)) continue;
    if (comment.kind === 'line' && isCommand(comment.text.replace(/^#+/, ''))) continue;
    for (const [offset, line] of comment.text.split('\n').entries()) {
      prose.set(comment.line + offset, withoutRulers(line));
    }
  }
  return prose;
}

function readSteps(text: string, { starts }: LineIndex, prose: Map<number, string>): Step[] {
  const steps: Step[] = [];
  let afterBlank = false;
  starts.forEach((start, index) => {
    const line = index + 1;
    const end = (starts[line] ?? text.length + 1) - 1;
    const comment = prose.get(line);
    const step = steps.at(-1);
    if (comment === undefined && text.slice(start, end).trim() === '') {
      afterBlank = true;
      return;
    }
    if (comment === undefined) {
      if (step) step.code = { start: step.code?.start ?? start, end };
      else steps.push({ comment: '', code: { start, end }, line });
    } else if (!step || step.code || (afterBlank && comment !== '')) steps.push({ comment, code: null, line });
    else step.comment += `\n${comment}`;
    afterBlank &&= comment === '';
  });
  return steps
    .map((step) => ({ ...step, comment: step.comment.replace(/\n{3,}/g, '\n\n').trim() }))
    .filter(({ comment, code }) => comment !== '' || code !== null);
}

/** By line, the comment at its end, with the lines that continue it. */
function findTrailing(parsed: ParsedFile): Map<number, string> {
  const trailing = new Map(
    parsed.comments.filter(({ ownLine }) => !ownLine).map(({ line, text }) => [line, withoutRulers(text)]),
  );
  for (const [{ text }, { line }] of findContinuations(parsed))
    trailing.set(line, `${trailing.get(line)} ${withoutRulers(text)}`.trim());
  return trailing;
}

/** Whether only commented-out lines, and a declaration of `name`, stand in a step's code before `offset`. */
function opensStep(text: string, { code }: Step, offset: number, name: string): boolean {
  if (!code || offset - code.start > MAX_LEAD_LENGTH) return false;
  return text
    .slice(code.start, offset)
    .split('\n')
    .map((line) => line.replace(/#.*/, '').trim())
    .every(
      (line) =>
        line === '' ||
        (/^(?:global|local|constant)\b/.test(line) && ['', name].includes(/\s(\w+)/.exec(line)?.[1] ?? '')),
    );
}

function readSettings({ parsed, writes, sourceOf }: FileCode, steps: Step[]): Walkthrough['settings'] {
  const { lines, tree, code } = parsed;
  const trailing = findTrailing(parsed);
  const assignments = [...(writes.get(tree)?.values() ?? [])]
    .flat()
    .filter(({ isStatement, reference: { scope } }) => isStatement && scope.branch === null && scope.blockEnd === null)
    .sort((a, b) => a.start - b.start);
  let index = 0;
  return assignments.flatMap(({ target, value }) => {
    if (typeof value === 'string') return [];
    const name = sourceOf(target);
    const line = lines.lineAt(target.start);
    while ((steps[index + 1]?.line ?? Infinity) <= line) index++;
    const step = steps[index];
    const endsItsLine = /^[ \t;]*#/.test(code.text.slice(value.end, value.end + 200));
    const lastLine = lines.lineAt(value.end - 1);
    const beside = (lastLine > line && trailing.get(line)) || (endsItsLine && trailing.get(lastLine));
    const above = step && opensStep(code.text, step, target.start, name.replace(/\[.*/s, '')) ? step.comment : '';
    return [{ name, value: sourceOf(value), line, comment: beside || above }];
  });
}

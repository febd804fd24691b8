// Which sentence of a comment says what a macro, a variable or a file is.
import { cutAt } from '#rst';
import { isAside, isDoubtful, isPreface, isSynopsisAt, isUseless } from './asides.js';
import { type Line, toLine } from './lines.js';
import { isLicence, withoutSignature } from './metadata.js';
import { hasFullStop, sentenceAt } from './sentences.js';
import { coversName, type Subject, sharedStems, withoutSubject } from './subject.js';
import { mayBeAboutSeveral, mentionsFile } from './wording.js';
import { isInCapitals, lettersOf, wordCount } from './words.js';

const MAX_SUMMARY_LENGTH = 200;
const MAX_TITLE_WORDS = 8;
const IN_TITLE_CASE = /^(?:[A-Z]\S*(?: |$)){1,3}$/;

/** Cuts a long text after a clause, or else after a word. */
export function cutAtClause(text: string, length = MAX_SUMMARY_LENGTH): string {
  if (text.length <= length) return text;
  const start = cutAt(text, length - 1);
  const clause = Math.max(...['; ', ', ', ' (', '、', '，'].map((mark) => start.lastIndexOf(mark)));
  const end = [clause, start.lastIndexOf(' ')].find((at) => at > length / 3);
  return `${start.slice(0, end)}…`;
}

/** Whether the line is a title: a few words in a frame or in capitals, or the name written as words. */
function isTitle({ shape, words }: Line, text: string, name: string): boolean {
  if (text !== words || hasFullStop(words) || wordCount(words) > MAX_TITLE_WORDS) return false;
  return shape !== 'text' || isInCapitals(words) || IN_TITLE_CASE.test(words) || lettersOf(words) === lettersOf(name);
}

function mayBePerson({ shape, words }: Line, name: string): boolean {
  const isPlain = shape === 'text' && IN_TITLE_CASE.test(words) && !isInCapitals(words);
  return isPlain && sharedStems(words, name).length === 0 && !mayBeAboutSeveral(words);
}

/** The sentences that could be the summary, best first. A title comes after the text below it. */
export function* summaryChoices(source: Line[], subject: Subject): Generator<string> {
  const lines = source.map((line, index) =>
    isSynopsisAt(source, index, subject.name) ? toLine('', line.number) : withoutSubject(line, subject.name),
  );
  const titles: string[] = [];
  // The rest of a paragraph after a remark or a licence belongs to that, unless it mentions the subject.
  let isInRemark = false;
  for (let index = 0, line = lines[0]; line; line = lines[index]) {
    isInRemark &&= line.words !== '';
    if (line.shape === 'ruler') yield* titles.splice(0);
    if (!line.words || isAside(line, subject)) {
      index++;
      continue;
    }
    const { text: sentence, end } = sentenceAt(lines, index);
    const text = withoutSignature(sentence);
    const isOnSubject = coversName(text, subject.name) || mentionsFile(text);
    const isHeadline = isTitle(line, sentence, subject.name);
    index = end;
    if (subject.isGuess && isPreface(text)) continue;
    if (isLicence(text) || isUseless(text) || (subject.isGuess && isDoubtful(text, line, subject)))
      isInRemark ||= wordCount(text) > 1 && !isHeadline && !/^\S+(?: \S+)? ?[:：] /.test(text);
    else if (isInRemark && !isOnSubject) continue;
    else if (!isHeadline) yield cutAtClause(text).replace(/ ?[,;:]{1,2}$/, '');
    else if (!subject.isGuess || !mayBePerson(line, subject.name)) titles.push(text);
  }
  yield* titles;
}

/** The first sentence that says something about `name`. If `isGuess`, remarks and lone words are skipped too. */
export function summarize(lines: Line[], name: string, isGuess: boolean): string {
  const [first = ''] = summaryChoices(lines, { name, isGuess });
  return first;
}

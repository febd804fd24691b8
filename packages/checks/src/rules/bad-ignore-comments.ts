// This check is not in the list `CHECKS`, because it needs that list to know the ids.
import {
  type Diagnostic,
  didYouMean,
  type Fault,
  type IgnoreComment,
  MAX_DIAGNOSTICS_PER_FILE,
  type SourceFile,
  shorten,
  toDiagnostic,
  withoutIgnored,
} from '#semantics';
import { nearRuleIds, ruleOf } from './index.js';

const LIST_THEM = '"specdoc check --list-rules" lists the ids.';

function errorsIn({ line, column, words }: IgnoreComment, file: string): Fault[] {
  const error = (at: number, length: number, message: string): Fault[] => [
    { id: 'bad-ignore-comment', file, line, column: at, endLine: line, endColumn: at + length, message },
  ];
  if (words.length === 0) {
    const message = `This comment names no rule, and so silences nothing. Add the id that ends the finding. ${LIST_THEM}`;
    return error(column, 'specdoc-ignore'.length, message);
  }
  return words.flatMap(({ text, column: at }, index) => {
    if (ruleOf(text)) return [];
    const near = nearRuleIds(text);
    // After the first id, a word that resembles no id, such as "read-only", begins the free text.
    if (index > 0 && near.length === 0) return [];
    return error(at, text.length, `There is no rule "${shorten(text)}" to ignore. ${didYouMean(near, LIST_THEM)}`);
  });
}

/** The `# specdoc-ignore` comments of a file that name no rule, or one that does not exist. */
export function findBadIgnoreComments(file: SourceFile): Diagnostic[] {
  const errors = file.facts.ignoreComments.flatMap((comment) => errorsIn(comment, file.path));
  return withoutIgnored(errors.slice(0, MAX_DIAGNOSTICS_PER_FILE).map(toDiagnostic), () => file);
}

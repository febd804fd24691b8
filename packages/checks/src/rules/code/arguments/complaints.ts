// Distinguishes a branch that refuses a call from one that handles it in another way.
import { exits, isPrinting, printsFixedText, statementsOf } from '#docs';
import { BUILTINS } from '#language';
import { type Syntax, visit } from '#parser';

const COMPLAINT =
  /usage|syntax|synopsis|\buse ?:|\$0|\b(?:error|wrong|invalid|missing|must|needs?|requires?)\b|number of/i;
export const HELP_NAME = /usage|help/i;
/** A longer branch does the macro's real work, and is not an error message. */
const MAX_LENGTH = 10_000;

function calledBy(statement: Syntax.Node): string {
  const node = statement.type === 'expressionStatement' ? statement.expression : statement;
  return node.type === 'command' ? node.name.text : node.type === 'call' ? node.callee.text : '';
}

/** Whether a branch does nothing but print before it ends the macro. */
export function givesUp(branch: Syntax.Node | null): boolean {
  const before = statementsOf(branch).slice(0, -1);
  return exits(branch) && before.length > 0 && before.every((each) => isPrinting(each) || calledBy(each) === 'beep');
}

/** Whether a branch of the macro `name` shows how to call it, or ends it with nothing done. */
export function complains(branch: Syntax.Node, name: string): boolean {
  if (branch.end - branch.start > MAX_LENGTH) return false;
  const ends = exits(branch);
  const statements = statementsOf(branch)
    .slice(0, ends ? -1 : undefined)
    .filter((statement) => calledBy(statement) !== 'beep');
  const showsHelp = (statement: Syntax.Node): boolean => HELP_NAME.test(calledBy(statement));
  let text = '';
  let mayHandleCall = false;
  for (const statement of statements) {
    visit(statement, {
      enter(node) {
        if (node.type === 'string') text += node.text;
        mayHandleCall ||= node.type === 'jump' || BUILTINS.get(calledBy(node))?.effect?.kind === 'prompt';
      },
    });
  }
  if (mayHandleCall) return false;
  const isFixed = printsFixedText(statements);
  const readsAsError = COMPLAINT.test(text) || statements.some(showsHelp) || (isFixed && text.includes(`${name} `));
  if (ends) return readsAsError || (isFixed && !/default|current/i.test(text));
  return readsAsError && !/default/i.test(text) && statements.every((each) => isPrinting(each) || showsHelp(each));
}

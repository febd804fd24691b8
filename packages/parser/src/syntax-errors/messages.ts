import { MAX_DEPTH } from '../limits.js';
import type { ErrorNode } from '../tree/nodes.js';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** What is wrong, and how to fix it. */
export function messageFor({ problem, token }: ErrorNode): string {
  const text = token.text.length > 20 ? `${token.text.slice(0, 19)}…` : token.text;
  switch (problem) {
    case 'unclosed':
      return `This ${text} is never closed. Add the missing ${CLOSERS[text]}.`;
    case 'unopened':
      return `This ${text} closes nothing. Remove it, or add the missing ${OPENERS[text]}.`;
    case 'too-deep':
      return `The code is nested more than ${MAX_DEPTH} deep here, so the rest of this statement is not read. Split it.`;
    case 'unexpected':
      if (text === 'else') return 'This else follows no if. Put braces round the statements that the if governs.';
      return `SPEC does not expect ${text} here. Correct the statement, or begin it with # if it is a comment.`;
    case 'incomplete':
      if (text === 'if' || text === 'while')
        return `This ${text} lacks its condition in parentheses. Write ${text} (...).`;
      if (text === 'for')
        return 'The head of this loop is not whole. Write for (start; test; step) or for (key in array).';
      if (text === '?') return 'This ? lacks a value. Write test ? one : other.';
      return `This ${text} lacks a name or a value beside it. Complete the statement; a \\ at the end of a line continues it.`;
  }
}

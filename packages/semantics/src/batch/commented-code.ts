// Decides whether a line of a comment is commented-out code or prose.
// It is not enough that the line parses: any word may be a macro, and adjacent words may be a concatenation.
import { BUILTINS } from '#language';
import { argumentUse, parseStatements, type Syntax, visit } from '#parser';

const MAX_LENGTH = 400;

/** These may be names in code, but among a command's words or in a declaration they make it a sentence. */
const SMALL_WORDS = new Set(
  `an and are as at be before after by each every for from if in into is it must not of on once or our should
   that the then this times to up use uses was we when which will with you your`.split(/\s+/),
);

/** Whether a name and these words form a sentence. A final `on` or `up` does not count: it may be an argument. */
export function isSentence(words: string[]): boolean {
  const inner = /^(?:on|up|in)$/.test(words.at(-1) ?? '') ? words.slice(0, -1) : words;
  const plain = words.filter((word) => /^[A-Za-z][a-z]+$/.test(word));
  return (
    inner.some((word) => SMALL_WORDS.has(word) || /^[^"]*[:<]|[A-Za-z][.?!]$/.test(word)) ||
    (plain.length >= 4 && plain.length === words.length)
  );
}

interface Line {
  source: string;
  /** It ends with a comma or a backslash, so it continues on the next line. */
  isOpen: boolean;
  /** It ends with a `;` or a brace, or follows a condition. Few sentences do. */
  isPunctuated: boolean;
  isCommand(name: string): boolean;
}

/** Removes the pieces of a longer construct: an `else` at the start, and a `{`, a `\` or a body's end at the end. */
function withoutPieces(text: string): string {
  return text.replace(/^\s*else\b/, '').replace(/(?:[{\\]|\}\s*\\?';?)\s*$/, '');
}

function firstStatement(text: string): Syntax.Node | undefined {
  const [first] = parseStatements(text);
  return first?.type === 'error' ? first.children[0] : first;
}

/** The name that a commented-out `def` or `rdef` defines. */
export function definedName(text: string): string | undefined {
  // The body may open on the next line.
  const first = /^\s*r?def\b/.test(text) ? firstStatement(`${text.slice(0, MAX_LENGTH)}\n'`) : undefined;
  const isWhole = first?.type === 'definition' && first.name.type === 'name' && first.body?.type === 'body';
  return isWhole ? first.name.text : undefined;
}

/** Whether a line is an assignment, which could also be a formula in an explanation. */
export function isAssignment(text: string): boolean {
  const first = isCommentedCode(text) ? firstStatement(text) : undefined;
  return first?.type === 'expressionStatement' && first.expression.type === 'assignment';
}

/** `isCommand` is true for the names that are known to be commands. Any other name needs values after it. */
export function isCommentedCode(text: string, isCommand: Line['isCommand'] = () => false): boolean {
  if (text.length > MAX_LENGTH || text.trim() === '') return false;
  // The standard macro `p` stands for `print`.
  const source = withoutPieces(text).replace(/^\s*p /, 'print ');
  if (/^\s*(?:\}|(?:\\?['"])?;?\s*$)/.test(source) || definedName(text)) return true;
  // The last arguments of a call that began on another line.
  if (/^[^(]*"\);?\s*$/.test(text)) return true;
  const line = {
    source,
    isCommand,
    isOpen: /[,\\]\s*$/.test(text),
    isPunctuated: /(?:[;{]|\}\\?')\s*(?:#.*)?$/.test(text),
  };
  const statements = parseStatements(source);
  return statements.length > 0 && statements.every((statement) => isCode(statement, line));
}

function isCode(node: Syntax.Node | null, line: Line): boolean {
  if (!node) return true;
  const isGoverned = (statement: Syntax.Statement | null): boolean =>
    isCode(statement, { ...line, isPunctuated: true });
  const hasParentheses = /^\w+\s*\(/.test(line.source.slice(node.start));
  switch (node.type) {
    case 'command':
      return node.statement ? isKnown(node.name.text, line) && isCode(node.statement, line) : isCommandLine(node, line);
    case 'expressionStatement':
      // A lone call may be a signature, with any notation for its arguments.
      return isAction(node.expression, line) && (node.expression.type === 'call' || isExpression(node, line));
    case 'error':
      return (
        node.token.text === '{' || (line.isOpen && node.children.length === 1 && isCode(node.children[0] ?? null, line))
      );
    case 'declaration':
      return isDeclaration(node, line);
    case 'if':
      return hasParentheses && isExpression(node.test, line) && (isGoverned(node.consequent) || line.isPunctuated);
    case 'while':
      return hasParentheses && isExpression(node.test, line) && isGoverned(node.statement);
    case 'for':
    case 'forIn':
      return hasParentheses && isGoverned(node.statement);
    case 'block':
      return node.statements.every(isGoverned);
    case 'jump':
      return (
        node.value === null ||
        (node.keyword === 'return' && (hasParentheses || line.isPunctuated) && isExpression(node, line))
      );
    case 'print':
      return node.arguments.length > 0 && isExpression(node, line);
    case 'delete':
      return node.targets.length > 0 && node.targets.every(({ type }) => type === 'subscript');
    case 'definition':
      return node.body !== null && node.body.type !== 'name' && isExpression(node.body, line);
    default:
      return false;
  }
}

/** Whether it is an assignment, a `++` or a call. `word (remark)`, with a space, is prose unless a string follows. */
function isAction(node: Syntax.Node | undefined, line: Line): boolean {
  if (node?.type === 'error') return isAction(node.children[0], line);
  if (node?.type === 'binary') return node.left.type === 'call' && isAction(node.left, line);
  if (node?.type === 'call') return /^(?:\(|\s*\(\s*["$])/.test(line.source.slice(node.callee.end));
  // `-- title` is a decorated heading.
  if (node?.type === 'update') return !/\s/.test(line.source.slice(node.start, node.end));
  return node?.type === 'assignment';
}

/** Whether it parses and has no two adjacent plain words. Those are rare in an expression, but every sentence has them. */
function isExpression(root: Syntax.Node | null, { isOpen }: Line): boolean {
  let isValid = true;
  const isPlain = (node: Syntax.Node | undefined): boolean =>
    node?.type === 'number' || (node?.type === 'name' && /^[A-Z]?[a-z]*$/.test(node.text));
  if (!root) return true;
  visit(root, {
    enter(node) {
      if (node.type === 'error') isValid &&= isOpen && node.problem === 'unclosed';
      if (node.type === 'concatenation')
        isValid &&= !node.parts.some((part, at) => isPlain(part) && isPlain(node.parts[at + 1]));
      return node.type === 'body' ? 'skip' : undefined;
    },
  });
  return isValid;
}

function isDeclaration({ keywords, declarators }: Syntax.Declaration, line: Line): boolean {
  const names = declarators.map(({ start, end }) => line.source.slice(start, end));
  if (names.length === 0 || names.some((name) => SMALL_WORDS.has(name))) return false;
  if (declarators.some(({ arrayOf }) => arrayOf !== null))
    return declarators.every(({ target }) => target.type === 'subscript');
  if (keywords.includes('constant'))
    return declarators.every(({ value }) => value && value.type !== 'name' && isExpression(value, line));
  // `global settings` is a heading.
  return line.isPunctuated || /,\s*\w/.test(line.source) || names.some((name) => !/^[A-Z]?[a-z]{4,}$/.test(name));
}

function isKnown(name: string, line: Line): boolean {
  const kind = BUILTINS.get(name)?.kind;
  return line.isCommand(name) || kind === 'standard-macro' || kind === 'command';
}

function isCommandLine({ name, words }: Syntax.Command, line: Line): boolean {
  const texts = words.map(({ start, end }) => line.source.slice(start, end));
  if (argumentUse(name.text, 1) === 'file')
    return texts.length === 1 && (name.text !== 'do' || /[./$]/.test(texts.join()));
  if (words.length === 0 && (line.source.includes(';') || line.isPunctuated || name.type !== 'name')) return true;
  if (!isKnown(name.text, line) && !line.isPunctuated) return false;
  if (texts.some((text) => SMALL_WORDS.has(text) || /^[^"]*[:<]|\D[.,?!]$/.test(text))) return false;
  // A word in quotes among other words is emphasis, not a string.
  const values = texts.filter(
    (text, at) => /^[-+(]*[\d.$]|\w[([]/.test(text) || (/^\\?"/.test(text) && (at === 0 || at === texts.length - 1)),
  ).length;
  if (values === 0) return line.isCommand(name.text) && texts.length <= 1;
  // `count 10 seconds` ends with a unit.
  const endsWithUnit = /^[A-Za-z]+$/.test(texts.at(-1) ?? '') && /^[\d.]+$/.test(texts.at(-2) ?? '');
  return texts.length - values <= values + 1 && !endsWithUnit;
}

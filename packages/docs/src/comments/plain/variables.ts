// The comments that describe a variable, a piece of a chain, or a macro that another defines.
import type { ParsedObject, Syntax } from '#parser';
import { type Doc, isDefinition } from '#semantics';
import { chooseDoc } from '../choose.js';
import { type CommentLayout, isBlankLine } from '../layout.js';
import type { Line } from '../text/lines.js';
import { beginsWithName, fitsBest, mentions, openingOf, sharedStems } from '../text/subject.js';
import { isAboutVariables, mayBeAboutSeveral } from '../text/wording.js';
import { readBeside } from './beside.js';
import { type Claims, readAbout } from './claims.js';
import { entriesIn } from './entries.js';
import { readInside } from './inside.js';
import { passageTouching } from './passages.js';
import { withoutCode } from './without-code.js';

/** The name that the next line declares or sets, if that line has no comment above it and so shares this one. */
function nameBelow({ endLine, name }: ParsedObject, layout: CommentLayout): string | undefined {
  const next = /^\s*(?:(?:global|local|constant)\s+(\w+)|(?:if ?\(.*\)\s*)?(\w+)(?:\[.*\])?\s*=[^=])/;
  for (let line = endLine + 1; line <= endLine + 3 && !isBlankLine(layout, line); line++) {
    const { 1: declared, 2: set } = next.exec(layout.sourceLine(line).slice(0, 200)) ?? [];
    if ((declared ?? set) !== name) return declared ?? set;
  }
  return undefined;
}

/** The comment directly above a statement, unless it is a heading for several, or describes a step in a body. */
function commentTouching(object: ParsedObject, layout: CommentLayout): Line[] {
  const { name, kind, owner } = object;
  const passage = passageTouching(object, layout);
  const lines = withoutCode(passage?.lines ?? [], name);
  const words = lines[0]?.words;
  if (!words) return [];
  if (beginsWithName(lines, name)) return entriesIn(lines, new Set([name])).get(name) ?? lines;
  if (mentions(lines, name)) return lines;
  if (mayBeAboutSeveral(words) || lines[0]?.shape !== 'text') return [];
  if (kind === 'cdef' || isDefinition(object)) return lines;
  if (isAboutVariables(words)) return [];
  const opening = openingOf(lines);
  const other = nameBelow(object, layout);
  if (other) return fitsBest(opening, name, [other]) ? lines : [];
  return owner && sharedStems(opening, name).length === 0 ? [] : lines;
}

/** For each name, the first top-level statement that sets it, directly or under an `if`. */
function firstAssignments(statements: Syntax.Statement[]): Map<string, Syntax.Statement> {
  const found = new Map<string, Syntax.Statement>();
  function look(node: Syntax.Statement | null, whole: Syntax.Statement): void {
    if (node?.type === 'if') look(node.consequent, whole);
    else if (node?.type === 'block')
      for (const inner of node.statements) look(inner, node.statements.length > 1 ? inner : whole);
    else if (node?.type === 'expressionStatement' && node.expression.type === 'assignment') {
      const { target } = node.expression;
      if (target.type === 'name' && !found.has(target.text)) found.set(target.text, whole);
    }
  }
  for (const statement of statements) look(statement, statement);
  return found;
}

/** The reader must be given a file's objects in order, each with its index. */
export function createVariableReader(
  layout: CommentLayout,
  claims: Claims,
): (object: ParsedObject, index: number) => Doc | null {
  const { objects, tree } = layout.parsed;
  const assignments = firstAssignments(tree.statements);

  function readAbove(object: ParsedObject): Doc | null {
    const lines = commentTouching(object, layout);
    const doc = claims.isFree(lines) ? readAbout(lines, object) : null;
    return doc?.style === 'plain' || object.body ? doc : null;
  }

  function readAtAssignment(object: ParsedObject): Doc | null {
    const statement = object.kind === 'global' && !object.owner && !object.undeclared && assignments.get(object.name);
    if (!statement) return null;
    const { start, end } = statement;
    const there = { ...object, start, end, line: layout.index.lineAt(start), endLine: layout.index.lineAt(end - 1) };
    return readBeside(there, layout) ?? readAbove(there);
  }

  // The names in one statement have the same start, and share the comment beside it. One above them is a heading.
  let shared = { start: -1, doc: null as Doc | null };
  return (object, index) => {
    const { start } = object;
    if (start !== shared.start)
      shared = {
        start,
        doc: readBeside(object, layout) ?? (objects[index + 1]?.start === start ? null : readAbove(object)),
      };
    if (object.kind === 'cdef') return shared.doc;
    const inside = isDefinition(object) ? readInside(object, layout) : null;
    return chooseDoc([shared.doc, () => readAtAssignment(object), () => claims.takeEntry(object), inside]);
  };
}

// What must hold for any input. Each check throws at the first thing that does not.
import assert from 'node:assert/strict';
import { CODE_RULES, findArgumentMismatches, findStyleFaults, runRules } from '#checks';
import { parseMacroFile } from '#parser';
import { parseRst } from '#rst';
import { findCodeLinks, walkthroughOf } from '#semantics';
import { toModel } from '#workspace';
import { checkSyntaxTree } from './syntax-tree.js';

/** Checks that a line and a column lie in the text, or just after the end of one of its lines. */
function placeChecker(text) {
  const lines = text.split(/\r\n?|\n/);
  return ({ line, column }, what) =>
    assert.ok(column >= 1 && column <= lines[line - 1]?.length + 1, `${what} is out of range`);
}

function checkRange({ start, end }, text, what) {
  assert.ok(start >= 0 && start <= end && end <= text.length, `${what} is out of range`);
}

function checkTree(node, checkPlace) {
  if (node.position) {
    checkPlace(node.position.start, `the start of a ${node.type}`);
    checkPlace(node.position.end, `the end of a ${node.type}`);
  }
  for (const child of node.children ?? []) checkTree(child, checkPlace);
}

function checkDiagnostics(diagnostics, checkPlace) {
  for (const diagnostic of diagnostics) {
    assert.ok(!diagnostic.id.endsWith('internal-error'), diagnostic.message);
    checkPlace(diagnostic, diagnostic.id);
  }
}

export function checkSpecParser(text) {
  const parsed = parseMacroFile(text);
  const { tokens, code, objects, comments, diagnostics } = parsed;
  checkSyntaxTree(parsed);
  let at = 0;
  for (const token of tokens) {
    assert.ok(token.start === at && token.text === text.slice(at, token.end), 'the tokens do not cover the text');
    at = token.end;
  }
  assert.equal(at, text.length, 'the tokens do not cover the text');
  const meaningful = tokens.filter(({ type }) => !['space', 'comment', 'docstring'].includes(type));
  assert.equal(code.tokens.length, meaningful.length, 'the code is not the tokens without spaces and comments');
  const checkPlace = placeChecker(text);
  for (const found of [...objects, ...comments]) {
    checkRange(found, text, `a ${found.kind}`);
    checkPlace(found, `the place of a ${found.kind}`);
    if (found.body) checkRange(found.body, text, `the body of a ${found.kind}`);
  }
  checkDiagnostics(diagnostics, checkPlace);
}

export function checkRstParser(text) {
  const { tree, diagnostics } = parseRst(text);
  const checkPlace = placeChecker(text);
  checkTree(tree, checkPlace);
  checkDiagnostics(diagnostics, checkPlace);
}

/** `texts` holds the text of each file, by its path. */
export function checkProject(project, texts) {
  const model = toModel(project);
  JSON.stringify(model);
  const diagnostics = [
    ...model.diagnostics,
    ...findStyleFaults(project),
    ...findArgumentMismatches(project),
    ...runRules(CODE_RULES, project),
  ];
  for (const [path, text] of texts) {
    const own = diagnostics.filter(({ file }) => file === path);
    checkDiagnostics(own, placeChecker(text));
  }
  for (const page of project.pages) checkTree(page.tree, placeChecker(texts.get(page.path)));
  for (const file of project.files) {
    const checkPlace = placeChecker(file.text);
    for (const { doc } of [file, ...file.objects]) if (doc) checkTree(doc.tree, checkPlace);
    for (const [index, { line, endLine }] of file.headings.entries())
      assert.ok(line <= endLine && line > (file.headings[index - 1]?.endLine ?? 0), 'two groups of macros overlap');
    let end = 0;
    for (const link of findCodeLinks(project, file)) {
      checkRange(link, file.text, `a ${link.type} link`);
      assert.ok(link.start >= end, 'two links overlap');
      end = link.end;
    }
    for (const { code } of walkthroughOf(file).steps) if (code) checkRange(code, file.text, 'a step');
  }
}

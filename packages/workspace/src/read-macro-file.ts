// Reads a macro file or a batch file: its objects at once, and all else when it is asked for.
import { collectContents, contentsOfDocs, type FileDocs, mayExceedLimits } from '#docs';
import { type ParsedFile, parseMacroFile } from '#parser';
import { once } from '#queries';
import {
  type Contents,
  type Diagnostic,
  type FileCode,
  foreignLanguage,
  isRun,
  outlineOf,
  provideCode,
  readWalkthrough,
  type SourceFile,
  TREE_FACTS,
  toFileCode,
} from '#semantics';
import { defineCommentParts, defineFactParts } from './file-parts.js';
import type { InputFile, ReadSettings } from './input.js';
import { createParts } from './parts.js';
import { joinDiagnostics, startStage } from './read-context.js';
import type { TreeOwner } from './syntax-trees.js';
import { type ObjectRow, toObjects, toRows } from './to-objects.js';

/** What every file is asked for. It needs no comment and no other file. */
interface FileSummary {
  /** Null if the file is in another language. */
  kind: SourceFile['kind'] | null;
  rows: ObjectRow[];
  diagnostics: Diagnostic[];
  hasRst: boolean;
  mayExceedLimits: boolean;
}

/** A `SourceFile` without what depends on the other files. */
export interface MacroSource {
  fields: Pick<SourceFile, 'path' | 'absolutePath' | 'kind' | 'isFoundByContent' | 'text' | 'objects' | 'facts'>;
  docs(): FileDocs;
  contents(): Contents;
  rstContents(): Contents;
  walkthrough(): SourceFile['walkthrough'];
  diagnostics(): Diagnostic[];
  /** Computes all that a site or `json` needs, while the syntax tree is at hand. */
  prefetch(): void;
}

function readSummary(input: InputFile, parsed: ParsedFile, settings: ReadSettings): FileSummary {
  const { path, text, isBatch } = input;
  const { context, diagnostics } = startStage(input, settings);
  const language = isBatch ? null : foreignLanguage(parsed);
  if (language) {
    const message = `This looks like ${language}, not SPEC, and is left out. Add it to "exclude" to silence this message.`;
    context.report({ id: 'not-spec', line: 1, column: 1, message });
    return { kind: null, rows: [], diagnostics, hasRst: false, mayExceedLimits: false };
  }
  for (const diagnostic of parsed.diagnostics) context.report(diagnostic);
  return {
    kind: (isBatch ?? (/\.do$/i.test(path) || isRun(outlineOf(parsed.tree, text), text))) ? 'batch' : 'macro',
    rows: toRows(parsed.objects, context),
    diagnostics,
    hasRst: parsed.comments.some((comment) => comment.kind !== 'line'),
    mayExceedLimits: mayExceedLimits(parsed),
  };
}

/** Returns the reasons instead, if the file is left out. */
export function readMacroFile(input: InputFile, settings: ReadSettings): MacroSource | Diagnostic[] {
  const { path, absolutePath, text } = input;
  const { commentStyles, showLaterComments } = settings.options;
  const entry = settings.openCache?.([JSON.stringify([path, input.isBatch, commentStyles, showLaterComments]), text]);
  const stored = entry?.get('summary') as FileSummary | undefined;
  // It is held only until the file's objects exist.
  let parsed: ParsedFile | undefined;
  const parse = (): ParsedFile => {
    parsed = parseMacroFile(text);
    return parsed;
  };
  const summary = stored ?? readSummary(input, parse(), settings);
  if (!stored) entry?.set('summary', summary);
  const { kind, hasRst, diagnostics: ofSummary, mayExceedLimits: hasManyComments } = summary;
  if (!kind) return [...input.diagnostics, ...ofSummary];

  const owner: TreeOwner = { length: text.length, beforeDrop: readTreeFacts };
  function code(): FileCode {
    return settings.trees.get(owner, () => toFileCode(parsed ?? parseMacroFile(text), objects));
  }
  const parts = createParts(path, entry, () => objects, code);
  const comments = defineCommentParts(input, settings, parts, hasRst);
  const { facts, diagnostics: ofFacts } = defineFactParts(input, settings, parts);
  const objects = toObjects(path, summary.rows, comments.internal, comments.docs);
  const walkthrough = kind === 'batch' ? parts.part('walkthrough', readWalkthrough) : () => null;
  const diagnostics = once(() => {
    const ofComments = [hasRst ? comments.rst().diagnostics : [], hasManyComments ? comments.docs().diagnostics : []];
    return joinDiagnostics([input.diagnostics, ofSummary, ...ofComments, ofFacts()]);
  });
  function readTreeFacts(): void {
    for (const name of TREE_FACTS) void facts[name];
    diagnostics();
  }
  provideCode(objects, code);
  if (parsed) code();
  parsed = undefined;
  return {
    fields: { path, absolutePath, kind, isFoundByContent: input.isCandidate === true, text, objects, facts },
    docs: comments.docs,
    contents: once(() => contentsOfDocs(path, comments.docs(), objects)),
    rstContents: once(() => (hasRst ? comments.rst().contents : collectContents(path, []))),
    walkthrough,
    diagnostics: () => (parts.failures.length > 0 ? [...diagnostics(), ...parts.failures] : diagnostics()),
    prefetch() {
      readTreeFacts();
      void [facts.outlines, facts.highlights, facts.computed, comments.internal(), comments.docs(), walkthrough()];
      settings.trees.drop(owner);
    },
  };
}

import type { Root } from 'mdast';
import { mayHoldDirectives, readDirectives } from '#docs';
import { type Diagnostic, fileDiagnostic, toDiagnostic } from '#semantics';
import { collect, type PageContents } from './collect.js';
import { type Format, parsePage } from './parse.js';

export interface Scan extends PageContents {
  /** The Markdown files that an MDX page imports and shows, as it names them. */
  imports: string[];
  diagnostics: Diagnostic[];
}

const IMPORT = /^[ \t]*import\s+([\w$]+)(?:\s*,\s*\{[^{}]*\})?\s+from\s+['"]([^'"\n]+\.mdx?)['"]/gm;

/** The Markdown files that a module's code imports, and that `whole` uses as components. */
export function markdownImports(code: string, whole: string = code): string[] {
  return [...code.matchAll(IMPORT)].flatMap(([, name, path = '']) => (whole.includes(`<${name}`) ? [path] : []));
}

/** Takes the `import` and `export` statements out of the tree. */
function takeStatements(tree: Root, text: string): string {
  const statements: string[] = [];
  tree.children = tree.children.filter(({ type, position }) => {
    const code = type === 'paragraph' ? text.slice(position?.start.offset, position?.end.offset) : '';
    if (!/^(?:import|export) /.test(code)) return true;
    statements.push(code);
    return false;
  });
  return statements.join('\n');
}

/** Finds the directives and roles of a page, with their lines as saved. `source` names the page in the result. */
export function scanMarkdown(saved: string, source: string, format: Format = 'mdx'): Scan {
  const empty: Scan = { declarations: [], references: [], embeds: [], imports: [], diagnostics: [] };
  const text = saved.replace(/^\uFEFF/, '');
  if (!mayHoldDirectives(text) && markdownImports(text).length === 0) return empty;
  try {
    const tree = parsePage(text, format);
    const imports = format === 'mdx' ? markdownImports(takeStatements(tree, text), text) : [];
    const diagnostics = readDirectives(tree, text).map((fault) => toDiagnostic({ ...fault, file: source }));
    return { ...collect(tree, text, source), imports, diagnostics };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = 'This page nests too deeply to be searched for directives. Flatten its lists and quotes.';
    return { ...empty, diagnostics: [fileDiagnostic('markdown-too-deep', source, message)] };
  }
}

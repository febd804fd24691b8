import type { ModelOptions } from '../options.js';
import type { Project, SourceFile } from '../types.js';
import type { Analysis, CodeLink, Walkthrough } from './types.js';

export function analyse(_files: SourceFile[], _options: ModelOptions): Analysis {
  return {
    uses: new Map(),
    callers: new Map(),
    readers: new Map(),
    writers: new Map(),
    initialValues: new Map(),
    chains: [],
    pvs: [],
    loads: [],
    entries: [],
    loadOrder: [],
    winners: new Map(),
    diagnostics: [],
  };
}

/** The links in a file's text: sorted, and never overlapping. */
export function findCodeLinks(_project: Project, _file: SourceFile): CodeLink[] {
  return [];
}

/** The same for code from prose or a doc comment, where a line may begin with a prompt such as `>` or `12.SPEC>`. */
export function findSnippetLinks(_project: Project, _text: string): CodeLink[] {
  return [];
}

export function walkthroughOf(_file: SourceFile): Walkthrough {
  return { steps: [], settings: [] };
}

/** The callers and callees worth drawing, and the hubs that are left out; null where a graph would not help. */
export function neighboursOf(
  _project: Project,
  _macro: SourceFile['objects'][number],
): { callers: string[]; callees: string[]; omitted: string[] } | null {
  return null;
}

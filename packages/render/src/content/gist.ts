import { fileGist, type Gist, type GistCode, gistWithRole, macroGist } from '#docs';
import { fileAt, type SourceFile, type SpecObject } from '#semantics';
import { hrefOfName, link, type RenderContext } from '../context.js';
import type { Phrase } from './parts.js';

function hrefOf(context: RenderContext, { code, is, name = code }: GistCode, source: string): string | null {
  switch (is) {
    case undefined:
      return null;
    case 'macro':
    case 'variable':
      return hrefOfName(context, is, name, { source });
    case 'chain':
      return context.urls.chain(name);
    case 'source-file':
      return context.urls.file(name);
    default:
      return context.urls.device(is, name);
  }
}

function toPhrase(context: RenderContext, gist: Gist | null, source: string): Phrase | undefined {
  return gist?.map((part) => (typeof part === 'string' ? part : link(part.code, hrefOf(context, part, source))));
}

/** A line derived from a macro's code. `isRoleShown` leaves out when SPEC runs it, for a place that says so itself. */
export function gistOf(context: RenderContext, object: SpecObject, isRoleShown = false): Phrase | undefined {
  const file = object.body && object.kind !== 'cdef' ? fileAt(context.project, object.file) : undefined;
  return file && toPhrase(context, (isRoleShown ? macroGist : gistWithRole)(context.project, file, object), file.path);
}

export function fileGistOf(context: RenderContext, file: SourceFile): Phrase | undefined {
  return toPhrase(context, fileGist(context.project, file), file.path);
}

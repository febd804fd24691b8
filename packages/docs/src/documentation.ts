import type { Doc } from '#semantics';

/** Whether its author wrote this to describe the object. A remark and printed help are shown, but do not count. */
export function isDocumentation(doc: Doc | null): doc is Doc {
  return doc !== null && doc.style !== 'remark' && doc.style !== 'message';
}

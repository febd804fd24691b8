// Shares a file's plain comments out: the header first, then the headings, then each macro's, then each variable's.
import type { ParsedObject } from '#parser';
import { type Doc, type GroupHeading, isDefinition } from '#semantics';
import type { CommentLayout } from '../layout.js';
import { lettersOf } from '../text/words.js';
import { createClaims } from './claims.js';
import { type Header, readHeader } from './header.js';
import { findHeadings } from './headings.js';
import { describeMacro } from './macros.js';
import { approachesOf } from './passages.js';
import { createVariableReader } from './variables.js';

export interface PlainDocs {
  header: Header;
  headings: GroupHeading[];
  objects: Map<ParsedObject, Doc | null>;
}

/** Finds the plain comments that describe the file, its groups of macros, and each object that is not described yet. */
export function readPlainComments(
  layout: CommentLayout,
  isDescribed: (object: ParsedObject) => boolean,
  macroNames: ReadonlySet<string>,
  fileName: string,
): PlainDocs {
  const header = readHeader(layout, fileName);
  const claims = createClaims(layout, header.endLine);
  const approaches = approachesOf(layout, macroNames);
  const { headings, nearHeadings } = findHeadings(approaches, macroNames, claims);

  const objects = new Map<ParsedObject, Doc | null>();
  const namesake = approaches.find(({ macro }) => lettersOf(macro.name) === lettersOf(fileName))?.macro;
  const around = {
    namesake,
    layout,
    claims,
    approaches,
    macroNames,
    fileName,
    nearHeadings,
    headerChoices: header.choices,
  };
  for (const approach of approaches)
    if (!isDescribed(approach.macro)) objects.set(approach.macro, describeMacro(approach, around));

  const describeVariable = createVariableReader(layout, claims);
  layout.parsed.objects.forEach((object, index) => {
    if (!isDescribed(object) && (object.owner || !isDefinition(object)))
      objects.set(object, describeVariable(object, index));
  });
  return { header, headings, objects };
}

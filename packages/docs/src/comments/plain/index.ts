// Assigns a file's plain comments in this order: to the header, to headings, to macros, and to variables.
import type { ParsedObject } from '#parser';
import { type Doc, type GroupHeading, isDefinition } from '#semantics';
import type { CommentLayout } from '../layout.js';
import { lettersOf } from '../text/words.js';
import { createClaims } from './claims.js';
import { type Header, readHeader } from './header.js';
import { findHeadings } from './headings.js';
import { describeMacro } from './macros.js';
import { preamblesOf } from './passages.js';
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
  const preambles = preamblesOf(layout, macroNames);
  const { headings, nearHeadings } = findHeadings(preambles, macroNames, claims);

  const objects = new Map<ParsedObject, Doc | null>();
  const namesake = preambles.find(({ macro }) => lettersOf(macro.name) === lettersOf(fileName))?.macro;
  const around = {
    namesake,
    layout,
    claims,
    preambles,
    macroNames,
    fileName,
    nearHeadings,
    headerChoices: header.choices,
  };
  for (const preamble of preambles)
    if (!isDescribed(preamble.macro)) objects.set(preamble.macro, describeMacro(preamble, around));

  const describeVariable = createVariableReader(layout, claims);
  layout.parsed.objects.forEach((object, index) => {
    if (!isDescribed(object) && (object.owner || !isDefinition(object)))
      objects.set(object, describeVariable(object, index));
  });
  return { header, headings, objects };
}

import { expect, test } from 'vitest';
import { CHECKOUT, PLUGIN, run } from '../support/site.js';

// Programs are written against these. A name may be added here, but never removed.
const EXPORTS = {
  '.': `default validateOptions`,
  './parser': `KEYWORDS LOAD_COMMANDS MAX_NESTING MAX_OBJECTS MAX_TOKENS OBJECT_KINDS SYNTAX_FAULTS endsStatement
    indexFrom indexLines parseMacroFile readArguments skipGroup skipSubscripts sourceOf startsStatement
    statementEnd stringValue toArgument tokenize`,
  './rst': `displayWidth isSafeUrl parseRst`,
  './model': `BUILTINS COMMENT_STYLES DEFAULT_OPTIONS MAX_FILES MAX_FILE_BYTES OBJECT_KINDS allFolders
    compareNames compareText createIgnoreList createLoader createResolver definitionsOf describeError
    discover displayName findArgumentMismatches findBrokenReferences findCodeLinks findSnippetLinks
    findStyleFaults findUnmatchedDeletes folderOf formatDiagnostic groupBy idPrefix isKnownEncoding
    isMacroKind isPassedOver isShown loadProject nearNames neighboursOf parseSignature printable
    readText shownObjects signatureOf sortDiagnostics toModel toRoots walkthroughOf`,
  './remark': `createRepeatMarker default labelOf markdownImports remarkSpec scanMarkdown setHost`,
};

test.each(Object.entries(EXPORTS))('%s', async (entry, names) => {
  const script = `import('${PLUGIN}${entry.slice(1)}').then((found) => console.log(Object.keys(found).sort().join(' ')))`;
  const { output } = await run(process.execPath, ['--eval', script], CHECKOUT);
  expect(output.trim().split(' ')).toEqual(names.split(/\s+/));
});

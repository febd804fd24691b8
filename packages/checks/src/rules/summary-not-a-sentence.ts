import { placeOf } from '#docs';
import { defineRule } from './check.js';
import { rstDocs } from './shared/rst-docs.js';

export const summaryNotASentence = defineRule({
  id: 'summary-not-a-sentence',
  level: 'off',
  group: 'Style guide',
  meaning: 'A summary lacks its capital or its full stop.',
  *check({ files }) {
    for (const file of files) {
      for (const { summary, tree } of rstDocs([file, ...file.objects])) {
        const [first] = tree.children;
        if (!summary || first?.type !== 'paragraph' || !first.position) continue;
        // A name keeps its case, even at the start of a sentence.
        const lacksCapital = first.children[0]?.type === 'text' && /^\p{Ll}+(?![\p{L}\d_(])/u.test(summary);
        const lacksStop = !/[.!?]["')]?$/.test(summary);
        const remedies = [lacksCapital && 'begin it with a capital', lacksStop && 'end it with a full stop'];
        const message = `The summary is not written as a sentence: ${remedies.filter(Boolean).join(', and ')}.`;
        if (lacksCapital || lacksStop) yield { file: file.path, ...placeOf(first), message };
      }
    }
  },
});

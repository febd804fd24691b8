import { placeOf, type SectionKind, sectionKind } from '#docs';
import { defineRule } from './check.js';
import { rstDocs } from './shared/rst-docs.js';

const ORDER: (SectionKind | undefined)[] = ['description', 'usage', 'arguments', 'example', 'note', 'seeAlso'];

export const sectionOrder = defineRule({
  id: 'section-order',
  level: 'off',
  group: 'Style guide',
  meaning: "A docstring's sections are not in the guide's order.",
  *check({ files }) {
    for (const { path, objects } of files) {
      for (const { tree } of rstDocs(objects)) {
        const sections = tree.children
          .filter((node) => node.type === 'docSection')
          .map((section) => ({ ...section, rank: ORDER.indexOf(sectionKind(section.label)) }))
          .filter(({ rank }) => rank >= 0);
        const late = sections.find(({ rank }, index) => rank < (sections[index - 1]?.rank ?? 0));
        const early = late && sections.find(({ rank }) => rank > late.rank);
        if (!late?.position || !early) continue;
        const message = `Move "${late.label}" above "${early.label}". The order is Description, Usage, Arguments, Example, Note, See also.`;
        yield { file: path, ...placeOf(late), message };
      }
    }
  },
});

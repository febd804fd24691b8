import SpecEmbed from '@theme/SpecEmbed';
import SpecHtml from '@theme/SpecHtml';
import type { ProseView } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';

export interface Props {
  prose: ProseView;
}

/** The body of an `.rst` page or a README. */
export default function SpecProse({ prose }: Props): ReactNode {
  return prose.map((part, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: a part has nothing but its place
    <div key={index} className="margin-bottom--md">
      {typeof part === 'string' ? <SpecHtml html={part} /> : <SpecEmbed view={part} />}
    </div>
  ));
}

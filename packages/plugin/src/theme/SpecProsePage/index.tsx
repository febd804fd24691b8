import SpecPage from '@theme/SpecPage';
import SpecProse from '@theme/SpecProse';
import type { ProsePageView } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';

export interface Props {
  view: ProsePageView;
}

export default function SpecProsePage({ view }: Props): ReactNode {
  return (
    <SpecPage view={view}>
      <SpecProse prose={view.prose} />
    </SpecPage>
  );
}

import SpecFile from '@theme/SpecFile';
import SpecPage from '@theme/SpecPage';
import type { FilePageView } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';

export interface Props {
  view: FilePageView;
}

export default function SpecFilePage({ view }: Props): ReactNode {
  return (
    <SpecPage view={view}>
      <SpecFile file={view.file} level={2} />
    </SpecPage>
  );
}

import { type PackedView, unpackView } from 'docusaurus-plugin-spec-macros/client';
import { type ComponentType, type ReactNode, useMemo } from 'react';

export interface Props {
  page: ComponentType<{ view: unknown }>;
  data: PackedView;
}

/** Hands a page its view. */
export default function SpecRoute({ page: Page, data }: Props): ReactNode {
  return <Page view={useMemo(() => unpackView(data), [data])} />;
}

import SpecListPage from '@theme/SpecListPage';
import SpecRelations from '@theme/SpecRelations';
import SpecTable from '@theme/SpecTable';
import { type PvsPageView, useAnchor } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';

export interface Props {
  view: PvsPageView;
}

export default function SpecPvsPage({ view }: Props): ReactNode {
  const anchor = useAnchor();
  return (
    <SpecListPage view={view}>
      <SpecTable columns={['Process variable', 'Used by']}>
        {view.pvs.map(({ anchor: id, name, isPattern, relations }) => (
          <tr key={id} id={anchor(id)}>
            <td>
              <span className="spec-name">{name}</span>
              {isPattern && <span className="spec-kind"> pattern</span>}
            </td>
            <td>
              <SpecRelations relations={relations} />
            </td>
          </tr>
        ))}
      </SpecTable>
    </SpecListPage>
  );
}

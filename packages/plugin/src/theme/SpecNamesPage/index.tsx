import Translate, { translate } from '@docusaurus/Translate';
import SpecGist from '@theme/SpecGist';
import SpecHeading from '@theme/SpecHeading';
import SpecLink from '@theme/SpecLink';
import SpecLinkBar from '@theme/SpecLinkBar';
import SpecListPage from '@theme/SpecListPage';
import SpecTable from '@theme/SpecTable';
import type { NameGroup, NamesPageView } from 'docusaurus-plugin-spec-macros/client';
import { Fragment, type ReactNode, useState } from 'react';
import styles from './styles.module.css';

export interface Props {
  view: NamesPageView;
}

const GROUPS: [NameGroup | null, string][] = [
  [null, translate({ id: 'spec.namesPage.all', message: 'All', description: 'A choice of what the index shows' })],
  [
    'macro',
    translate({ id: 'spec.namesPage.macros', message: 'Macros', description: 'A choice of what the index shows' }),
  ],
  [
    'function',
    translate({
      id: 'spec.namesPage.functions',
      message: 'Functions',
      description: 'A choice of what the index shows',
    }),
  ],
  [
    'chain',
    translate({ id: 'spec.namesPage.chains', message: 'Chains', description: 'A choice of what the index shows' }),
  ],
  [
    'variable',
    translate({
      id: 'spec.namesPage.variables',
      message: 'Variables',
      description: 'A choice of what the index shows',
    }),
  ],
];

/** The choice holds on the index's other pages too. */
let lastGroup: NameGroup | null = null;

export default function SpecNamesPage({ view }: Props): ReactNode {
  const [chosen, choose] = useState(lastGroup);
  return (
    <SpecListPage view={view}>
      <SpecLinkBar
        label={translate({
          id: 'spec.namesPage.letters',
          message: 'Letters',
          description: 'The ARIA label of the links from A to Z',
        })}
        links={view.letters}
      />
      <fieldset className={styles.groups}>
        <legend>
          <Translate id="spec.namesPage.show" description="Before the choices of what the index shows">
            Show
          </Translate>
        </legend>
        {GROUPS.map(([group, label]) => (
          <label key={group ?? 'all'}>
            <input
              type="radio"
              name="group"
              checked={chosen === group}
              onChange={() => {
                lastGroup = group;
                choose(group);
              }}
            />
            {label}
          </label>
        ))}
      </fieldset>
      {view.sections.map(({ anchor, letter, names }) => {
        const shown = names.filter(({ group }) => chosen === null || group === chosen);
        return (
          <Fragment key={anchor}>
            <SpecHeading level={2} id={anchor}>
              {letter}
            </SpecHeading>
            {shown.length > 0 && (
              <SpecTable columns={view.columns} className={styles.names}>
                {shown.map(({ link, group, groupLabel, summary, gist, place }) => (
                  <tr key={`${group} ${link.href}`}>
                    <td>
                      <SpecLink {...link} />
                    </td>
                    <td>{groupLabel}</td>
                    <td>{summary || <SpecGist gist={gist} />}</td>
                    <td>{place}</td>
                  </tr>
                ))}
              </SpecTable>
            )}
          </Fragment>
        );
      })}
    </SpecListPage>
  );
}

import { translate } from '@docusaurus/Translate';
import { PageMetadata } from '@docusaurus/theme-common';
import SpecFileLinks from '@theme/SpecFileLinks';
import SpecLink from '@theme/SpecLink';
import SpecListing from '@theme/SpecListing';
import SpecScope from '@theme/SpecScope';
import SpecSearch from '@theme/SpecSearch';
import type { SourcePageView } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  view: SourcePageView;
}

export default function SpecSourcePage({ view }: Props): ReactNode {
  const { path, home, docs, download, repository, listing, lines } = view;
  const name = path.slice(path.lastIndexOf('/') + 1);
  return (
    <main className={styles.page}>
      <PageMetadata
        title={translate(
          { id: 'spec.sourcePage.title', message: 'Source of {name}', description: 'The title of a source page' },
          { name },
        )}
        description={translate(
          {
            id: 'spec.sourcePage.description',
            message: 'The source of {path}.',
            description: 'Describes a source page to search engines',
          },
          { path },
        )}
      />
      <SpecSearch />
      <SpecScope>
        <header className={styles.header}>
          <h1 className={styles.title} data-no-preview>
            <SpecLink {...home} isProse /> / {name}
          </h1>
          <SpecFileLinks
            path={path}
            other={{
              label: translate({
                id: 'spec.sourcePage.docs',
                message: 'Documentation',
                description: 'The link from a source page to the page of its file',
              }),
              href: docs,
            }}
            download={download}
            repository={repository}
          />
        </header>
        <SpecListing listing={listing} lines={lines} />
      </SpecScope>
    </main>
  );
}

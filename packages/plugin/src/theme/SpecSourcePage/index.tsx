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
      <PageMetadata title={`Source of ${name}`} description={`The source of ${path}.`} />
      <SpecSearch />
      <SpecScope>
        <header className={styles.header}>
          <h1 className={styles.title} data-no-preview>
            <SpecLink {...home} isProse /> / {name}
          </h1>
          <SpecFileLinks
            path={path}
            other={{ label: 'Documentation', href: docs }}
            download={download}
            repository={repository}
          />
        </header>
        <SpecListing listing={listing} lines={lines} />
      </SpecScope>
    </main>
  );
}

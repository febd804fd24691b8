import { useLocation } from '@docusaurus/router';
import { PageMetadata } from '@docusaurus/theme-common';
import SpecCode from '@theme/SpecCode';
import SpecFileLinks from '@theme/SpecFileLinks';
import SpecLink from '@theme/SpecLink';
import SpecScope from '@theme/SpecScope';
import SpecSearch from '@theme/SpecSearch';
import { listingToHtml, type SourcePageView } from 'docusaurus-plugin-spec-macros/client';
import { type ReactNode, useEffect, useMemo } from 'react';
import styles from './styles.module.css';

export interface Props {
  view: SourcePageView;
}

export default function SpecSourcePage({ view }: Props): ReactNode {
  const { path, home, docs, download, repository, listing, spans } = view;
  const name = path.slice(path.lastIndexOf('/') + 1);
  const code = useMemo(
    () => <SpecCode html={listingToHtml(listing, true)} className={`spec-source ${styles.listing}`} />,
    [listing],
  );
  const line = Number(useLocation().hash.slice(2));
  useEffect(() => {
    document.getElementById(`L${line}`)?.style.setProperty('--lines', String((spans[line] ?? line) - line + 1));
  }, [line, spans]);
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
        {code}
      </SpecScope>
    </main>
  );
}

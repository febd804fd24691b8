import Translate from '@docusaurus/Translate';
import SpecDifference from '@theme/SpecDifference';
import SpecHeading from '@theme/SpecHeading';
import SpecLink from '@theme/SpecLink';
import SpecPage from '@theme/SpecPage';
import type { ChangeEntryView, ChangePhraseView, ChangesPageView } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  view: ChangesPageView;
}

function Part({ part }: { part: ChangePhraseView[number] }): ReactNode {
  if (typeof part === 'string') return part;
  return 'quote' in part ? part.quote : <SpecLink label={part.code} href={part.href} />;
}

function Phrase({ phrase }: { phrase: ChangePhraseView }): ReactNode {
  // biome-ignore lint/suspicious/noArrayIndexKey: a part has nothing but its place
  return phrase.map((part, index) => <Part key={index} part={part} />);
}

function Entry({ entry: { head, lines, differences } }: { entry: ChangeEntryView }): ReactNode {
  return (
    <li className={styles.entry}>
      <p className={styles.head}>
        <Phrase phrase={head} />
      </p>
      {lines.map((line, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a line has nothing but its place
        <p key={index} className={styles.detail}>
          <Phrase phrase={line} />
        </p>
      ))}
      {differences.map((difference) => (
        <SpecDifference key={difference.of} difference={difference} />
      ))}
    </li>
  );
}

/** How the macros of one version differ from those of the version before it. */
export default function SpecChangesPage({ view }: Props): ReactNode {
  const values = { old: <SpecLink {...view.old} isProse />, new: <SpecLink {...view.new} isProse /> };
  return (
    <SpecPage view={view}>
      <p>
        <Translate
          id="spec.changesPage.versions"
          description="Opens the page of the changes between two versions"
          values={values}
        >
          {'From {old} to {new}.'}
        </Translate>{' '}
        {view.description}
      </p>
      {view.sections.map(({ anchor, title, entries }) => (
        <section key={anchor}>
          <SpecHeading level={2} id={anchor}>
            {title}
          </SpecHeading>
          <ul className={styles.entries}>
            {entries.map((entry, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: an entry has nothing but its place
              <Entry key={index} entry={entry} />
            ))}
          </ul>
        </section>
      ))}
    </SpecPage>
  );
}

import SpecCode from '@theme/SpecCode';
import SpecLink from '@theme/SpecLink';
import type { WalkthroughView } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  steps: WalkthroughView['steps'];
}

/** A batch file's code beside its comments. */
export default function SpecWalkthrough({ steps }: Props): ReactNode {
  return (
    <ol className={styles.steps}>
      {steps.map(({ comment, code, source }) => (
        <li key={source.line}>
          <span className={styles.line} data-no-preview>
            <SpecLink label={String(source.line)} href={source.href} isProse />
          </span>
          {comment && <p>{comment}</p>}
          {code && <SpecCode html={code} />}
        </li>
      ))}
    </ol>
  );
}

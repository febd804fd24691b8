import SpecLink from '@theme/SpecLink';
import type { Link } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  label: string;
  /** One without an address is the current page. */
  links: Link[];
}

export default function SpecLinkBar({ label, links }: Props): ReactNode {
  if (links.length === 0) return null;
  return (
    <nav aria-label={label} className={styles.bar}>
      {links.map((link) => (
        <SpecLink key={`${link.label} ${link.href}`} {...link} isProse />
      ))}
    </nav>
  );
}

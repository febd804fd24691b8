import { translate } from '@docusaurus/Translate';
import SpecCode from '@theme/SpecCode';
import SpecScope from '@theme/SpecScope';
import clsx from 'clsx';
import type { Html } from 'docusaurus-plugin-spec-macros/client';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import styles from './styles.module.css';

export interface Props {
  html: Html;
  title?: string;
}

const CONFIRM_MS = 1500;

/** A `spec` code block in prose. */
export default function SpecSnippet({ html, title }: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const [canCopy, setCanCopy] = useState(false);
  const [isCopied, setCopied] = useState(false);
  // A page that is served without HTTPS has no clipboard.
  useEffect(() => setCanCopy('clipboard' in navigator), []);
  function copy(): void {
    navigator.clipboard.writeText(body.current?.querySelector('code')?.textContent ?? '').then(
      () => {
        setCopied(true);
        setTimeout(() => setCopied(false), CONFIRM_MS);
      },
      () => setCanCopy(false),
    );
  }
  return (
    <SpecScope className={styles.snippet}>
      {title && <div className={styles.title}>{title}</div>}
      <div ref={body} className={styles.body}>
        <SpecCode html={html} />
        {canCopy && (
          <button type="button" className={clsx('clean-btn', styles.copy)} aria-live="polite" onClick={copy}>
            {isCopied
              ? translate({ id: 'theme.CodeBlock.copied', message: 'Copied' })
              : translate({ id: 'theme.CodeBlock.copy', message: 'Copy' })}
          </button>
        )}
      </div>
    </SpecScope>
  );
}

import clsx from 'clsx';
import { type Html, useCheckedHtml } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';

export interface Props {
  html: Html;
  className?: string;
}

/** SPEC code, coloured and linked. */
export default function SpecCode({ html, className }: Props): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do
    <pre className={clsx('spec-code', className)} tabIndex={0}>
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: the plugin made it, and escaped all text */}
      <code dangerouslySetInnerHTML={useCheckedHtml(html)} />
    </pre>
  );
}

import { type Html, useCheckedHtml } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';

export interface Props {
  html: Html;
}

/** A doc comment, or a stretch of a page. */
export default function SpecHtml({ html }: Props): ReactNode {
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the plugin made it, and escaped all text
  return <div className="spec-html" dangerouslySetInnerHTML={useCheckedHtml(html)} />;
}

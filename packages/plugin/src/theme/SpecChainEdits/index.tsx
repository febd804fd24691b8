import SpecCode from '@theme/SpecCode';
import SpecHtml from '@theme/SpecHtml';
import SpecLink from '@theme/SpecLink';
import SpecTable from '@theme/SpecTable';
import { type ChainEditView, useAnchor } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  edits: ChainEditView[];
  /** What the first column shows: the chain, the place in the run order, or what the call does. */
  lead: 'Chain' | 'Order' | 'Change';
}

const ACTIONS = {
  add: 'Adds',
  declare: 'Declares the chain',
  delete: 'Removes',
  disable: 'Disables',
  enable: 'Enables',
};

/** A table of `cdef` calls. */
export default function SpecChainEdits({ edits, lead }: Props): ReactNode {
  const anchor = useAnchor();
  if (edits.length === 0) return null;
  return (
    <SpecTable columns={[lead, 'Piece', 'When']} className={styles.edits}>
      {edits.map(({ anchor: id, chain, action, key, notes, code, doc, by, source }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two calls on one line can be alike in all else
        <tr key={index} id={anchor(id)}>
          <td>
            {lead === 'Chain' ? (
              <SpecLink {...chain} />
            ) : (
              <span className="spec-kind">{lead === 'Order' ? index + 1 : ACTIONS[action]}</span>
            )}
          </td>
          <td>
            {lead === 'Chain' && `${ACTIONS[action]} `}
            {key ? (
              <b className="spec-name">{key}</b>
            ) : (
              action !== 'declare' && (
                <span className="spec-note">
                  {notes.some((note) => note.startsWith('key')) ? 'a piece' : 'a piece with no key'}
                </span>
              )
            )}
            {notes.length > 0 && <span className="spec-note">{` · ${notes.join(' · ')}`}</span>}
            {code && <SpecCode html={code} />}
            {doc && <SpecHtml html={doc} />}
          </td>
          <td>
            {by ? <SpecLink {...by} /> : <span className="spec-kind">on loading</span>}
            <div className={styles.source} data-no-preview>
              <SpecLink {...source} isProse />
            </div>
          </td>
        </tr>
      ))}
    </SpecTable>
  );
}

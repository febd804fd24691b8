import SpecLink from '@theme/SpecLink';
import SpecRelations from '@theme/SpecRelations';
import SpecTable from '@theme/SpecTable';
import { type FileView, hasEntry, type ObjectView, useAnchor } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  file: FileView;
}

function Callables({ title, objects }: { title: string; objects: ObjectView[] }): ReactNode {
  if (objects.length === 0) return null;
  return (
    <SpecTable columns={[title, 'Summary']} className={styles.callables}>
      {objects.map(({ anchor, name, summary, usage }) => (
        <tr key={anchor}>
          <td>
            <SpecLink label={name} href={`#${anchor}`} />
          </td>
          <td>
            {summary ||
              (![name, `${name} …`].includes(usage.lines[0] ?? name) && (
                <span className={styles.usage}>{usage.lines[0]}</span>
              ))}
          </td>
        </tr>
      ))}
    </SpecTable>
  );
}

function Variable({ variable }: { variable: ObjectView }): ReactNode {
  const { name, kind, marks = [], value, summary, source, relations } = variable;
  const anchor = useAnchor();
  const isElsewhere = hasEntry(variable);
  return (
    <tr id={isElsewhere ? undefined : anchor(variable.anchor)}>
      <td>
        <SpecLink label={name} href={`#${variable.anchor}`} />
        {value && <span className={styles.value}>{`= ${value}`}</span>}
        {!isElsewhere && variable.aliases?.map((id) => <span key={id} id={anchor(id)} />)}
      </td>
      <td>{isElsewhere ? summary : <SpecRelations relations={relations} shown={3} />}</td>
      <td data-no-preview>
        <span className="spec-kind">
          <SpecLink label={`${marks[0] ?? kind}, line ${source.line}`} href={source.href} isProse />
        </span>
      </td>
    </tr>
  );
}

/** A file's macros, functions and variables at a glance. An undescribed variable has no other entry. */
export default function SpecSummary({ file: { macros, functions, variables } }: Props): ReactNode {
  return (
    <>
      <Callables title="Macro" objects={macros} />
      <Callables title="Function" objects={functions} />
      {variables.length > 0 && (
        <SpecTable columns={['Variable', 'Summary or use', 'Declared']}>
          {variables.map((variable) => (
            <Variable key={variable.anchor} variable={variable} />
          ))}
        </SpecTable>
      )}
    </>
  );
}

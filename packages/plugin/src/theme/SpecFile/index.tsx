import SpecChainEdits from '@theme/SpecChainEdits';
import SpecFileLinks from '@theme/SpecFileLinks';
import SpecHeading from '@theme/SpecHeading';
import SpecHtml from '@theme/SpecHtml';
import SpecLink from '@theme/SpecLink';
import SpecObject from '@theme/SpecObject';
import SpecRelations from '@theme/SpecRelations';
import SpecSettings from '@theme/SpecSettings';
import SpecSummary from '@theme/SpecSummary';
import SpecWalkthrough from '@theme/SpecWalkthrough';
import { type FileView, SECTIONS, sectionsOf } from 'docusaurus-plugin-spec-macros/client';
import { Fragment, type ReactNode } from 'react';

export interface Props {
  file: FileView;
  /** The level of its section headings. */
  level: number;
}

function Faults({ faults }: Pick<FileView, 'faults'>): ReactNode {
  return (
    <details className="alert alert--warning margin-bottom--md" data-no-preview>
      <summary>{`This file has ${faults.length === 1 ? 'a syntax fault' : `${faults.length} syntax faults`}.`}</summary>
      <ul className="margin-top--sm margin-bottom--none">
        {faults.map(({ line, href, message }) => (
          <li key={`${line} ${message}`}>
            <SpecLink label={`Line ${line}`} href={href} isProse />: {message}
          </li>
        ))}
      </ul>
    </details>
  );
}

/** A file's documentation, below its title. */
export default function SpecFile({ file, level }: Props): ReactNode {
  const { path, lines, source, download, repository, faults, doc, relations, walkthrough, hidden } = file;
  const sections = sectionsOf(file);
  const other = { label: `Source, ${lines.toLocaleString('en')} ${lines === 1 ? 'line' : 'lines'}`, href: source };
  return (
    <>
      <SpecFileLinks path={path} other={other} download={download} repository={repository} />
      {faults.length > 0 && <Faults faults={faults} />}
      {doc && <SpecHtml html={doc} />}
      <SpecRelations relations={relations} />
      {sections.length + hidden === 0 && <p className="spec-note">This file defines no macros or variables.</p>}
      {sections.map(({ section, objects }) => (
        <Fragment key={section}>
          <SpecHeading level={level} id={`${file.idPrefix}section-${section}`}>
            {SECTIONS[section]}
          </SpecHeading>
          {section === 'walkthrough' && walkthrough && <SpecWalkthrough steps={walkthrough.steps} />}
          {section === 'settings' && walkthrough && <SpecSettings settings={walkthrough.settings} />}
          {section === 'summary' && <SpecSummary file={file} />}
          {section === 'chains' && <SpecChainEdits edits={file.chainEdits} lead="Chain" />}
          {objects.map((object) => (
            <SpecObject key={object.anchor} object={object} level={level + 1} />
          ))}
        </Fragment>
      ))}
      {hidden > 0 && (
        <p className="spec-note" data-no-preview>
          {hidden === 1 ? 'One hidden name is' : `${hidden} hidden names are`} shown only in the{' '}
          <SpecLink label="source" href={source} isProse />.
        </p>
      )}
    </>
  );
}

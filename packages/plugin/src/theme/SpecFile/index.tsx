import { translate } from '@docusaurus/Translate';
import SpecChainEdits from '@theme/SpecChainEdits';
import SpecFileLinks from '@theme/SpecFileLinks';
import SpecFoldedRelations from '@theme/SpecFoldedRelations';
import SpecGist from '@theme/SpecGist';
import SpecGroup from '@theme/SpecGroup';
import SpecHeading from '@theme/SpecHeading';
import SpecHtml from '@theme/SpecHtml';
import SpecLink from '@theme/SpecLink';
import SpecNote from '@theme/SpecNote';
import SpecRelations from '@theme/SpecRelations';
import SpecSettings from '@theme/SpecSettings';
import SpecSummary from '@theme/SpecSummary';
import SpecWalkthrough from '@theme/SpecWalkthrough';
import { type FileView, groupsOf, sectionsOf } from 'docusaurus-plugin-spec-macros/client';
import { Fragment, type ReactNode } from 'react';

export interface Props {
  file: FileView;
  /** The level of its section headings. */
  level: number;
}

function Faults({ faults, faultsTitle }: Pick<FileView, 'faults' | 'faultsTitle'>): ReactNode {
  return (
    <details className="alert alert--warning margin-bottom--md" data-no-preview>
      <summary>{faultsTitle}</summary>
      <ul className="margin-top--sm margin-bottom--none">
        {faults.map(({ line, href, message }) => (
          <li key={`${line} ${message}`}>
            <SpecLink
              label={translate(
                { id: 'spec.file.faultLine', message: 'Line {line}', description: 'The link before a syntax fault' },
                { line },
              )}
              href={href}
              isProse
            />
            : {message}
          </li>
        ))}
      </ul>
    </details>
  );
}

/** A file's documentation, below its title. */
export default function SpecFile({ file, level }: Props): ReactNode {
  const { path, source, sourceLabel, download, repository, faults, doc, relations, walkthrough, note } = file;
  const other = { label: sourceLabel, href: source };
  return (
    <>
      <SpecFileLinks path={path} other={other} download={download} repository={repository} />
      {faults.length > 0 && <Faults faults={faults} faultsTitle={file.faultsTitle} />}
      <SpecGist gist={file.gist} as="div" />
      {doc && <SpecHtml html={doc} />}
      <SpecFoldedRelations relations={relations} />
      <SpecNote note={file.legend} as="p" />
      {sectionsOf(file).map(({ section, title, objects }) => (
        <Fragment key={section}>
          <SpecHeading level={level} id={`${file.idPrefix}section-${section}`}>
            {title}
          </SpecHeading>
          {section === 'walkthrough' && walkthrough && (
            <>
              <SpecNote note={walkthrough.note} as="p" />
              <SpecRelations relations={walkthrough.relations} />
              <SpecWalkthrough steps={walkthrough.steps} />
            </>
          )}
          {section === 'settings' && walkthrough && (
            <SpecSettings settings={walkthrough.settings} columns={file.columns.settings} />
          )}
          {section === 'summary' && <SpecSummary file={file} />}
          {section === 'chains' && <SpecChainEdits edits={file.chainEdits} lead="Chain" />}
          {groupsOf(file, objects).map((run) => (
            <SpecGroup key={run.group?.anchor ?? ''} {...run} level={level + 1} />
          ))}
        </Fragment>
      ))}
      <SpecNote note={note} as="p" />
    </>
  );
}

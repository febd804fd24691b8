import SpecFile from '@theme/SpecFile';
import SpecHeading from '@theme/SpecHeading';
import SpecLink from '@theme/SpecLink';
import SpecObject from '@theme/SpecObject';
import SpecScope from '@theme/SpecScope';
import type { EmbedView } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';

export interface Props {
  view: EmbedView;
}

/** The documentation of files or objects, inside another page. */
export default function SpecEmbed({ view: { files, objects, level } }: Props): ReactNode {
  return (
    <SpecScope>
      {files.map(({ anchor, title, file }) => (
        <section key={anchor} className="margin-bottom--lg">
          <SpecHeading level={level} id={anchor}>
            <SpecLink {...title} isProse />
          </SpecHeading>
          <SpecFile file={file} level={level + 1} />
        </section>
      ))}
      {objects.map((object) => (
        <SpecObject key={object.anchor} object={object} level={level} />
      ))}
    </SpecScope>
  );
}

import Heading from '@theme/Heading';
import type { ReactNode } from 'react';

export interface Props {
  level: number;
  id: string;
  className?: string;
  children: ReactNode;
}

const TAGS = ['h2', 'h2', 'h2', 'h3', 'h4', 'h5'] as const;

/** A heading whose level depends on the page that shows it. */
export default function SpecHeading({ level, ...props }: Props): ReactNode {
  return <Heading as={TAGS[level] ?? 'h6'} {...props} />;
}

import clsx from 'clsx';
import { useInAppLinks, usePreviews, useTargetMark } from 'docusaurus-plugin-spec-macros/client';
import type { ReactNode } from 'react';

export interface Props {
  className?: string;
  children: ReactNode;
}

/** Gives the plain links inside it navigation within the app, and previews. */
export default function SpecScope({ className, children }: Props): ReactNode {
  const handlers = { onClick: useInAppLinks(), ...usePreviews() };
  useTargetMark();
  return (
    <div className={clsx('spec', className)} {...handlers}>
      {children}
    </div>
  );
}

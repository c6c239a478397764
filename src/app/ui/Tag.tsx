import type { ReactNode } from 'react';
import { isCurrent } from '../../model/module';

export function Tag({
  tone = '',
  children,
}: {
  tone?: '' | 'accent' | 'warning' | 'error';
  children: ReactNode;
}): ReactNode {
  return <span className={`tag ${tone}`}>{children}</span>;
}

/** Marks only what is deprecated or obsolete. */
export function StatusTag({ status }: { status: string | undefined }): ReactNode {
  return isCurrent(status) ? null : <Tag tone="warning">{status}</Tag>;
}

export function OriginTags({ local, oidList }: { local?: boolean; oidList?: boolean }): ReactNode {
  return (
    <>
      {local && <Tag tone="accent">local</Tag>}
      {oidList && <Tag>OID list</Tag>}
    </>
  );
}

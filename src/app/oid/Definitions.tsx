import type { ReactNode } from 'react';
import type { Target } from '../../catalog/format';
import { targetAddress } from '../routing/address';
import { InlineList } from '../ui/InlineList';
import { NameLink } from '../ui/names';

interface Props {
  label: string;
  targets: Target[];
  /** Definitions of this name are shown by their module alone. */
  name?: string;
}

/** Links to the modules that define one OID. */
export function Definitions({ label, targets, name }: Props): ReactNode {
  if (targets.length === 0) return null;
  return (
    <div className="also">
      <span className="muted">{label}</span>
      <InlineList items={targets} most={4}>
        {(target) => (
          <NameLink
            name={target.name === name ? target.module : `${target.module}::${target.name}`}
            to={targetAddress(target)}
          />
        )}
      </InlineList>
    </div>
  );
}

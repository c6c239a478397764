import type { ReactNode } from 'react';
import type { PathStep } from '../../model/resolved-module';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';

/** From the root, each arc a link. */
export function OidPath({
  steps,
  addressOf,
}: {
  steps: PathStep[];
  addressOf?(step: PathStep): Address | undefined;
}): ReactNode {
  return (
    <ol className="path">
      {steps.map((step) => (
        <li key={step.oid}>
          <Link to={addressOf?.(step) ?? { oid: step.oid }} title={step.oid}>
            {step.name ?? step.arc}
            {step.name && <span className="muted">({step.arc})</span>}
          </Link>
        </li>
      ))}
    </ol>
  );
}

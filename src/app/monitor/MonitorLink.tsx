import { Activity } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSignal } from '../data/signal';
import { Link } from '../routing/Link';
import { choice, monitorAddress } from './selection';

interface Props {
  names: readonly string[];
  /** Where there are several on a page, each shows only its icon, and this says what it is for. */
  of?: string;
  onClick?(): void;
}

/** Leads to the Monitor page, with these added to the selection. */
export function MonitorLink({ names, of, onClick }: Props): ReactNode {
  const now = useSignal(choice);
  const to = monitorAddress({ ...now, objects: [...new Set([...now.objects, ...names])] });
  const label = of && 'Monitor this';
  return (
    <Link
      to={to}
      className={of ? 'monitor-link icon-only' : 'monitor-link'}
      rel="nofollow"
      aria-label={label}
      aria-description={of}
      title={label}
      onClick={onClick}
    >
      <Activity aria-hidden /> {!of && <span>Monitor</span>}
    </Link>
  );
}

import { Activity, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSignal } from '../data/signal';
import { showToast } from '../shell/Toast';
import { choice, devicesChoice, remember } from './selection';
import { isTicked, withTicks } from './ticks';
import { useOffers } from './use-offers';

interface Props {
  name: string;
  /** What it is called on the page. */
  of: string;
  /** In a walk, it ticks in the device's selection, which is where that page's Monitor leads. */
  inWalk?: boolean;
}

/** Puts a name into the selection or takes it out, and stays on the page. */
export function MonitorTick({ name, of, inWalk }: Props): ReactNode {
  const remembered = useSignal(choice);
  const { value: offers, loading } = useOffers();
  const now = inWalk && offers?.has(name) ? devicesChoice(remembered) : remembered;
  const ticked = isTicked(now, name, offers);
  const toggle = (): void => {
    remember(withTicks(now, [name], !ticked, offers));
    showToast(ticked ? `${of} is no longer ticked` : `${of} is ticked. Its config is under Monitoring`);
  };
  return (
    <button
      role="checkbox"
      className="monitor-link icon-only"
      aria-checked={ticked}
      aria-label={`Monitor ${of}`}
      title={ticked ? 'Ticked for monitoring' : 'Monitor this'}
      disabled={loading}
      onClick={toggle}
    >
      {ticked ? <Check aria-hidden /> : <Activity aria-hidden />}
    </button>
  );
}

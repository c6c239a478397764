import { Activity, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSignal } from '../data/signal';
import { showToast } from '../shell/Toast';
import { choice, remember } from './selection';
import { isTicked, withTicks } from './ticks';
import { useOffers } from './use-offers';

/** Puts a name into the selection or takes it out, and stays on the page. `of` is what it is called there. */
export function MonitorTick({ name, of }: { name: string; of: string }): ReactNode {
  const now = useSignal(choice);
  const { value: offers, loading } = useOffers();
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

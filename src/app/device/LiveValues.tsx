import { type ReactNode, useMemo, useState } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import type { ObjectNode } from '../../model/resolved-module';
import { isInteger } from '../../model/syntax';
import { kindByMib } from '../../monitoring/metric-kind';
import { namesNoAmount } from '../../monitoring/number-text';
import { cellText } from '../../translate/cell';
import { type ResolvedObject, hasInstances, resolveObject } from '../../translate/resolved-object';
import { Read } from './Read';
import { Watch } from './Watch';
import { nameColumnsOf } from './read-target';
import type { Connection } from './current-device';
import './device.css';

interface Props {
  device: Connection;
  view: ModuleView;
  node: ObjectNode;
  instance?: string;
}

/** An object's values on the device. Nothing is sent until it is asked for. */
export default function LiveValues({ device, view, node, instance }: Props): ReactNode {
  const resolved = useMemo(() => resolveObject(view, node), [view, node]);
  const [action, setAction] = useState<{ name: 'read' | 'watch'; number: number }>();
  const start = (name: 'read' | 'watch'): void => setAction({ name, number: (action?.number ?? 0) + 1 });
  const row = instance || (resolved.object.kind === 'scalar' ? '0' : undefined);
  const target = {
    settings: device.settings,
    resolved,
    instance: row,
    nameColumns: row ? [] : nameColumnsOf(view, resolved),
  };
  return (
    <section className="live" aria-label="On the device">
      <div className="toolbar">
        <span className="walk-summary">
          <span className="muted">On</span> <strong>{cellText(device.facts.name) || device.settings.host}</strong>
        </span>
        <button className={action ? undefined : 'primary'} onClick={() => start('read')}>
          Read
        </button>
        {mayBeNumber(resolved) && (
          <button onClick={() => (action?.name === 'watch' ? setAction(undefined) : start('watch'))}>
            {action?.name === 'watch' ? 'Stop' : 'Watch'}
          </button>
        )}
      </div>
      {action?.name === 'read' && <Read key={action.number} {...target} />}
      {action?.name === 'watch' && <Watch {...target} />}
    </section>
  );
}

/** Agents send numbers as text too. */
function mayBeNumber(resolved: ResolvedObject): boolean {
  if (!hasInstances(resolved)) return false;
  if (isInteger(resolved.syntax?.base)) return true;
  const kind = kindByMib(resolved);
  return (
    (kind === 'float' || kind === 'text' || resolved.measure !== undefined) && !namesNoAmount(resolved.object.name)
  );
}

import { type ReactNode, Suspense, lazy } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import { isPollable } from '../../model/module';
import type { ObjectNode } from '../../model/resolved-module';
import { useSignal } from '../data/signal';
import { currentDevice } from './current-device';

const LiveValues = lazy(() => import('./LiveValues'));

/** Read and Watch, once a device has been chosen. Until then none of their code is loaded. */
export function OnDevice({
  view,
  node,
  instance,
}: {
  view: ModuleView;
  node: ObjectNode;
  instance?: string;
}): ReactNode {
  const device = useSignal(currentDevice)?.connection;
  const { oid, kind } = node.object;
  if (!device || !oid || !(isPollable(node.object) || ['node', 'table', 'row'].includes(kind))) return null;
  return (
    <Suspense>
      <LiveValues key={`${oid}.${instance}`} device={device} view={view} node={node} instance={instance} />
    </Suspense>
  );
}

import type { ReactNode } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import { describeMeasure } from '../../measure/describe-measure';
import type { ObjectNode } from '../../model/resolved-module';
import { ReferenceLink } from '../ui/names';

/** For `Facts`: what an object's numbers mean. */
export function measureFacts(view: ModuleView, node: ObjectNode): Record<string, ReactNode> {
  const measure = describeMeasure(view, node);
  if (!measure) return {};
  const { scale, evidence, objects, reserved } = measure;
  return {
    Scale: scale ? (
      <>
        {scale}
        {evidence && <p className="muted fact-note">From {evidence}.</p>}
      </>
    ) : (
      objects.length > 0 &&
      objects.map(({ name, role }) => (
        <div key={name}>
          <ReferenceLink view={view} reference={{ name }} /> {role}
        </div>
      ))
    ),
    Reserved:
      reserved.length > 0 &&
      reserved.map(({ numbers, meaning }) => (
        <div key={meaning}>
          <span className="name">{numbers.join(', ')}</span> <span className="muted">“{meaning}”</span>
        </div>
      )),
  };
}

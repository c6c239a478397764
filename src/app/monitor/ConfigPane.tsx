import type { ReactNode } from 'react';
import { plural } from '../../model/text';
import type { MonitoringConfig } from '../../monitoring/config';
import { type ConfigTarget, TARGETS, TARGET_NAMES } from '../../monitoring/targets';
import type { Async } from '../data/use-async';
import { Link } from '../routing/Link';
import { Notice, Problem } from '../ui/Notice';
import { Preview } from './Preview';
import { Remarks } from './Remarks';
import { type Choice, monitorAddress } from './selection';
import { targetOf } from './use-config';

/** Each program has a tab. Prometheus has three files, which are chosen within its tab. */
const PROMETHEUS_FILES: ConfigTarget[] = ['prometheus', 'prometheus-rules', 'prometheus-generator'];
const tabOf = (target: ConfigTarget): ConfigTarget => (PROMETHEUS_FILES.includes(target) ? 'prometheus' : target);
const TABS = [...new Set(TARGET_NAMES.map(tabOf))];

export function ConfigPane({
  chosen,
  config,
}: {
  chosen: Choice;
  config: Async<MonitoringConfig | undefined>;
}): ReactNode {
  const target = targetOf(chosen);
  const linkTo = (each: ConfigTarget, label: string, isCurrent: boolean): ReactNode => (
    <Link key={each} to={monitorAddress({ ...chosen, target: each })} aria-current={isCurrent ? 'page' : undefined}>
      {label}
    </Link>
  );
  return (
    <section aria-label="Config">
      <nav className="tabs" aria-label="Target">
        {TABS.map((each) => linkTo(each, TARGETS[each].label, each === tabOf(target)))}
      </nav>
      {tabOf(target) === 'prometheus' && (
        <nav className="target-files" aria-label="Files for Prometheus">
          {PROMETHEUS_FILES.map((each) =>
            linkTo(each, each === 'prometheus' ? 'Exporter' : TARGETS[each].label, each === target),
          )}
        </nav>
      )}
      {chosen.target && chosen.target !== target && <Notice>There is no target “{chosen.target}”.</Notice>}
      {chosen.objects.length === 0 && <p className="empty">Tick what you want to monitor.</p>}
      {config.error && <Problem message={config.error} retry={config.retry} />}
      {config.value?.unknown.map((remark) => (
        <Notice key={remark.name}>
          <span className="name">{remark.name}</span> is left out: {remark.reason}.
        </Notice>
      ))}
      {config.value?.warnings.map((warning) => (
        <Notice key={warning}>{warning}</Notice>
      ))}
      {config.value && (
        <>
          <Preview target={target} config={config.value} stale={config.loading} />
          <Remarks
            summary={`${plural(config.value.leftOut.length, 'object is', 'objects are')} left out`}
            remarks={config.value.leftOut}
            open={!config.value.text}
          />
          <Remarks
            summary={`${plural(config.value.adapted.length, 'follows', 'follow')} the device, not the MIB`}
            remarks={config.value.adapted}
          />
        </>
      )}
    </section>
  );
}

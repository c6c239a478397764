import { X } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { plural } from '../../model/text';
import { TARGETS, TARGET_NAMES } from '../../monitoring/targets';
import { useSignal } from '../data/signal';
import { useAsync } from '../data/use-async';
import { sharedWorker } from '../data/worker-client';
import { currentDevice } from '../device/current-device';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';
import { navigate, useParameter } from '../routing/history';
import type { Page } from '../routing/page';
import { Notice, Problem } from '../ui/Notice';
import { Preview } from './Preview';
import { Remarks } from './Remarks';
import { type Choice, choiceIn, monitorAddress, narrowByWalk, remember } from './selection';
import './monitor.css';

export function loadMonitor(address: Address): Page {
  return {
    title: 'Monitor',
    description: 'Turn SNMP objects, or a walk, into a config for Prometheus, Zabbix or Telegraf.',
    canonical: address.objects ? undefined : { page: 'monitor' },
    main: <MonitorPage address={address} />,
  };
}

const EXAMPLE: Choice = { objects: ['IF-MIB::ifXTable', 'SNMPv2-MIB::sysUpTime'] };

function MonitorPage({ address }: { address: Address }): ReactNode {
  const [name, setName] = useParameter('name');
  const chosen = choiceIn({ ...address, name });
  useEffect(() => remember(choiceIn({ ...address, name })), [address, name]);
  return (
    <article className="page">
      <h1>Monitor</h1>
      {chosen.objects.length > 0 ? (
        <Config chosen={chosen} onName={setName} />
      ) : (
        <>
          <p className="lede">
            Choose <strong>Monitor</strong> on an object, a table, a module, a search result or a{' '}
            <Link to={{ page: 'translate' }}>walk</Link>, and get a config for Prometheus, Zabbix or Telegraf. Or{' '}
            <Link to={monitorAddress(EXAMPLE)}>start with interfaces and uptime</Link>.
          </p>
          <AddForm chosen={chosen} />
        </>
      )}
    </article>
  );
}

function Config({ chosen, onName }: { chosen: Choice; onName(name: string): void }): ReactNode {
  const target = TARGET_NAMES.find((known) => known === chosen.target) ?? TARGET_NAMES[0];
  const open = useSignal(currentDevice);
  const narrow = useSignal(narrowByWalk);
  const ask = narrow ? open?.ask : undefined;
  const list = chosen.objects.join();
  const name = chosen.name;
  const config = useAsync(
    useCallback(() => {
      const request = { objects: list.split(','), name };
      return ask
        ? ask((reader) => reader.config(target, request))
        : sharedWorker().use('downloads', (own) => own.config(target, request));
    }, [ask, target, list, name]),
  );
  return (
    <div className="monitor">
      <section aria-label="Selection">
        <div className="heading">
          <h2>Selection</h2>
          <Link to={monitorAddress({ objects: [], target: chosen.target })}>Clear</Link>
        </div>
        <ul className="selection" tabIndex={0}>
          {chosen.objects.map((each) => (
            <li key={each}>
              <SelectedName name={each} />
              <Link
                to={monitorAddress({ ...chosen, objects: chosen.objects.filter((other) => other !== each) })}
                aria-label={`Remove ${each}`}
                title="Remove"
              >
                <X aria-hidden />
              </Link>
            </li>
          ))}
        </ul>
        <AddForm chosen={chosen} />
        {open?.ask && (
          <label className="check">
            <input type="checkbox" checked={narrow} onChange={(event) => narrowByWalk.set(event.target.checked)} />
            <span>Only what {open.name} has</span>
          </label>
        )}
        <label className="field">
          Name of the module or template
          <input value={name ?? ''} placeholder={config.value?.name} onChange={(event) => onName(event.target.value)} />
        </label>
      </section>
      <section aria-label="Config">
        <nav className="tabs" aria-label="Target">
          {TARGET_NAMES.map((each) => (
            <Link
              key={each}
              to={monitorAddress({ ...chosen, target: each })}
              aria-current={each === target ? 'page' : undefined}
            >
              {TARGETS[each].label}
            </Link>
          ))}
        </nav>
        {chosen.target && chosen.target !== target && <Notice>There is no target “{chosen.target}”.</Notice>}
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
    </div>
  );
}

function SelectedName({ name }: { name: string }): ReactNode {
  const [, mib, rev, object] = /^([A-Z][\w.-]*)(?:@([^:]+))?(?:::([^.]+))?$/.exec(name) ?? [];
  return (
    <Link className="name" to={mib ? { mib, rev, object } : { oid: name }}>
      {object ?? name} {object && <span className="muted">{mib}</span>}
    </Link>
  );
}

function AddForm({ chosen }: { chosen: Choice }): ReactNode {
  const [text, setText] = useState('');
  return (
    <form
      className="add-name"
      onSubmit={(event) => {
        event.preventDefault();
        navigate(monitorAddress({ ...chosen, objects: [...chosen.objects, ...text.split(/[\s,]+/).filter(Boolean)] }));
        setText('');
      }}
    >
      <input
        aria-label="A name, an OID or a module"
        placeholder="A name, an OID or a module"
        spellCheck={false}
        autoCapitalize="none"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button disabled={!text.trim()}>Add</button>
    </form>
  );
}

import { ArrowUpRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';

export type OnTick = (names: readonly string[], tick: boolean) => void;

/** Names as they were given. One that is unticked stays in the list, so that it can be ticked again. */
export function NameList({ ticked, onTick }: { ticked: readonly string[]; onTick: OnTick }): ReactNode {
  const [listed, setListed] = useState<readonly string[]>([]);
  const names = [...new Set([...listed, ...ticked])];
  return (
    <ul>
      {names.map((name) => {
        const [, mib, rev, object] = /^([A-Z][\w.-]*)(?:@([^:]+))?(?:::([^.]+))?$/.exec(name) ?? [];
        const onChange = (tick: boolean): void => {
          setListed(names);
          onTick([name], tick);
        };
        return (
          <li key={name}>
            <label>
              <input
                type="checkbox"
                checked={ticked.includes(name)}
                onChange={({ target }) => onChange(target.checked)}
              />
              <span className="name">
                {object ?? name} {object && <span className="muted">{mib}</span>}
              </span>
            </label>
            <AboutLink name={object ?? name} to={mib ? { mib, rev, object } : { oid: name }} />
          </li>
        );
      })}
    </ul>
  );
}

export function AboutLink({ name, to }: { name: string; to: Address }): ReactNode {
  return (
    <Link to={to} aria-label={`About ${name}`} title={`About ${name}`}>
      <ArrowUpRight aria-hidden />
    </Link>
  );
}

import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { encodingOf } from '../../model/index-encoding';
import type { IndexColumn } from '../../model/resolved-module';
import { encodeInstance, exampleOf } from '../../translate/instance';
import { Link } from '../routing/Link';
import { copy } from '../ui/clipboard';
import { Oid } from '../ui/names';

/** Turns index values into the OID to poll. */
export function InstanceBuilder({ oid, index }: { oid: string; index: IndexColumn[] }): ReactNode {
  const [values, setValues] = useState(() => index.map(() => ''));
  // A string may be empty, but a number may not.
  const complete =
    values.some(Boolean) && index.every((column, at) => values[at] || encodingOf(column)?.form !== 'integer');
  const { instance, problem } = complete ? encodeInstance(index, values) : {};
  const polled = instance === undefined ? undefined : [oid, instance].filter(Boolean).join('.');
  return (
    <section>
      <h2>OID to poll</h2>
      <div className="instance-fields">
        {index.map((column, at) => (
          <label key={at}>
            <span className="name">{column.name}</span>
            <input
              value={values[at]}
              placeholder={exampleOf(column)}
              list={column.syntax?.values && `index-values-${at}`}
              spellCheck={false}
              autoCapitalize="off"
              onChange={({ target }) => setValues(values.with(at, target.value))}
            />
            {column.syntax?.values && (
              <datalist id={`index-values-${at}`}>
                {column.syntax.values.map(({ name }, option) => (
                  <option key={option} value={name} />
                ))}
              </datalist>
            )}
          </label>
        ))}
        <output className={problem ? 'misfit' : undefined} aria-label="OID to poll">
          {polled ? (
            <>
              <Link to={{ oid: polled }}>
                <Oid oid={polled} />
              </Link>
              <button className="icon-button" aria-label="Copy the OID to poll" onClick={() => void copy(polled)}>
                <Copy />
              </button>
            </>
          ) : (
            (problem ?? <span className="muted">Type the index of a row.</span>)
          )}
        </output>
      </div>
    </section>
  );
}

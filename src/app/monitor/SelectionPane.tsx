import { type ReactNode, useState } from 'react';
import { Link } from '../routing/Link';
import { NameList } from './NameList';
import { OfferList } from './OfferList';
import type { DeviceOffers, Preset } from './device-offers';
import { type Choice, monitorAddress, withoutDevice } from './selection';
import { ownOffers, withTicks } from './ticks';

export interface SelectionProps {
  chosen: Choice;
  /** Those of the tab's current device, which need not be the selection's. */
  offers: DeviceOffers | undefined;
  onChange(next: Choice): void;
}

const PRESETS: [Preset, string][] = [
  ['recommended', 'Recommended'],
  ['everything', 'Everything'],
];

export function SelectionPane({ defaultName, ...props }: SelectionProps & { defaultName?: string }): ReactNode {
  const { chosen, offers, onChange } = props;
  const own = ownOffers(chosen, offers);
  const preset = own ? own.presetOf(chosen) : chosen.recommended ? 'recommended' : 'everything';
  const withPreset = (each: Preset): Choice =>
    own?.withPreset(chosen, each) ?? { ...chosen, recommended: each === 'recommended' };
  const onTick = (names: readonly string[], tick: boolean): void => onChange(withTicks(chosen, names, tick, own));
  return (
    <section aria-label="Selection">
      <div className="heading">
        <h2>Selection</h2>
        <nav className="presets" aria-label="How much to take">
          {PRESETS.map(([each, label]) => (
            <Link key={each} to={monitorAddress(withPreset(each))} aria-current={each === preset ? 'true' : undefined}>
              {label}
            </Link>
          ))}
          <Link to={monitorAddress(own?.withObjects(chosen, []) ?? { objects: [], target: chosen.target })}>Clear</Link>
        </nav>
      </div>
      {own ? (
        <OfferList key={own.device.key} offers={own} ticked={own.expand(chosen.objects)} onTick={onTick} />
      ) : (
        <div className="selection">
          <NameList ticked={chosen.objects} onTick={onTick} />
        </div>
      )}
      {!own && chosen.recommended && (
        <p className="selection-note">Of a module or a table, only the commonly polled part is taken.</p>
      )}
      <AddForm {...props} offers={own} />
      {offers && (
        <label className="check">
          <input
            type="checkbox"
            checked={own !== undefined}
            onChange={() => onChange(own ? withoutDevice(chosen) : offers.adopt(chosen))}
          />
          <span>Only what {offers.device.name} has</span>
        </label>
      )}
      <label className="field">
        Name of the module or template
        <input
          value={chosen.name ?? ''}
          placeholder={defaultName}
          onChange={(event) => onChange({ ...chosen, name: event.target.value })}
        />
      </label>
    </section>
  );
}

export function AddForm({ chosen, offers, onChange }: SelectionProps): ReactNode {
  const [text, setText] = useState('');
  return (
    <form
      className="add-name"
      onSubmit={(event) => {
        event.preventDefault();
        onChange(withTicks(chosen, text.split(/[\s,]+/).filter(Boolean), true, offers));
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

import { type ReactNode, useState } from 'react';
import { AUTH_PROTOCOLS, LEVELS, PRIV_PROTOCOLS, type TypedSettings, VERSIONS } from '../../device/settings';
import { messageOf } from '../../model/text';
import { Problem } from '../ui/Notice';
import { connect } from './actions';

const DEFAULTS: TypedSettings = { version: '2c', level: 'authPriv', authProtocol: 'SHA', privProtocol: 'AES' };

export function ConnectForm(): ReactNode {
  const [settings, setSettings] = useState(DEFAULTS);
  const [attempt, setAttempt] = useState<AbortController>();
  const [error, setError] = useState<string>();
  const bind = (key: keyof TypedSettings): { value: string; onChange(event: { target: { value: string } }): void } => ({
    value: settings[key] ?? '',
    onChange: ({ target }) => setSettings({ ...settings, [key]: target.value }),
  });
  // The fields have no names, so that not even a form that is sent by mistake puts one in the address.
  const field = (key: keyof TypedSettings, label: string, placeholder = '', type = 'text'): ReactNode => (
    <label className={`field ${key}`}>
      {label}
      <input
        {...bind(key)}
        type={type}
        placeholder={placeholder}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
      />
    </label>
  );
  const choice = (key: keyof TypedSettings, label: string, options: readonly string[]): ReactNode => (
    <label className="field">
      {label}
      <select {...bind(key)}>
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
  const isV3 = settings.version === '3';
  const submit = (): void => {
    const next = new AbortController();
    setAttempt(next);
    setError(undefined);
    // Leave out passphrases that were typed before the version was changed, as their fields are now hidden.
    connect(isV3 ? settings : { ...settings, authKey: '', privKey: '' }, next.signal)
      .catch(
        (failure: unknown) =>
          next.signal.aborted ||
          setError(messageOf(failure).replace(/^[a-z](?![a-z]*[A-Z])/, (first) => first.toUpperCase())),
      )
      .finally(() => setAttempt(undefined));
  };
  return (
    <form
      className="connect"
      onSubmit={(event) => {
        event.preventDefault();
        if (!attempt) submit();
      }}
    >
      <p className="lede">
        Read one device through this server. Nothing is ever set, and credentials are forgotten when the tab is closed
        or reloaded.
      </p>
      {field('host', 'Host', 'switch-1, or 192.0.2.1:1161')}
      {choice('version', 'Version', VERSIONS)}
      {!isV3 && field('community', 'Community', 'public', 'password')}
      {isV3 && field('user', 'User')}
      {isV3 && choice('level', 'Security level', LEVELS)}
      {isV3 && field('context', 'Context', 'None')}
      {isV3 && settings.level !== 'noAuthNoPriv' && (
        <>
          {choice('authProtocol', 'Authentication protocol', AUTH_PROTOCOLS)}
          {field('authKey', 'Authentication passphrase', '', 'password')}
        </>
      )}
      {isV3 && settings.level === 'authPriv' && (
        <>
          {choice('privProtocol', 'Privacy protocol', PRIV_PROTOCOLS)}
          {field('privKey', 'Privacy passphrase', '', 'password')}
        </>
      )}
      {field('timeout', 'Time-out, in seconds', '2')}
      {field('retries', 'Retries', '2')}
      <div className="toolbar">
        <button className="primary" disabled={!settings.host?.trim()} aria-busy={attempt !== undefined}>
          Connect
        </button>
        {attempt && (
          <button type="button" onClick={() => attempt.abort()}>
            Cancel
          </button>
        )}
      </div>
      {error && <Problem message={error} />}
    </form>
  );
}

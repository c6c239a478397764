/** How to reach a device. The command line and the app's form both go through `checkSettings`. */

export const VERSIONS = ['1', '2c', '3'] as const;
export const LEVELS = ['noAuthNoPriv', 'authNoPriv', 'authPriv'] as const;
export const AUTH_PROTOCOLS = ['MD5', 'SHA', 'SHA-224', 'SHA-256', 'SHA-384', 'SHA-512'] as const;
/** Those with -C lengthen the key in Cisco's way. */
export const PRIV_PROTOCOLS = ['DES', 'AES', 'AES-192', 'AES-256', 'AES-192-C', 'AES-256-C'] as const;

export const V3_SETTING_NAMES = [
  'user',
  'level',
  'authProtocol',
  'authKey',
  'privProtocol',
  'privKey',
  'context',
] as const;
export const SETTING_NAMES = ['host', 'version', 'community', ...V3_SETTING_NAMES, 'timeout', 'retries'] as const;

/** As they were typed. `host` may have a port. */
export type TypedSettings = Partial<Record<(typeof SETTING_NAMES)[number], string>>;

export interface Settings {
  host: string;
  port: number;
  version: (typeof VERSIONS)[number];
  community: string;
  user: string;
  level: (typeof LEVELS)[number];
  authProtocol: (typeof AUTH_PROTOCOLS)[number];
  authKey: string;
  privProtocol: (typeof PRIV_PROTOCOLS)[number];
  privKey: string;
  context: string;
  /** In seconds, for each try. */
  timeout: number;
  retries: number;
}

/** Its message never repeats what was typed, which may be a secret in the wrong field. */
export class SettingsError extends Error {}

export function checkSettings(typed: TypedSettings): Settings {
  const { user = '', authKey = '', privKey = '', context = '' } = typed;
  // Any SNMPv3 setting selects version 3, so that a forgotten user name never sends a request in clear.
  const asksForV3 = V3_SETTING_NAMES.some((name) => typed[name]);
  const version = oneOf('the version', VERSIONS, typed.version || (asksForV3 ? '3' : '2c'));
  if (version !== '3' && (authKey || privKey))
    throw new SettingsError(`SNMPv${version} has no passphrases, and sends everything in clear: use version 3`);
  const level = oneOf('the security level', LEVELS, typed.level || LEVELS[privKey ? 2 : authKey ? 1 : 0]);
  if (version === '3') {
    if (!user) throw new SettingsError('SNMPv3 needs a user name');
    if (level !== 'noAuthNoPriv' && authKey.length < 8)
      throw new SettingsError(`${level} needs an authentication passphrase of at least 8 characters`);
    if (level === 'authPriv' && privKey.length < 8)
      throw new SettingsError('authPriv needs a privacy passphrase of at least 8 characters');
  }
  const timeout = Number(typed.timeout || 2);
  const retries = Number(typed.retries || 2);
  if (!(timeout >= 0.01 && timeout <= 120)) throw new SettingsError('the time-out is a number of seconds, up to 120');
  if (!Number.isInteger(retries) || retries < 0 || retries > 10)
    throw new SettingsError('the retries are a number from 0 to 10');
  return {
    ...hostAndPort(typed.host?.trim() ?? ''),
    version,
    community: typed.community || 'public',
    user,
    level,
    authProtocol: oneOf('the authentication protocol', AUTH_PROTOCOLS, typed.authProtocol || 'MD5'),
    authKey,
    privProtocol: oneOf(
      'the privacy protocol',
      PRIV_PROTOCOLS,
      (typed.privProtocol || 'AES').replace(/^AES-?128$/i, 'AES'),
    ),
    privKey,
    context,
    timeout,
    retries,
  };
}

function oneOf<Choice extends string>(what: string, choices: readonly Choice[], typed: string): Choice {
  const plain = (text: string): string => text.toLowerCase().replaceAll('-', '');
  const choice = choices.find((each) => plain(each) === plain(typed));
  if (!choice) throw new SettingsError(`${what} is one of ${choices.join(', ')}`);
  return choice;
}

/** `host`, `host:port`, `2001:db8::1` or `[2001:db8::1]:port`, with Net-SNMP's `udp:` before it or not. */
function hostAndPort(typed: string): Pick<Settings, 'host' | 'port'> {
  const text = typed.replace(/^udp6?:(?!\d+$)/i, '');
  const [, host, port = '161'] =
    /^\[([\da-f:.]+(?:%[\w.-]+)?)\](?::(\d+))?$/i.exec(text) ??
    /^(\w[\w.-]*)(?::(\d+))?$/.exec(text) ??
    /^([\da-f]*:[\da-f]*:[\da-f:.]*(?:%[\w.-]+)?)$/i.exec(text) ??
    [];
  // The resolver would read `10.1` as 10.0.0.1, and `161` as 0.0.0.161.
  if (!host || (/^[\d.]+$/.test(host) && !/^(?:(?:0|[1-9]\d{0,2})(?:\.|$)){4}$/.test(host)))
    throw new SettingsError(
      'give one host, as a name or an address, such as switch-1, 192.0.2.1:1161 or [2001:db8::1]:161',
    );
  if (Number(port) < 1 || Number(port) > 65_535) throw new SettingsError('a port is a number from 1 to 65535');
  return { host, port: Number(port) };
}

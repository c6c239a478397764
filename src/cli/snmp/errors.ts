/** What went wrong with a request, and its likely cause. The package's own messages are never passed on, as some hold the community. */
import type { Settings } from '../../device/settings';

/** `refused` is an error status other than tooBig and noSuchName. */
export type ErrorKind = 'silence' | 'garbled' | 'tooBig' | 'noSuchName' | 'refused' | 'timeWindow' | 'other';

export class DeviceError extends Error {
  constructor(
    readonly kind: ErrorKind,
    message: string,
  ) {
    super(message);
  }
}

/** RFC 3416, section 3. */
const [TOO_BIG, NO_SUCH_NAME, NO_ACCESS, AUTHORIZATION_ERROR] = [1, 2, 6, 16];

/** By the package's wording of the reports of RFC 3414. */
const SECURITY: [RegExp, string][] = [
  [/^Unknown User/, 'The device does not know this SNMPv3 user.'],
  [/^Wrong Digest|^Authentication digest/, 'The authentication passphrase or its protocol is wrong.'],
  [/^Decryption|^Failed to decrypt/, 'The privacy passphrase or its protocol is wrong.'],
  [/^Unsupported Security/, 'The device does not allow this security level for this user.'],
  [/^Unknown Engine/, 'The device does not accept its own engine ID. Another device may answer at the same address.'],
  [/^Unexpected Report/, 'The device refused the request. Check the context name.'],
];

export function explain(
  error: Error,
  settings: Settings,
  { hasAnswered, garbled }: { hasAnswered: boolean; garbled: boolean },
): DeviceError {
  const { status, code } = error as { status?: number; code?: string | number };
  if (error.name === 'RequestTimedOutError') {
    if (garbled) return new DeviceError('garbled', 'The device sent an answer that is not valid SNMP.');
    return new DeviceError(
      'silence',
      hasAnswered ? 'The device stopped answering. A longer time-out may help.' : silence(settings),
    );
  }
  if (status === TOO_BIG) return new DeviceError('tooBig', 'A value is too big for the device to send (tooBig).');
  if (status === NO_SUCH_NAME) return new DeviceError('noSuchName', 'The device has no such object (noSuchName).');
  if (status === NO_ACCESS || status === AUTHORIZATION_ERROR)
    return new DeviceError(
      'other',
      'The device denies access. Check the security level, the context, and the view that it allows.',
    );
  if (status !== undefined)
    return new DeviceError(
      'refused',
      `The device answered with the error ${/^\w+/.exec(error.message)?.[0] ?? status}.`,
    );
  if (/time window/i.test(error.message))
    return new DeviceError(
      'timeWindow',
      "The device's SNMPv3 clock is outside the time window, even when asked again. Two devices may have the same engine ID.",
    );
  const security = SECURITY.find(([pattern]) => pattern.test(error.message));
  if (security) return new DeviceError('other', security[1]);
  if (code === 'ERR_OSSL_EVP_UNSUPPORTED')
    return new DeviceError('other', 'Node has turned DES off. Use AES, or set NODE_OPTIONS=--openssl-legacy-provider.');
  if (code === 'EACCES')
    return new DeviceError('other', `${settings.host} is a broadcast address, or a firewall here forbids it.`);
  if (typeof code === 'string')
    return new DeviceError(
      'other',
      `Nothing can be sent to ${settings.host} (${code}). Check the address and the route to it.`,
    );
  return new DeviceError('garbled', 'The answer of the device does not match the request.');
}

function silence({ host, port, version, level }: Settings): string {
  const keys = {
    noAuthNoPriv: 'context',
    authNoPriv: 'authentication passphrase or context',
    authPriv: 'authentication passphrase, privacy passphrase or context',
  };
  const secret = `A wrong ${version === '3' ? keys[level] : 'community'}`;
  return `No answer from ${host}, port ${port}. ${secret} may give only silence, as does a firewall, an access list, or a device without SNMPv${version}.`;
}

/** What went wrong with a request, and its likely cause. No message holds a credential. */
import type { Settings } from '../../device/settings';

/** `refused` is an error status other than tooBig and noSuchName. After `other`, asking in another way does not help. */
export type ErrorKind = 'silence' | 'garbled' | 'tooBig' | 'noSuchName' | 'refused' | 'other';

export class DeviceError extends Error {
  constructor(
    readonly kind: ErrorKind,
    message: string,
  ) {
    super(message);
  }
}

/** RFC 3416, section 3, by number. Those after genErr are mostly for writing, but agents send them anyway. */
const ERROR_STATUSES = [
  'noError',
  'tooBig',
  'noSuchName',
  'badValue',
  'readOnly',
  'genErr',
  'noAccess',
  'wrongType',
  'wrongLength',
  'wrongEncoding',
  'wrongValue',
  'noCreation',
  'inconsistentValue',
  'resourceUnavailable',
  'commitFailed',
  'undoFailed',
  'authorizationError',
  'notWritable',
  'inconsistentName',
];

/** The counters that a report names (RFC 3414, section 5). */
export const REPORTS = {
  unsupportedSecLevels: '1.3.6.1.6.3.15.1.1.1.0',
  notInTimeWindows: '1.3.6.1.6.3.15.1.1.2.0',
  unknownUserNames: '1.3.6.1.6.3.15.1.1.3.0',
  unknownEngineIds: '1.3.6.1.6.3.15.1.1.4.0',
  wrongDigests: '1.3.6.1.6.3.15.1.1.5.0',
  decryptionErrors: '1.3.6.1.6.3.15.1.1.6.0',
} as const;

const CAUSES: Record<string, string | undefined> = {
  [REPORTS.unsupportedSecLevels]: 'The device does not allow this security level for this user.',
  [REPORTS.notInTimeWindows]:
    "The device's SNMPv3 clock is outside the time window, even when asked again. Two devices may have the same engine ID.",
  [REPORTS.unknownUserNames]: 'The device does not know this SNMPv3 user.',
  [REPORTS.unknownEngineIds]:
    'The device does not accept its own engine ID. Another device may answer at the same address.',
  [REPORTS.wrongDigests]: 'The authentication passphrase or its protocol is wrong.',
  [REPORTS.decryptionErrors]: 'The privacy passphrase or its protocol is wrong.',
};

export function reported(counter = ''): DeviceError {
  return new DeviceError('other', CAUSES[counter] ?? 'The device refused the request. Check the context name.');
}

export function errorStatus(status: number): DeviceError {
  const name = ERROR_STATUSES.at(status) ?? status;
  if (name === 'tooBig') return new DeviceError(name, 'A value is too big for the device to send (tooBig).');
  if (name === 'noSuchName') return new DeviceError(name, 'The device has no such object (noSuchName).');
  if (name === 'noAccess' || name === 'authorizationError')
    return new DeviceError(
      'other',
      'The device denies access. Check the security level, the context, and the view that it allows.',
    );
  return new DeviceError('refused', `The device answered with the error ${name}.`);
}

export function garbled(): DeviceError {
  return new DeviceError('garbled', 'The device sent an answer that is not valid SNMP.');
}

export function refusedAnswer(reason: string): DeviceError {
  return new DeviceError('garbled', `An answer came, and was dropped: ${reason}.`);
}

export function sendFailure({ code }: NodeJS.ErrnoException, { host }: Settings): DeviceError {
  return new DeviceError(
    'other',
    code === 'EACCES'
      ? `${host} is a broadcast address, or a firewall here forbids it.`
      : `Nothing can be sent to ${host} (${code}). Check the address and the route to it.`,
  );
}

export function silence({ host, port, version, level }: Settings, hasAnswered: boolean): DeviceError {
  if (hasAnswered)
    return new DeviceError('silence', 'The device stopped answering. It may be down, or need a longer time-out.');
  const keys = {
    noAuthNoPriv: 'context',
    authNoPriv: 'authentication passphrase or context',
    authPriv: 'authentication passphrase, privacy passphrase or context',
  };
  const secret = `A wrong ${version === '3' ? keys[level] : 'community'}`;
  return new DeviceError(
    'silence',
    `No answer from ${host}, port ${port}. ${secret} may give only silence, as does a firewall, an access list, or a device without SNMPv${version}.`,
  );
}

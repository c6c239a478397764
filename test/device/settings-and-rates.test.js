import { expect, test } from 'vitest';
import { setCommandFor } from '../../src/app/object/commands';
import { rateBetween } from '../../src/device/rates';
import { checkSettings } from '../../src/device/settings';

test.each([
  ['switch-1', 'switch-1', 161],
  ['udp:192.0.2.1:1161', '192.0.2.1', 1161],
  ['2001:db8::1', '2001:db8::1', 161],
  ['udp6:[fe80::1%eth0]:162', 'fe80::1%eth0', 162],
])('the host %s', (typed, host, port) => expect(checkSettings({ host: typed })).toMatchObject({ host, port }));

test.each([
  [{ host: '' }, 'give one host'],
  [{ host: '192.0.2.0/24' }, 'give one host'],
  [{ host: '10.1' }, 'give one host'],
  [{ host: 'a:70000' }, 'a port'],
  [{ host: 'a', version: '3' }, 'needs a user'],
  [{ host: 'a', user: 'ops', authKey: 'short' }, 'at least 8'],
  [{ host: 'a', user: 'ops', privProtocol: 'RC4' }, 'one of DES, AES'],
  [{ host: 'a', level: 'authPriv', authKey: 'the auth key', privKey: 'the priv key' }, 'needs a user'],
  [{ host: 'a', authKey: 'the auth key' }, 'needs a user'],
  [{ host: 'a', context: 'vlan-1' }, 'needs a user'],
  [{ host: 'a', version: '2c', user: 'ops', authKey: 'the auth key' }, 'sends everything in clear'],
])('%j is refused', (typed, message) => expect(() => checkSettings(typed)).toThrow(message));

const at = (seconds, value, uptime, bits = 32) => ({ time: seconds * 1000, value: BigInt(value), uptime, bits });

test.each([
  ['a rise', at(0, 100, 5000), at(10, 600, 6000), 50],
  ['a wrap', at(0, 2 ** 32 - 100, 5000), at(10, 400, 6000), 50],
  ['a wrap of 64 bits', at(0, 2n ** 64n - 100n, 5000, 64), at(10, 400, 6000, 64), 50],
  ['a wrap of the uptime', at(0, 100, 2 ** 32 - 500), at(10, 600, 500), 50],
  ['a restart', at(0, 2 ** 32 - 100, 5000), at(10, 400, 300), undefined],
  ['a restart between slow polls', at(0, 100, 100), at(60, 400, 3000), undefined],
  ['a cleared counter', at(0, 9000, 5000), at(10, 400, 6000), undefined],
])('the rate across %s', (_, before, now, rate) => expect(rateBetween(before, now)).toBe(rate));

test('only a writable object has an snmpset line', () => {
  const object = {
    kind: 'column',
    oid: '1.3.9',
    access: 'read-write',
    syntax: { type: 'MacAddress', base: 'OCTET STRING' },
  };
  expect(setCommandFor(object, '3')).toBe('snmpset -v2c -c private HOST 1.3.9.3 x VALUE');
  expect(setCommandFor({ ...object, access: 'read-only' })).toBeUndefined();
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toRecord } from '../../src/device/records';
import { BerError, BerReader, decodeOid, encodeOid } from '../../src/device/wire/ber';
import {
  decodeCommunityMessage,
  decodeScopedPdu,
  decodeV3Message,
  encodeCommunityMessage,
  encodeScopedPdu,
  encodeV3Message,
} from '../../src/device/wire/message';
import { readInput } from '../../src/translate/input/read-input';
import { message } from '../support/agent.js';
import { items, oidBytes, tlv } from '../support/ber.js';

const RUNS = { seed: 161, numRuns: 1500 };
const OID = '1.3.6.1.4.1.32473.1.0';
const raw = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');

/** A response whose variables have these encodings as their values. */
function response(...values) {
  const list = tlv(0x30, ...values.map((value) => tlv(0x30, tlv(6, oidBytes(OID)), value)));
  return tlv(0x30, tlv(2, [1]), tlv(4, 'lab'), tlv(0xa2, tlv(2, [7]), tlv(2, [0]), tlv(2, [0]), list));
}

const recordOf = (hex) => toRecord(decodeCommunityMessage(response(raw(hex))).varbinds[0]);

test.each([
  ['42 02 9c40', '66|40000'],
  ['41 04 b2000001', '65|2986344449'],
  ['43 01 ff', '67|255'],
  ['41 08 0000000000000005', '65|5'],
  ['46 08 f000000000000001', '70|17293822569102704641'],
  ['47 01 64', '66|100'],
  ['02 01 ff', '2|-1'],
  ['02 04 80000000', '2|-2147483648'],
  ['02 81 02 05dc', '2|1500'],
  ['06 03 883701', '6|2.999.1'],
  ['06 06 2b 8fffffff7f', '6|1.3.4294967295'],
  ['06 01 00', '6|0.0'],
  ['40 82 0004 ffffff00', '64|255.255.255.0'],
  ['04 00', '4|'],
  ['04 03 410a42', '4x|410a42'],
  ['44 07 9f78043e800000', '68x|9f78043e800000'],
  ['05 00', '5|'],
  ['81 00', '129|'],
])('the value %s is %s', (hex, record) => expect(recordOf(hex)).toBe(`${OID}|${record}\n`));

test.each([
  ['02 00', '', 'INTEGER has no octets'],
  ['02 05 00ffffffff', '00 ff ff ff ff', '4294967295 does not fit INTEGER'],
  ['02 08 7000000000000001', '70 00 00 00 00 00 00 01', '8070450532247928833 does not fit'],
  ['41 05 0100000005', '01 00 00 00 05', '4294967301 does not fit Counter32'],
  ['46 09 010000000000000000', '01 00 00 00 00 00 00 00 00', 'does not fit Counter64'],
  ['06 00', '', 'OID has no octets'],
  ['06 02 2b86', '2b 86', 'unfinished'],
  ['06 06 2b 9080808000', '2b 90 80 80 80 00', 'too large'],
  ['40 00', '', 'IpAddress has 0 octets'],
  ['40 05 0a00000100', '0a 00 00 01 00', 'IpAddress has 5 octets'],
  ['03 02 0080', '00 80', 'BIT STRING'],
  ['45 01 07', '07', 'tag, 0x45,'],
  ['85 00', '', 'tag, 0x85,'],
  ['05 01 07', '07', 'NULL has 1 octet'],
  ['04 05 65746830', '04 05 65 74 68 30', 'length is wrong'],
  ['04 03 65746830', '04 03 65 74 68 30', 'length is wrong'],
  ['04 80 65 0000', '04 80 65 00 00', 'length is wrong'],
  ['', '', 'length is wrong'],
])('the odd value "%s" is read back in hex, with its OID and a flag', (hex, text, reason) => {
  expect([...readInput(Buffer.from(recordOf(hex)))]).toMatchObject([
    { name: OID, value: { form: 'shown', text, problem: expect.stringContaining(reason) } },
  ]);
});

test('an odd value leaves its neighbours, but nothing is trusted after a wrong length', () => {
  const valuesOf = (...values) =>
    decodeCommunityMessage(response(...values.map(raw))).varbinds.map(({ value }) => value);
  expect(valuesOf('020101', '4000', '020103')).toMatchObject(['1', { length: 0 }, '3']);
  expect(valuesOf('020101', '040500', '020103')).toMatchObject(['1', { length: 3 }]);
});

test('a request is encoded as the tests’ own encoder does it', () => {
  const request = { type: 0xa5, id: 2 ** 24 + 128, oids: [OID], repetitions: 200 };
  expect(Buffer.from(encodeCommunityMessage('2c', Buffer.from('x'.repeat(300)), request))).toEqual(
    message({ community: 'x'.repeat(300), pdu: 0xa5, id: request.id, errorIndex: 200, variables: [[OID, 5]] }),
  );
});

test('any OID comes back from its encoding', () => {
  const arc = fc.integer({ min: 0, max: 2 ** 32 - 1 });
  const start = fc.oneof(fc.tuple(fc.nat(1), fc.nat(39)), fc.tuple(fc.constant(2), arc));
  fc.assert(
    fc.property(start, fc.array(arc), (first, rest) => {
      const oid = [...first, ...rest].join('.');
      expect(decodeOid(new BerReader(encodeOid(oid)).content(6))).toBe(oid);
      expect([...items(Buffer.from(encodeOid(oid)))[0].content]).toEqual(oidBytes(oid));
    }),
    { ...RUNS, numRuns: 300 },
  );
});

const SOUND = response(...['020105', '0403616263', '06032b0601', '40040a000001', '46020100', '8200'].map(raw));
const SCOPED = encodeScopedPdu(raw('80001f88'), raw(''), { type: 0xa0, id: 9, oids: [OID, OID] });
const V3 = encodeV3Message({
  id: 9,
  isAuthenticated: true,
  isEncrypted: false,
  engineId: raw('80001f88'),
  boots: 1,
  time: 300,
  user: raw('6f7073'),
  digest: raw('00'.repeat(12)),
  salt: raw(''),
  data: SCOPED,
});

/** A sound message with some octets changed, put in or taken out, or cut short. */
const spoilt = (sound) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(sound.length), fc.nat(2), fc.uint8Array({ maxLength: 3 })), { maxLength: 4 }),
      fc.nat(400),
    )
    .map(([edits, length]) =>
      edits.reduce((octets, [at, count, added]) => octets.toSpliced(at, count, ...added), [...sound]).slice(0, length),
    );

function outcome(decode, octets) {
  try {
    return decode(octets);
  } catch (error) {
    if (!(error instanceof BerError)) throw error;
    return error.message;
  }
}

test.each([
  ['community message', decodeCommunityMessage, SOUND],
  ['SNMPv3 message', decodeV3Message, V3],
  ['scoped PDU', decodeScopedPdu, SCOPED],
])('a spoilt %s is decoded or refused, whatever lies in memory around it', (_, decode, sound) => {
  const within = (filler, octets) => Uint8Array.from([filler, ...octets, ...Array(64).fill(filler)]).subarray(1, -64);
  fc.assert(
    fc.property(fc.oneof(spoilt(sound), spoilt(sound), fc.uint8Array()), (octets) => {
      expect(outcome(decode, within(0, octets))).toEqual(outcome(decode, within(0xff, octets)));
    }),
    RUNS,
  );
});

test('a message that is cut short gives only whole values', () => {
  const whole = decodeCommunityMessage(SOUND).varbinds;
  const counts = new Set();
  for (let length = 0; length < SOUND.length; length++) {
    const { varbinds = [] } = outcome(decodeCommunityMessage, SOUND.subarray(0, length));
    expect(varbinds).toEqual(whole.slice(0, varbinds.length));
    counts.add(varbinds.length);
  }
  expect([...counts]).toEqual([0, 1, 2, 3, 4, 5]);
});

test('whatever a value holds, it is one line that is read back with its OID, and the value before it is unchanged', () => {
  const tag = fc.oneof(fc.constantFrom(2, 3, 4, 5, 6, 64, 65, 66, 67, 68, 70, 71), fc.nat(255));
  const value = fc.oneof(
    fc.tuple(tag, fc.uint8Array()).map(([first, content]) => tlv(first, content)),
    fc.uint8Array(),
  );
  fc.assert(
    fc.property(value, (octets) => {
      const records = decodeCommunityMessage(response(raw('020105'), octets)).varbinds.map(toRecord);
      expect([...readInput(Buffer.from(records.join('')))]).toMatchObject([
        { name: OID, value: { digits: '5' } },
        { kind: 'entry', name: OID },
      ]);
    }),
    RUNS,
  );
});

// A module with an object of every type and an index of every kind, and seeded random values for them.
import fc from 'fast-check';
import { inOrder } from '../test/support/agent.js';

export const ROOT_OID = '1.3.6.1.4.1.32473.77';

/** Printable often enough for Net-SNMP to print the string as text, with every character that it treats specially. */
const tricky = fc.constantFrom(9, 10, 13, 32, 34, 39, 44, 46, 48, 61, 65, 92, 96, 97);
const printable = fc.oneof(tricky, fc.integer({ min: 32, max: 126 }));
const octets = (minLength, maxLength = minLength) =>
  fc.oneof(fc.array(fc.nat(255), { minLength, maxLength }), fc.array(printable, { minLength, maxLength }));
const words = fc
  .array(
    fc.constantFrom('up', 'a "b"', '"core"', 'C:\\tmp', '\n', '\n# 7 of 9', 'x = 1', 'Malmö', 'à', '1.2', ', ', 'Rack'),
    { maxLength: 5 },
  )
  .map((parts) => [...Buffer.from(parts.join(' ').trim())]);
const name = fc.stringMatching(/^[a-z]{1,6}(\.[a-z]{1,4})?$/).map((text) => [...Buffer.from(text)]);
const signed = fc.oneof(fc.integer({ min: -200, max: 2000 }), fc.integer());
const unsigned = fc.oneof(fc.nat(2000), fc.nat(2 ** 32 - 1));
const oid = fc.array(fc.nat(70_000), { maxLength: 4 }).map((arcs) => ['1.3.6.1.4.1.32473', ...arcs].join('.'));
const time = fc.tuple(fc.nat(255), fc.nat(11), fc.nat(27), fc.nat(23), fc.nat(59), fc.boolean());
const date = time.map(([year, month, day, hour, minute, zoned]) => [
  7,
  year,
  month + 1,
  day + 1,
  hour,
  minute,
  7,
  0,
  ...(zoned ? [45, 4, 0] : []),
]);
const float = fc.integer({ min: -4000, max: 4000 }).map((eighths) => {
  const bytes = Buffer.from([0x9f, 0x78, 4, 0, 0, 0, 0]);
  bytes.writeFloatBE(eighths / 8, 3);
  return [...bytes];
});
const address = fc.oneof(
  ...[4, 16, 8, 20].map((length, at) => fc.tuple(fc.constant(at + 1), octets(length))),
  fc.tuple(fc.constant(16), name),
);

/** Syntax, BER tag, values, and any further clause. */
const COLUMNS = [
  ['Integer32', 2, signed],
  ['Integer32', 2, signed, 'UNITS "degrees C"'],
  ['INTEGER { up(1), down(2), not-there(-1) }', 2, fc.integer({ min: -1, max: 3 }), 'UNITS "things"'],
  ['Tenths', 2, signed, 'UNITS "V"'],
  ['HexCode', 66, unsigned],
  ['OctalCode', 2, fc.nat(5000)],
  ['BinaryCode', 2, fc.nat(5000)],
  ['Counter32', 65, unsigned, 'UNITS "packets"'],
  ['Gauge32', 66, unsigned],
  ['Counter64', 70, fc.bigInt(0n, 2n ** 64n - 1n)],
  ['TimeTicks', 67, unsigned],
  ['IpAddress', 64, octets(4)],
  ['OBJECT IDENTIFIER', 6, oid],
  ['DisplayString', 4, words],
  ['DisplayString', 4, words, 'UNITS "lines"'],
  ['OCTET STRING', 4, fc.oneof(words, octets(0, 40))],
  ['MacAddress', 4, octets(6)],
  ['PhysAddress', 4, octets(0, 8)],
  ['DateAndTime', 4, date],
  ['PortList', 4, octets(1, 35), 'UNITS "ports"'],
  ['BITS { a(0), b(1), c(9) }', 4, octets(1, 3)],
  ['Opaque', 68, float],
  ['Gauge32', 4, name],
];
const counted = (parts) => [parts.length, ...parts];
/** Syntaxes of the index objects, the arcs of an instance, and whether the last object is IMPLIED. */
const INDEXES = [
  [
    ['DisplayString', 'Integer32'],
    fc.tuple(fc.oneof(name, octets(0, 6)), fc.nat(9)).map(([text, n]) => [...counted(text), n]),
  ],
  [
    ['Integer32', 'DisplayString'],
    fc.tuple(fc.nat(9), fc.oneof(name, octets(1, 6))).map(([n, text]) => [n, ...text]),
    true,
  ],
  [['OCTET STRING'], octets(0, 5).map(counted)],
  [['OCTET STRING (SIZE (3))', 'IpAddress'], octets(7)],
  [['MacAddress', 'INTEGER { up(1), down(2) }'], fc.tuple(octets(6), fc.nat(3)).map((parts) => parts.flat())],
  [['InetAddressType', 'InetAddress', 'Integer32'], address.map(([type, parts]) => [type, ...counted(parts), 5])],
  [['OBJECT IDENTIFIER', 'Integer32'], oid.map((text) => [...counted(text.split('.')), 1])],
];

const object = (id, syntax, access, parent, more = '', index = '') =>
  `${id} OBJECT-TYPE SYNTAX ${syntax} ${more} MAX-ACCESS ${access} STATUS current DESCRIPTION "-" ${index} ::= { ${parent} }`;
const convention = (id, hint, syntax) =>
  `${id} ::= TEXTUAL-CONVENTION ${hint && `DISPLAY-HINT "${hint}"`} STATUS current DESCRIPTION "-" SYNTAX ${syntax}`;

function table(arc, indexes, columns, implied) {
  const id = `style${arc}`;
  const all = [...indexes.map((syntax) => [syntax]), ...columns];
  const names = indexes.map((_, at) => `${implied && at === indexes.length - 1 ? 'IMPLIED ' : ''}${id}Part${at + 1}`);
  return [
    object(`${id}Table`, `SEQUENCE OF Style${arc}Entry`, 'not-accessible', `styles ${arc}`),
    object(`${id}Entry`, `Style${arc}Entry`, 'not-accessible', `${id}Table 1`, '', `INDEX { ${names.join(', ')} }`),
    `Style${arc}Entry ::= SEQUENCE { ${all.map(([syntax], at) => `${id}Part${at + 1} ${syntax.replace(/ [({].*/, '')}`).join(', ')} }`,
    ...all.map(([syntax, , , more], at) =>
      object(`${id}Part${at + 1}`, syntax, 'read-only', `${id}Entry ${at + 1}`, more),
    ),
  ].join('\n');
}

export const STYLES_MIB = `STYLES-MIB DEFINITIONS ::= BEGIN
IMPORTS OBJECT-TYPE, NOTIFICATION-TYPE, Integer32, Unsigned32, Counter32, Counter64, Gauge32, TimeTicks, IpAddress, Opaque, enterprises FROM SNMPv2-SMI
  TEXTUAL-CONVENTION, DisplayString, MacAddress, PhysAddress, DateAndTime FROM SNMPv2-TC;
lab OBJECT IDENTIFIER ::= { enterprises 32473 }
styles OBJECT IDENTIFIER ::= { lab 77 }
styleEvents OBJECT IDENTIFIER ::= { styles 0 }
styleEvent NOTIFICATION-TYPE STATUS current DESCRIPTION "Something happened." ::= { styleEvents 7 }
${convention('Tenths', 'd-1', 'Integer32')}
${convention('HexCode', 'x', 'Unsigned32')}
${convention('OctalCode', 'o', 'Integer32')}
${convention('BinaryCode', 'b', 'Integer32')}
${convention('PortList', '', 'OCTET STRING')}
${convention('InetAddressType', '', 'INTEGER { unknown(0), ipv4(1), ipv6(2), ipv4z(3), ipv6z(4), dns(16) }')}
${convention('InetAddress', '', 'OCTET STRING (SIZE (0..255))')}
${table(1, ['Integer32'], [...COLUMNS, ['InetAddressType'], ['InetAddress']])}
${INDEXES.map(([indexes, , implied], at) => table(at + 2, indexes, [['Integer32']], implied)).join('\n')}
END
`;

/** `rows` values of each column, and as many instances of each index. */
export function randomVariables(seed, rows) {
  const sample = (arbitrary, salt) => fc.sample(fc.noBias(arbitrary), { seed: seed + salt, numRuns: rows });
  const cell = (column, row) => `${ROOT_OID}.1.1.${column + 2}.${row + 1}`;
  const variables = [
    ...COLUMNS.flatMap(([, tag, values], column) =>
      sample(values, column).map((value, row) => [cell(column, row), tag, value]),
    ),
    ...sample(address, 99).flatMap(([type, parts], row) => [
      [cell(COLUMNS.length, row), 2, type],
      [cell(COLUMNS.length + 1, row), 4, parts],
    ]),
    ...INDEXES.flatMap(([indexes, arcs], at) =>
      sample(arcs, 100 + at).map((instance, row) => [
        `${ROOT_OID}.${at + 2}.1.${indexes.length + 1}.${instance.join('.')}`,
        2,
        row,
      ]),
    ),
  ];
  return inOrder([...new Map(variables.map((variable) => [variable[0], variable])).values()]);
}

// What the real snmpwalk and snmptrapd print must read as the true value, or be flagged. It must never read as another.
import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { afterAll, describe, expect, test } from 'vitest';
import { toTranslation } from '../src/translate/translation';
import { message, recording, startAgent } from '../test/support/agent.js';
import { labAtlas } from '../test/support/compile.js';
import { folderWith } from '../test/support/mibs.js';
import { readersOf } from '../test/support/walks.js';
import { freeUdpPort } from './agents';
import { ROOT_OID, STYLES_MIB, randomVariables } from './styles-mib.js';
import { STANDARD_TEXT, available, run } from './support.js';

const atlas = await labAtlas({ 'STYLES-MIB': STYLES_MIB });
const folder = folderWith({ 'STYLES-MIB': STYLES_MIB });
const env = { PATH: process.env.PATH, SNMPCONFPATH: folder, SNMP_PERSISTENT_DIR: folderWith(), LC_ALL: 'C' };
const MIBS = {
  with: ['-M', `${folder}:${STANDARD_TEXT}`, '-m', 'STYLES-MIB:SNMPv2-MIB'],
  without: ['-M', folder, '-m', ''],
};
const { read } = readersOf(atlas);

const variables = randomVariables(Number(process.env.TRIAL_SEED ?? 20_261_220), 40);
const truth = new Map((await read(Buffer.from(recording(variables)))).lines.map((reading) => [reading.oid, reading]));

/** A string with no hint is the same value as text and as hex. With -Oa its dots are Net-SNMP's, and shown as printed. */
function isTrue({ oid, value, raw }, style) {
  const { value: trueValue, raw: trueRaw, resolved } = truth.get(oid) ?? {};
  if (value === trueValue) return true;
  if (resolved?.syntax.type !== 'OCTET STRING' || raw?.form !== 'octets') return false;
  return raw.bytes === (style.includes('a') ? trueRaw.bytes.replace(/[^\t-\r -~]/g, '.') : trueRaw.bytes);
}

const isFlagged = ({ problem, note }) => problem || note;

function judge(lines, style, expected) {
  const sure = lines.filter((line) => !isFlagged(toTranslation(line)) && line.oid.startsWith(ROOT_OID));
  const wrong = sure.filter((reading) => !isTrue(reading, style));
  const examples = wrong.slice(0, 3).map(({ oid, value }) => [oid, value, truth.get(oid)?.value]);
  expect(wrong.length, JSON.stringify(examples)).toBe(0);
  expect(lines.length, 'each variable is read or reported').toBeGreaterThanOrEqual(expected);
  // Flagging everything would pass the rest.
  expect(sure.length / expected).toBeGreaterThan(style.includes('a') ? 0.7 : 0.85);
}

describe.skipIf(!available(['snmpwalk', 'snmptrapd'], ['snmp', 'snmptrapd']))('Net-SNMP', async () => {
  const agent = await startAgent(variables);
  afterAll(() => agent.stop());
  const STYLES = 'S n s f u a x b e E q Q t T U X 0 qn Qn qs Qs qx Qx Qe Qa qX nx na nT ne nt bn Xs UQ'.split(' ');

  test.each(STYLES.flatMap((style) => Object.keys(MIBS).map((mibs) => [style, mibs])))(
    'snmpwalk -O%s %s MIBs',
    async (style, mibs) => {
      const { bytes } = await run(
        'snmpwalk',
        ['-v2c', '-clab', ...MIBS[mibs], `-O${style}`, agent.address, `.${ROOT_OID}`],
        { env },
      );
      judge((await read(bytes)).lines, style, variables.length);
    },
  );

  const FORMATS = {
    'its own log': { options: [], convert: (text) => text },
    'its log with spaces for tabs': { options: [], convert: (text) => text.replace(/\t(?=\S+ = )/g, '    ') },
    syslog: {
      options: ['-F', '@@%B [%b]: Trap %#v\\n'],
      convert: (text) =>
        text
          .split('@@')
          .slice(1)
          .map(
            (each) =>
              `Mar  1 10:00:00 nms snmptrapd[1]: ${each.slice(0, -1).replace(/[\t\n\r]/g, (char) => `#0${char.charCodeAt(0).toString(8)}`)}\n`,
          )
          .join(''),
    },
  };
  const traps = Array.from({ length: 40 }, (_, row) =>
    variables.filter(([oid]) => oid.startsWith(`${ROOT_OID}.1.`) && oid.endsWith(`.${row + 1}`)),
  );

  test.each(
    Object.keys(FORMATS).flatMap((format) =>
      ['S', 'n', 'Q'].flatMap((style) => Object.keys(MIBS).map((mibs) => [format, style, mibs])),
    ),
  )('snmptrapd: %s, -O%s %s MIBs', async (format, style, mibs) => {
    const log = await logOf(traps, [...MIBS[mibs], `-O${style}`, ...FORMATS[format].options]);
    const walk = await read(Buffer.from(FORMATS[format].convert(log), 'latin1'));
    judge(walk.lines, style, traps.flat().length);
    expect(
      walk.traps.map(({ resolved, sender, variables: { length } }) => [resolved?.object.name, sender, length]),
    ).toEqual(traps.map(({ length }) => ['styleEvent', '127.0.0.1', length + 2]));
  });
});

/** Sends each as an inform, whose answer shows that snmptrapd has logged it. */
async function logOf(traps, options) {
  const port = await freeUdpPort();
  const args = ['-f', '-n', '-C', '-Lo', '--disableAuthorization=yes', ...options, `udp:127.0.0.1:${port}`];
  const daemon = spawn('snmptrapd', args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
  let log = '';
  daemon.stdout.setEncoding('latin1').on('data', (text) => (log += text));
  while (!log.includes('NET-SNMP version')) await once(daemon.stdout, 'data');
  const socket = createSocket('udp4');
  for (const [id, own] of traps.entries()) {
    const head = [
      ['1.3.6.1.2.1.1.3.0', 67, id],
      ['1.3.6.1.6.3.1.1.4.1.0', 6, `${ROOT_OID}.0.7`],
    ];
    socket.send(message({ pdu: 0xa6, id, variables: [...head, ...own] }), port, '127.0.0.1');
    await once(socket, 'message');
  }
  socket.close();
  daemon.kill('SIGKILL');
  await once(daemon, 'close');
  return log;
}

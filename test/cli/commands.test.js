import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { zip } from '../support/archives.js';
import { cli } from '../support/cli.js';
import { LAB, WALK, bigMib, filesIn, fixture, folderWith, mib, scalar } from '../support/mibs.js';

const has = (text) => expect.stringContaining(text);

test('--help and --version', async () => {
  expect((await cli(['--version'])).out).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(await cli(['export', '--help'])).toMatchObject({ status: 0, out: has('for Zabbix') });
});

test.each([
  [[]],
  [['dance']],
  [['check']],
  [['export', 'IF-MIB']],
  [['export', '--format', 'csv']],
  [['export', 'IF-MIB', '--format', 'pdf']],
  [['export', '--all', '--format', 'csv']],
  [['serve', '--port', 'x']],
  [['build']],
])('%j is wrong usage', async (args) => expect(await cli(args)).toMatchObject({ status: 2, out: '' }));

test.each([
  [['check', 'nowhere'], 'nowhere: no such file or folder'],
  [['check', 'notes.txt'], 'notes.txt: it is no MIB'],
  [['build', 'notes.txt', '--out', 'site'], 'notes.txt: it is no MIB'],
  [['export', 'IF-MIV', '--format', 'csv'], 'Did you mean IF-MIB?'],
  [['export', 'NETI-ETH-MIB', '--format', 'mib'], 'only an OID list'],
  [['export', 'IF-MIB', '--format', 'csv', '--out', 'notes.txt'], 'notes.txt: a file is in the way'],
  [['translate', '--walk', 'nowhere'], 'nowhere: no such file or folder'],
  [['translate', 'noSuchName'], 'no known module defines noSuchName'],
  [['diff', 'notes.txt', 'notes.txt'], 'notes.txt: it is no MIB'],
])('%j fails with a clear message', async (args, message) => {
  const { status, err } = await cli(args, { cwd: folderWith({ 'notes.txt': 'Buy fans.' }) });
  expect([status, err]).toEqual([1, has(message)]);
  expect(err).not.toMatch(/^\s+at /m);
});

describe('check', () => {
  const cwd = folderWith({
    'v/a.my': mib(scalar('a', 'test 1', { access: 'READ-ONLY' })),
    'v/README': 'Hello',
    'v/logo.png': Buffer.from('\x89PNG', 'latin1'),
  });

  test('shows the line, the column and what to do; warnings fail only with --strict', async () => {
    const { status, out, err } = await cli(['check', 'v'], { cwd });
    expect([status, out]).toEqual([0, 'Checked 1 module with 2 objects: 0 errors, 1 warning.\n']);
    expect(err.split('\n')).toEqual([
      'v/a.my:6:14: warning bad-keyword: "READ-ONLY" was read as read-only',
      '    MAX-ACCESS READ-ONLY',
      '               ^',
      '  Use the spelling of the SMI.',
      'Passed over 2 files that are no MIBs: README, logo.png',
      '',
    ]);
    expect((await cli(['check', 'v', '--strict'], { cwd })).status).toBe(1);
  });

  test('errors fail, and the missing modules are listed', async () => {
    const { status, out } = await cli(['check', LAB, '--json']);
    expect(status).toBe(1);
    expect(JSON.parse(out)).toMatchObject({
      modules: 4,
      errors: 1,
      missing: [{ module: 'LAB-ANNEX-MIB', importedBy: ['LAB-OLD-MIB'] }],
    });
  });

  test('--system takes imports from MIBDIRS', async () => {
    const env = {
      ...process.env,
      MIBDIRS: `+${folderWith({ annex: mib('', { name: 'LAB-ANNEX-MIB', root: 'labAnnex' }) })}`,
    };
    expect((await cli(['check', LAB, '--system'], { env })).status).toBe(0);
  });

  test('links that loop do not hang, and a MIB cannot steer the terminal', async () => {
    const folder = folderWith({ a: mib('\x1b[2J oops') });
    symlinkSync(folder, join(folder, 'loop'), 'junction');
    const { out, err } = await cli(['check', folder]);
    expect([out, err.includes('\x1b')]).toEqual([has('Checked 1 module'), false]);
  });
});

describe('export', () => {
  test('--all writes each module of --mibs at its newest revision', async () => {
    const out = folderWith();
    expect((await cli(['export', '--all', '--format', 'mib', '--mibs', LAB, '--out', out])).status).toBe(0);
    expect(readdirSync(out).toSorted()).toEqual(['LAB-MIB.mib', 'LAB-OLD-MIB.mib', 'LAB-ROOT-MIB.mib']);
    expect(readFileSync(join(out, 'LAB-MIB.mib'), 'utf8')).toBe(fixture('lab/LAB-MIB'));
  });

  test("both of two vendors' modules of one name can be had", async () => {
    const named = (root, date) => mib('', { name: 'SWITCH', root, date });
    const [mibs, out] = [
      folderWith({ 'bolt/m': named('bolt', '20240101'), 'nut/m': named('nut', '20200101') }),
      folderWith(),
    ];
    const run = (...args) => cli(['export', '--format', 'csv', '--mibs', mibs, ...args]);
    expect(await run('SWITCH')).toMatchObject({ out: has('bolt,'), err: has('--vendor nut') });
    expect((await run('SWITCH', '--vendor', 'nut')).out).toContain('nut,');
    expect(await run('SWITCH', '--rev', '1999-01-01')).toMatchObject({ status: 1, err: has('--rev 2020-01-01') });
    await run('--all', '--out', out);
    expect(readdirSync(out).toSorted()).toEqual(['SWITCH.csv', 'SWITCH.nut.csv']);
  });

  test('no name in an archive or a list writes outside the folder', async () => {
    const cwd = folderWith({ 'in.zip': zip({ '../../list.csv': 'Module,Name,OID\n../../evil,a,1.3.1' }) });
    await cli(['export', '--all', '--format', 'json', '--mibs', 'in.zip', '--out', 'a/b/out'], { cwd });
    expect(filesIn(cwd).map(({ path }) => path)).toEqual(['a/b/out/_._.._evil.json', 'in.zip']);
  });

  test.runIf(availableParallelism() > 1)(
    'a job big enough for threads gives the same as each module alone',
    async () => {
      // Threads are started by the files' size, and comments are the quickest bytes to read.
      const padding = `-- ${'x'.repeat(96)}\n`.repeat(32_000);
      const mibs = folderWith(
        Object.fromEntries(
          [1, 2, 3, 4].map((at) => [
            `m${at}`,
            bigMib(2000, { name: `BIG${at}-MIB`, arc: at }).replace(/^END$/m, `${padding}END`),
          ]),
        ),
      );
      const out = folderWith();
      const spy = join(folderWith({ 'spy.cjs': `process.on('worker', () => console.log('thread'))` }), 'spy.cjs');
      const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(spy)}` };
      const threaded = await cli(['export', '--all', '--format', 'csv', '--mibs', mibs, '--out', out], { env });
      expect(threaded).toMatchObject({ status: 0, out: has('thread\nthread\n') });
      const alone = await cli(['export', 'BIG3-MIB', '--format', 'csv', '--mibs', join(mibs, 'm3')]);
      expect([readdirSync(out).length, readFileSync(join(out, 'BIG3-MIB.csv')).equals(alone.bytes)]).toEqual([4, true]);
    },
  );

  const bundled = async () => unzipSync((await cli(['export', 'LAB-MIB', '--format', 'bundle', '--mibs', LAB])).bytes);

  test('a bundle has the imports before what imports them, and says what is missing', async () => {
    const files = await bundled();
    const readme = Buffer.from(files['README.txt']).toString();
    const order = [...readme.matchAll(/\d+\. (\S+)/g)].map(([, name]) => name);
    expect(Object.keys(files).slice(1)).toEqual(order);
    expect([order[0], ...order.slice(-3)]).toEqual(['SNMPv2-SMI.mib', 'IF-MIB.mib', 'LAB-ROOT-MIB.mib', 'LAB-MIB.mib']);
    expect(readme).toContain('only an OID list of each was at hand:\r\n  INET-ADDRESS-MIB (imported by LAB-MIB)');
  });

  test.runIf(spawnSync('snmptranslate', ['-V']).status === 0)('Net-SNMP reads a bundle', async () => {
    const { stdout } = spawnSync('snmptranslate', ['-M', folderWith(await bundled()), '-On', 'LAB-MIB::labFanSpeed']);
    expect(stdout.toString().trim()).toBe('.1.3.6.1.4.1.32473.1.1.1.3.1.3');
  });

  test.runIf(spawnSync('ruby', ['-rsnmp', '-e', '']).status === 0)('ruby-snmp reads a Logstash file', async () => {
    const out = folderWith();
    await cli(['export', 'SNMPv2-SMI', '--format', 'logstash', '--out', out]);
    const script =
      'mib = SNMP::MIB.new; mib.load_module("SNMPv2-SMI", ARGV[0]); puts mib.oid("zeroDotZero").join("."), mib.oid("org").join(".")';
    expect(spawnSync('ruby', ['-rsnmp', '-e', script, out]).stdout.toString()).toBe('0.0\n1.3\n');
  });
});

describe('translate', () => {
  test('OIDs and names, as JSON', async () => {
    const { out } = await cli(['translate', '--json', '1.3.6.1.2.1.31.1.1.1.6.12', 'SNMPv2-MIB::sysName.0']);
    expect(JSON.parse(out)).toEqual([
      {
        oid: '1.3.6.1.2.1.31.1.1.1.6.12',
        module: 'IF-MIB',
        name: 'ifHCInOctets',
        instance: '12',
        index: [{ name: 'ifIndex', value: '12' }],
      },
      { oid: '1.3.6.1.2.1.1.5.0', module: 'SNMPv2-MIB', name: 'sysName', instance: '0' },
    ]);
  });

  test('with no MIBs of its own, it knows standard objects and owners, and offers the fitting next step', async () => {
    const vendors = await cli(['translate', '1.3.6.1.2.1.25.3.3.1.2.196608', '1.3.6.1.4.1.12356.101']);
    expect(vendors.out.split('\n').slice(0, 2)).toEqual([
      has('::hrProcessorLoad.196608 [hrDeviceIndex 196608]'),
      has('is Fortinet, Inc.'),
    ]);
    expect(vendors.err).toMatch(/^To name more, add the MIBs of Fortinet.*collection add observium"\.\n$/);
    expect((await cli(['translate', '1.0.8802.1.1.2.1'])).err).toMatch(/^Some standard OIDs.*fetch --standard.*\n$/);
  });

  test('a walk on standard input, with its unreadable line counted', async () => {
    const { status, out, err } = await cli(['translate', '--mibs', LAB], { input: readFileSync(WALK) });
    expect([status, out, err]).toEqual([
      0,
      has('[labFanSlot 2, labFanName left] = slow(2)'),
      has('standard input:13:1: warning unreadable-line'),
    ]);
  });
});

test('diff compares two files, and finds their imports beside them', async () => {
  const paths = [join(LAB, 'lab-2020/LAB-MIB'), join(LAB, 'lab/LAB-MIB')];
  const { status, out } = await cli(['diff', ...paths]);
  expect([status, out]).toEqual([0, has('- labHumidity  BREAKING')]);
  expect(out).toContain('The [-warmth-] {+temperature+} of');
  expect(JSON.parse((await cli(['diff', ...paths, '--json', '--mibs', LAB])).out).objects.changed).toMatchObject([
    {
      name: 'labInlet',
      breaking: true,
      fields: [{ field: 'access', from: 'read-write', to: 'read-only' }, { field: 'description' }],
    },
  ]);
});

test('the package is a library', async () => {
  const { loadMibs, toCsv } = await import('mib-atlas');
  const { modules } = await loadMibs([LAB]);
  expect(toCsv(modules[0])).toContain('labFanSpeed,1.3.6.1.4.1.32473.1.1.1.3.1.3');
});

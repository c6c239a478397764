// Recommended configs in the real Zabbix, snmp_exporter and promtool: they store what `health` shows, and alert on a failure.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { cli } from '../test/support/cli.js';
import { SWITCH_MIB, switchRecording } from '../test/support/made-up-switch.js';
import { folderWith } from '../test/support/mibs.js';
import { SHARED, available, hasShared, isRoot, run } from './support.js';

/** With both set to unpacked folders, four real devices are tried too. */
const { CORPUS, DEVICES } = process.env;
const REAL = CORPUS && DEVICES ? ['apc_smx750', 'fortigate', 'arista_eos', 'xerox'] : [];

/** The tool prints no triggers, so this is run after it, while its Zabbix is still up. */
const LIST_TRIGGERS = `jq '{hostids, output: ["description", "value"]}' host.json | api trigger.get |
  jq -r '.[] | ["trigger", .description, .value] | @tsv'`;

describe.skipIf(!hasShared() || !isRoot() || !available(['promtool'], ['prometheus']))('a recommended config', () => {
  const lab = folderWith({
    'RACK-SWITCH-MIB': SWITCH_MIB,
    'well.snmprec': switchRecording(),
    'failed.snmprec': switchRecording({ secondSupply: 2 }),
  });
  // The config is written from the device when it was well, and polls it as it is `now`.
  const devices = [
    {
      name: 'a switch with a failed supply',
      walk: join(lab, 'well.snmprec'),
      now: join(lab, 'failed.snmprec'),
      mibs: ['--mibs', join(lab, 'RACK-SWITCH-MIB'), '--mibs', join(SHARED, 'mibs/ietf')],
    },
    ...REAL.map((name) => ({ name, walk: join(DEVICES, `${name}.snmprec`), mibs: ['--mibs', CORPUS] })),
  ];

  async function prepare({ walk, now = walk, mibs }, ...targets) {
    const files = {};
    for (const target of targets)
      files[`${target}.yaml`] = (await cli(['config', target, '--recommended', '--walk', walk, ...mibs])).out;
    const [{ readings }] = JSON.parse((await cli(['health', '--json', now, ...mibs])).out);
    const amounts = readings.filter(({ value }) => value !== undefined);
    expect(amounts.length).toBeGreaterThan(1);
    return { folder: folderWith(files), now, amounts, failed: readings.filter(({ state }) => state === 'failed') };
  }

  test.each(devices)('in Zabbix, for $name', async (device) => {
    const { folder, now, amounts, failed } = await prepare(device, 'zabbix');
    const script = `${readFileSync(join(SHARED, 'tools/try-zabbix'), 'utf8')}\n${LIST_TRIGGERS}`;
    const { status, out, err } = await run('bash', ['-c', script, 'try-zabbix', join(folder, 'zabbix.yaml'), now], {
      env: { ...process.env, WAIT: '180' },
    });
    expect(status, err + out.match(/.*not supported.*/)).toBe(0);
    const rows = out.split('\n').map((line) => line.split('\t'));
    const isStored = ({ name, oid, value }) =>
      rows.some(([kind, key, , last]) => {
        const [, object, instance = '0'] = /^([^.[]+)[^[]*(?:\[(.*)\])?$/.exec(key ?? '') ?? [];
        const isSame = last !== '' && Math.abs(last - value) <= toleranceOf(value);
        return kind === 'item' && object === name && oid.endsWith(`.${instance}`) && isSame;
      });
    expect(amounts.filter((reading) => !isStored(reading))).toEqual([]);
    const firing = rows.filter(([kind, , value]) => kind === 'trigger' && value === '1').map(([, name]) => name);
    if (device.now) expect(firing).toEqual(['PSU B: Supply status is failed']);
    else expect(firing.length).toBeGreaterThanOrEqual(failed.length);
  });

  test.each(devices)('in snmp_exporter and Prometheus, for $name', async (device) => {
    const { folder, now, amounts, failed } = await prepare(device, 'prometheus', 'prometheus-rules');
    const scrape = await run(join(SHARED, 'tools/try-prometheus'), [join(folder, 'prometheus.yaml'), now]);
    expect(scrape.status, scrape.err).toBe(0);
    const holds = (expr) => ({ expr, eval_time: '1m', exp_samples: [{ labels: '{}', value: 1 }] });
    const checks = [
      ...amounts.map(({ name, value }) =>
        holds(`count(abs({__name__=~"snmp:${name}:.+"} - ${value}) <= ${toleranceOf(value)}) > bool 0`),
      ),
      holds(`(count(ALERTS{severity="critical"}) or vector(0)) == bool ${failed.length}`),
    ];
    const series = [...scrape.out.matchAll(/^([^#].*) (\S+)$/gm)].map(([, name, value]) => ({
      series: name,
      values: `${value} ${value}`,
    }));
    const tests = {
      rule_files: [join(folder, 'prometheus-rules.yaml')],
      tests: [{ interval: '1m', input_series: series, promql_expr_test: checks }],
    };
    const file = join(folderWith({ 'test.yaml': stringify(tests) }), 'test.yaml');
    const { status, out, err } = await run('promtool', ['test', 'rules', file]);
    expect(status, (out + err).slice(0, 3000)).toBe(0);
  });
});

/** `health` rounds what it works out. */
function toleranceOf(value) {
  return Math.max(Math.abs(value) / 200, 0.006);
}

import { join } from 'node:path';
import { cli } from '../../test/support/cli.js';
import setUp from '../../test/support/global-setup.js';
import { LAB, bigMib, folderWith, mib, scalar } from '../../test/support/mibs.js';

/** Two sites, each in a sub-folder: `lab`, with the fixtures, and `shipped`, with nothing added. */
export default async function buildSites() {
  const cleanUp = await setUp();
  const sites = (process.env.TEST_SITES = folderWith());
  const big = folderWith({ 'shelves/BIG-MIB': bigMib(6000), 'trays/TRAY-MIB': trayMib() });
  const builds = await Promise.all([
    cli(['build', LAB, big, '--out', join(sites, 'lab'), '--base-url', 'https://example.com/atlas/']),
    cli(['build', '--out', join(sites, 'shipped')]),
  ]);
  for (const { status, err } of builds) if (status !== 0) throw new Error(err);
  return cleanUp;
}

/** A module of middling size that starts with notifications, and whose last object has a long description. */
function trayMib() {
  const count = (length, make) => Array.from({ length }, (_, at) => make(at + 1)).join('');
  const alarms = count(
    30,
    (at) => `trayAlarm${at} NOTIFICATION-TYPE STATUS current DESCRIPTION "Alarm a${at}z." ::= { tray 0 ${at} }\n`,
  );
  const levels = count(400, (at) => scalar(`trayLevel${at}`, `tray ${at}`, { description: `Tray t${at}z.` }));
  const description = `${'The paper lies flat and waits to be drawn in. '.repeat(20)}\n\nIts last word is zephyr.`;
  const last = scalar('trayMode', 'tray 401', {
    description,
    syntax: 'INTEGER { auto(1), -- it chooses\n manual(2) }',
  });
  return mib(alarms + levels + last, { name: 'TRAY-MIB', root: 'tray', arc: 97 });
}

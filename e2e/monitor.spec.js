import { join } from 'node:path';
import { cli } from '../test/support/cli.js';
import { LAB, folderWith } from '../test/support/mibs.js';
import { violationsOn } from './support/axe.js';
import { download, drop, expect, link, test } from './support/fixtures.js';

const MIB_2 = '1.3.6.1.2.1';
const records = (...lines) => lines.map((line) => `${MIB_2}.${line}\n`).join('');
const WALKS = {
  'switch.snmprec': records(
    '1.1.0|4|Shelfswitch 8',
    '1.3.0|67|4200',
    '1.5.0|4|attic',
    '2.2.1.2.1|4|eth0',
    '2.2.1.4.1|2|1500',
    '2.2.1.8.1|2|1',
    '2.2.1.10.1|65|777',
    '5.1.0|65|31',
    ...[8, 9, 1, 533, 1].map((value, at) => `99.1.1.1.${at + 1}.7|2|${value}`),
  ),
  'printer.snmprec': records('1.1.0|4|Inkwell 2', '1.3.0|67|99', '1.5.0|4|hallway'),
};
const walkFile = (name) => join(folderWith(WALKS), name);

const config = async (...args) => (await cli(['config', ...args, '--mibs', LAB])).out;
const preview = (page) => page.getByRole('group', { name: 'Preview' });
const box = (page, name) => page.getByRole('checkbox', { name });
const inHeader = (page, name) => page.getByRole('banner').getByRole('link', { name, exact: true });
const downloaded = async (page) => (await download(page, 'Download')).text;

async function dropWalk(page, name, text = WALKS[name]) {
  await inHeader(page, 'Translate').click();
  await page.getByRole('heading', { name: 'Translate' }).waitFor();
  await drop(page, { [name]: text });
  await page.locator('.walk-summary', { hasText: name }).waitFor();
}

test('objects from several pages add up to a link, whose config is the command line’s', async ({ page, context }) => {
  await page.goto('?mib=IF-MIB&object=ifXTable');
  await link(page, 'Monitor').click();
  await expect(preview(page)).toContainText('ifHCInOctets');
  await page.goto('?q=labInlet');
  await box(page, /^Monitor labInlet$/).check();
  await expect(page).toHaveURL(/\?q=labInlet$/);
  await inHeader(page, 'Monitoring').click();
  await page.getByLabel('A name, an OID or a module').fill('sysUpTime noSuchThing');
  await page.keyboard.press('Enter');
  await expect(page.getByText('no known module defines noSuchThing')).toBeVisible();
  await box(page, 'noSuchThing').uncheck();
  await link(page, 'Zabbix').click();
  await expect(page).toHaveURL(/\?page=monitor&objects=IF-MIB::ifXTable,LAB-MIB::labInlet,sysUpTime&target=zabbix$/);

  const colleague = await context.newPage();
  await colleague.goto(page.url());
  expect(await downloaded(colleague)).toBe(await config('zabbix', 'ifXTable', 'labInlet', 'sysUpTime'));
});

test('three clicks lead from a dropped walk to its recommended Zabbix template', async ({ page }) => {
  await page.goto('?page=translate');
  await drop(page, { 'switch.snmprec': WALKS['switch.snmprec'] });
  await link(page, 'Monitor').click();
  await link(page, 'Zabbix').click();
  await expect(preview(page)).toContainText('zabbix_export');
  const template = await downloaded(page);
  expect(template).toBe(await config('zabbix', '--recommended', '--walk', walkFile('switch.snmprec')));
  expect(template).toMatch(/template: .?Shelfswitch/);
  expect(template).not.toContain('icmpInMsgs');
  expect(page.url()).not.toMatch(/Shelfswitch|attic|4200/);
});

test('a device’s objects are tick boxes beside their values, and everything is one click away', async ({ page }) => {
  const walk = walkFile('switch.snmprec');
  await page.goto('./');
  await dropWalk(page, 'switch.snmprec');
  await link(page, 'Monitor').click();
  await expect(box(page.getByRole('group', { name: 'Health' }), /entPhySensorValue 53\.3 °C/)).toBeChecked();
  await box(page, 'All of Interfaces').uncheck();
  await page.getByLabel('Filter by name or value').fill('31');
  await box(page, /icmpInMsgs counter at 31/).check();
  await expect(preview(page)).toContainText('icmpInMsgs');
  await expect(preview(page)).not.toContainText('ifInOctets');
  expect(await violationsOn(page)).toEqual([]);

  await link(page, 'Everything').click();
  await expect(preview(page)).toContainText('ifMtu');
  expect(await downloaded(page)).toBe(await config('prometheus', '--walk', walk));
  await link(page, 'Recommended').click();
  await link(page, 'Rules').click();
  await expect(preview(page)).toContainText('record:');
  expect(await downloaded(page)).toBe(await config('prometheus-rules', '--recommended', '--walk', walk));
});

test('a row of a walk is ticked where it stands, and adds to the recommended config', async ({ page }) => {
  await page.goto('?page=monitor&objects=LAB-MIB');
  await preview(page).waitFor();
  await dropWalk(page, 'switch.snmprec');
  await page.getByRole('button', { name: /^Scalars/ }).click();
  await expect(box(page, 'Monitor sysUpTime')).toBeChecked();
  await box(page, 'Monitor icmpInMsgs').check();
  await link(page, 'Monitor').click();
  await expect(preview(page)).toContainText('icmpInMsgs');
  await expect(preview(page)).toContainText('entPhySensorValue');
});

test('an earlier walk never silently narrows a later config', async ({ page }) => {
  await page.goto('./');
  await dropWalk(page, 'printer.snmprec');
  await link(page, 'Monitor').click();
  await expect(preview(page)).toContainText('inkwell');
  await page.getByLabel('A name, an OID or a module').fill('ifXTable');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/hallway did not answer \d+ objects/)).toBeVisible();
  await link(page, 'Monitor what you added, without this device').click();
  await expect(box(page, 'Only what hallway has')).not.toBeChecked();
  await expect(preview(page)).toContainText('ifHCInOctets');
  expect(await downloaded(page)).toBe(await config('prometheus', 'ifXTable'));
});

test('a selection stays with its device', async ({ page }) => {
  await page.goto('./');
  await dropWalk(page, 'switch.snmprec');
  await link(page, 'Monitor').click();
  await box(page, /sysName/).uncheck();
  await dropWalk(page, 'printer.snmprec');
  await inHeader(page, 'Monitoring').click();
  expect(await downloaded(page)).toBe(
    await config('prometheus', '--recommended', '--walk', walkFile('printer.snmprec')),
  );

  await page.goBack();
  await page.goBack();
  await expect(page.getByText('made for a device whose walk is not open')).toBeVisible();
  await expect(preview(page)).toContainText('entPhySensorValue');
});

test('a selection says that its walk was cut short, also to whoever gets its link', async ({ page }) => {
  await page.goto('./');
  await dropWalk(
    page,
    'cut.txt',
    `.${MIB_2}.1.3.0 = Timeticks: (99) 0:00:00.99\nTimeout: No Response from 192.0.2.1\n`,
  );
  await link(page, 'Monitor').click();
  await expect(page.getByText('The walk was cut short, so')).toBeVisible();
  await page.reload();
  await expect(page.getByText('The walk was cut short, so')).toBeVisible();
});

test('without a device, Recommended takes the commonly polled part of a module', async ({ page }) => {
  await page.goto('?page=monitor&objects=IF-MIB&name=Core');
  await expect(preview(page)).toContainText('ifMtu');
  await link(page, 'Recommended').click();
  await expect(preview(page)).not.toContainText('ifMtu');
  expect(await downloaded(page)).toBe(await config('prometheus', 'IF-MIB', '--recommended', '--name', 'Core'));
  await box(page, 'IF-MIB').uncheck();
  await expect(page.getByText('Tick what you want to monitor.')).toBeVisible();
  await box(page, 'IF-MIB').check();
  await expect(preview(page)).toContainText('ifHCInOctets');
});

test('a selection is narrowed to a device only when asked, and stays the recommended part', async ({ page }) => {
  await page.goto('?page=monitor&objects=IF-MIB&recommended=yes');
  await preview(page).waitFor();
  await dropWalk(page, 'switch.snmprec');
  await inHeader(page, 'Monitoring').click();
  await expect(preview(page)).toContainText('ifHCInOctets');
  await box(page, 'Only what attic has').check();
  await expect(preview(page)).toContainText('ifInOctets');
  await expect(preview(page)).not.toContainText('ifMtu');
});

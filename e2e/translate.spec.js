import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../test/support/cli.js';
import { LAB, WALK, folderWith } from '../test/support/mibs.js';
import { column, download, drop, expect, heading, link, test } from './support/fixtures.js';

const walk = readFileSync(WALK, 'utf8');
const part = (page, name) => page.getByRole('navigation', { name: 'Parts of the walk' }).getByRole('button', { name });

test('a pasted walk is rebuilt as tables, and stays out of the address', async ({ page, site }) => {
  await page.goto('?page=translate');
  await page.getByLabel('A walk or OIDs').fill(walk);
  await page.getByRole('button', { name: 'Translate' }).click();
  await part(page, 'labFanTable').click();
  const table = page.getByRole('table', { name: 'labFanTable' });
  await expect(table.getByRole('cell')).toHaveText([
    '2',
    'left',
    '900 rpm',
    'slow(2)',
    '10',
    'top',
    '4200 rpm',
    'ok(1)',
  ]);
  await table.getByRole('button', { name: 'labFanState' }).click();
  await expect(column(table, 2)).toHaveText(['top', 'left']);
  await page.getByLabel('Filter by name or value').fill('slow');
  await expect(page.getByRole('table', { name: 'Matches' }).getByRole('row').last()).toContainText('labFanState');
  await part(page, 'labFanTable').click();
  await expect(column(table, 2)).toHaveText(['left']);
  expect((await download(page, 'Download this table as CSV')).text).toContain(
    '2.108.101.102.116,2,left,900 rpm,slow(2)',
  );

  await page.getByLabel('Filter by name or value').clear();
  await part(page, 'Not covered').click();
  await expect(link(page, '1.3.6.1.4.1.32473.9')).toBeVisible();
  await part(page, 'Unreadable lines').click();
  await expect(page.getByRole('table')).toContainText('the cat walked');
  await part(page, 'Modules').click();
  await expect(column(page.getByRole('table'), 1)).toHaveText(['LAB-MIB', 'SNMPv2-MIB']);
  await part(page, 'Scalars').click();
  await expect(page).toHaveURL(/\?page=translate$/);
  await link(page, 'labInlet').click();
  await expect(heading(page)).toHaveText('labInlet');
  await page.goBack();
  await expect(page.getByRole('table', { name: 'Scalars' })).toContainText('21.5 degrees');
  expect(JSON.stringify(site.requests)).not.toMatch(/32473|Rack/);
});

test('a dropped walk downloads as the command line prints it', async ({ page }) => {
  await page.goto('?page=translate');
  await drop(page, { 'rack.txt': walk });
  expect((await download(page, 'JSON')).text).toBe(
    (await cli(['translate', '--json', '--walk', WALK, '--mibs', LAB])).out,
  );
  expect((await download(page, 'CSV')).text).toContain(`"'=1+1"`);
});

test('a walk past the limit is refused', async ({ page }) => {
  const file = join(folderWith({ 'huge.txt': '' }), 'huge.txt');
  truncateSync(file, 257 * 2 ** 20);
  await page.goto('?page=translate');
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(page.getByRole('alert')).toContainText('larger than 256 MB');
});

test('a walk leads with its device, and a log is a list of traps', async ({ page }) => {
  await page.goto('?page=translate');
  await drop(page, { 'rack.txt': walk });
  await expect(page.getByRole('region', { name: 'Device' })).toContainText('Rack 2.0');
  const trap = (host, number) =>
    `2024-03-01 10:00:00 ${host} [UDP: [192.0.2.1]:5000->[192.0.2.9]:162]:\nSNMPv2-MIB::snmpTrapOID.0 = OID: .1.3.6.1.6.3.1.1.5.${number}\tIF-MIB::ifOperStatus.3 = INTEGER: ${5 - number}\n`;
  await drop(page, { 'traps.log': trap('edge', 3) + trap('core', 4) });
  await expect(page.getByRole('table', { name: 'Traps' }).getByRole('row')).toHaveText([
    /Notification/,
    /linkDown.*10:00:00edge.*down\(2\)/,
    /linkUp.*core.*up\(1\)/,
  ]);
});

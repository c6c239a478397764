import { readFileSync } from 'node:fs';
import { cli } from '../test/support/cli.js';
import { LAB, WALK } from '../test/support/mibs.js';
import { download, drop, expect, link, test } from './support/fixtures.js';

const config = async (...args) => (await cli(['config', ...args, '--mibs', LAB])).out;
const preview = (page) => page.getByRole('group', { name: 'Preview' });
const monitor = (page) => page.getByRole('main').getByRole('link', { name: 'Monitor', exact: true });

test('objects from several pages add up to a link, whose config is the command line’s', async ({ page, context }) => {
  await page.goto('?mib=IF-MIB&object=ifXTable');
  await monitor(page).click();
  await expect(preview(page)).toContainText('ifHCInOctets');
  await page.goto('?q=labInlet');
  await link(page, 'Monitor this').first().click();
  await page.getByLabel('A name, an OID or a module').fill('sysUpTime noSuchThing');
  await page.keyboard.press('Enter');
  await expect(page.getByText('no known module defines noSuchThing')).toBeVisible();
  await link(page, 'Remove noSuchThing').click();
  await link(page, 'Zabbix').click();
  await expect(page).toHaveURL(/\?page=monitor&objects=IF-MIB::ifXTable,LAB-MIB::labInlet,sysUpTime&target=zabbix$/);

  const colleague = await context.newPage();
  await colleague.goto(page.url());
  expect((await download(colleague, 'Download')).text).toBe(
    await config('zabbix', 'ifXTable', 'labInlet', 'sysUpTime'),
  );
});

test('a walk leads to a config of what its device has, and its values stay out of the address', async ({ page }) => {
  await page.goto('?page=translate');
  await drop(page, { 'rack.txt': readFileSync(WALK, 'utf8') });
  await monitor(page).click();
  await expect(page.getByLabel('Only what rack.txt has')).toBeChecked();
  expect(page.url()).not.toMatch(/Rack|left|4200/);
  expect((await download(page, 'Download')).text).toBe(await config('prometheus', '--walk', WALK));
});

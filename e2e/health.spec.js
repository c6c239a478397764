import { POWER_UNIT_MIB, POWER_UNIT_WALK } from '../test/support/power-unit.js';
import { violationsOn } from './support/axe.js';
import { download, drop, expect, fact, heading, link, report, test } from './support/fixtures.js';

test('a walk opens on its health, and each value leads to its evidence and its object', async ({ page }) => {
  await page.goto('./');
  await drop(page, { 'unit.mib': POWER_UNIT_MIB });
  await expect(report(page).getByRole('heading')).toContainText('1 file added');
  await page.goto('?page=translate');
  await drop(page, { 'ups.snmprec': POWER_UNIT_WALK });
  const health = page.getByRole('region', { name: 'Health' });
  await expect(health.getByRole('heading')).toHaveText(['Problems', 'Temperature', 'Power', 'Voltage', 'Not seen']);
  await expect(health.getByRole('listitem')).toHaveText([
    /failed$/,
    /warning$/,
    /23\.5 °C$/,
    /20\.2%$/,
    /2301 as sent$/,
  ]);
  await expect(health).toContainText('needs the MIBs of Fortinet');
  await health.getByText('1 state is OK').click();
  await expect(health.getByRole('button', { name: 'normal' })).toBeVisible();
  await health.getByRole('button', { name: '20.2%' }).click();
  await expect(health).toContainText(/unitOutputLoad sent 202.*its description/);
  expect(await violationsOn(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 390, height: 800 });
  expect(await violationsOn(page)).toEqual([]);

  await link(page, 'unitOutputLoad').click();
  await expect(heading(page)).toHaveText('unitOutputLoad');
  await expect(fact(page, 'Scale')).toContainText('tenths of a percent: 202 is 20.2%');
  await page.goBack();
  await page.getByRole('button', { name: 'Scalars' }).click();
  await expect(page.getByRole('table')).toContainText('2301 (scale not known)');
  await page.getByText('20.2% (202)').click();
  await expect(page.locator('.toast')).toContainText('its description');
  expect((await download(page, 'CSV')).text).toMatch(/unitOutputLoad,0,,202,,20\.2%,.*its description/);
  await link(page, 'unitTemperature').click();
  await expect(fact(page, 'Reserved')).toContainText('-1 means unknown');

  await page.goBack();
  await drop(page, { 'list.txt': 'unitOutputLoad.0\n' });
  await expect(page.locator('.walk-summary')).toContainText('list.txt');
  await expect(page.getByRole('table', { name: 'Scalars' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Health' })).toHaveCount(0);
});

import { readFileSync } from 'node:fs';
import { WALK } from '../test/support/mibs.js';
import { violationsOn } from './support/axe.js';
import { drop, expect, heading, searchBox, test } from './support/fixtures.js';

test('a walk is the current device until it is put away, and search follows it', async ({ page }) => {
  const chip = page.getByRole('group', { name: 'Current device' });
  await page.goto('?page=translate');
  await drop(page, { 'rack.txt': `${readFileSync(WALK, 'utf8')}\nTimeout: No Response from 192.0.2.1\n` });
  await expect(chip).toContainText('cut short');
  await drop(page, { 'oids.txt': 'ifDescr.1\n' });
  await expect(page.getByRole('main')).toContainText('oids.txt');
  await chip.getByRole('link').click();
  await expect(page.getByRole('main')).toContainText('rack.txt');
  await page.getByLabel('Filter by name or value').fill('21.5');
  await expect(page.getByRole('table', { name: 'Matches' })).toContainText('labInlet');
  expect(await violationsOn(page)).toEqual([]);

  await searchBox(page).fill('fan speed');
  await searchBox(page).press('Enter');
  await expect(heading(page)).toContainText('Results');
  const results = page.getByRole('list', { name: 'Results' });
  await expect(results.getByRole('listitem').first()).toContainText('900 rpm');
  expect(await violationsOn(page)).toEqual([]);
  await chip.getByRole('button', { name: /away$/ }).click();
  await expect(chip).toHaveCount(0);
  await expect(results).not.toContainText('900 rpm');
});

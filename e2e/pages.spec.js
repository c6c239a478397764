import Papa from 'papaparse';
import { parse } from 'yaml';
import { cli } from '../test/support/cli.js';
import { LAB, fixture } from '../test/support/mibs.js';
import { column, download, expect, fact, heading, link, test } from './support/fixtures.js';

const csvRows = ({ text }) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

test('a column’s page', async ({ page }) => {
  await page.goto('?mib=LAB-MIB&object=labFanSpeed');
  await expect(page.locator('.prose li')).toHaveText([
    'stopped(0) the fan stands still, or has no power',
    'unknown(1) the sensor is silent',
  ]);
  await expect(fact(page, 'Units')).toHaveText('rpm');
  await expect(fact(page, 'Rows')).toHaveText('Can be created, through labFanStatus');
  await expect(column(page.getByRole('table', { name: 'Columns of labFanTable' }), 1)).toHaveText([
    '1',
    '2',
    '3',
    '4',
    '5',
    '6',
    '10',
  ]);
  await page.getByLabel('labFanSlot').fill('2');
  await page.getByLabel('labFanName').fill('top');
  await expect(page.getByRole('status', { name: 'OID to poll' })).toHaveText(
    '1.3.6.1.4.1.32473.1.1.1.3.1.3.2.116.111.112',
  );

  await page.locator('.prose').getByRole('link', { name: 'labFanState' }).click();
  await expect(fact(page, 'Syntax')).toHaveText('LabState → INTEGER');
  await expect(column(page.getByRole('table', { name: 'Values' }), 2)).toHaveText(['ok', 'slow', 'failed']);
  await expect(fact(page, 'Notifications')).toHaveText('labFanFailed');
  await expect(fact(page, 'Groups')).toHaveText('labFanGroup');
  await fact(page, 'Syntax').getByRole('link').click();
  await expect(page).toHaveTitle(/^LabState · LAB-ROOT-MIB/);
  await expect(fact(page, 'Other modules')).toContainText('labFanState');
});

test('traps, compliances, and references from other modules', async ({ page }) => {
  await page.goto('?mib=LAB-OLD-MIB&object=labDoorOpen');
  await expect(fact(page, 'Enterprise')).toHaveText('labOld');
  await expect(fact(page, 'Specific trap')).toHaveText('7');
  await expect(page.getByRole('table', { name: 'Variables' })).toContainText('Counter');
  await page.goto('?mib=LAB-MIB&object=labCompliance');
  await expect(fact(page, 'Mandatory')).toHaveText(['labFanGroup', 'ifGeneralInformationGroup']);
  await page.goto('?mib=IF-MIB&object=ifIndex');
  await fact(page, 'Index of').getByRole('button', { name: 'more' }).click();
  await expect(fact(page, 'Index of')).toContainText('labPeerEntry');
  await expect(fact(page, 'Augmented by')).toContainText('labPortEntry');
});

test('copying as OID, name, link and command', async ({ page, context, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('?mib=LAB-MIB&object=labInlet');
  const oid = '1.3.6.1.4.1.32473.1.1.1.1';
  await expect(fact(page, 'OID to poll')).toHaveText(`${oid}.0`);
  const choices = {
    'To poll': `${oid}.0`,
    OID: oid,
    Name: 'LAB-MIB::labInlet',
    Link: `${baseURL}?mib=LAB-MIB&object=labInlet`,
    snmpget: `snmpget -v2c -c public HOST ${oid}.0`,
  };
  for (const [label, text] of Object.entries(choices)) {
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByRole('menuitem', { name: new RegExp(`^${label}`) }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  }
});

test('the tabs', async ({ page }) => {
  await page.goto('?mib=LAB-MIB&view=tables');
  await expect(page.getByRole('table', { name: 'Columns of labPeerTable' }).getByRole('row').nth(1)).toContainText(
    'ifIndex index IF-MIB',
  );
  await expect(fact(page, 'Augments')).toHaveText('ifEntry');
  const csv = await download(page, 'Download labPortTable as CSV');
  expect(csvRows(csv).map((row) => `${row.Module}::${row['Object Name']}`)).toEqual([
    'IF-MIB::ifIndex',
    'LAB-MIB::labPortFlaps',
  ]);
  await page.getByLabel('Filter tables and columns').fill('hardware');
  await expect(column(page.getByRole('table'), 2)).toHaveText(['labPeerMac']);

  await page.getByRole('tab', { name: 'Notifications' }).click();
  await expect(column(page.getByRole('table', { name: 'Variables of labFanFailed' }), 2)).toHaveText([
    'LabState',
    'InterfaceIndex',
  ]);
  await page.getByRole('tab', { name: 'Types' }).click();
  await expect(page.getByRole('row', { name: 'LabPortEntry' })).toContainText('labPortEntry');
  await page.getByRole('tab', { name: 'About' }).click();
  await expect(fact(page, 'Organisation')).toHaveText('Lab Ltd');
  await expect(page.getByRole('table', { name: 'Imports' })).toContainText('INET-ADDRESS-MIB OID list');
  await page.goto('?mib=LAB-OLD-MIB&view=about');
  await expect(page.getByRole('table', { name: 'Imports' })).toContainText('LAB-ANNEX-MIB missing');
  await expect(page.getByRole('main')).not.toContainText('mib-atlas fetch');
  await page
    .getByRole('table', { name: 'Diagnostics' })
    .getByRole('row', { name: 'LAB-ANNEX-MIB' })
    .getByRole('link')
    .click();
  await expect(page.locator('.line.marked')).toContainText('FROM LAB-ANNEX-MIB');
  await page.goto('?mib=LAB-ROOT-MIB&view=about');
  await expect(link(page, 'LAB-OLD-MIB')).toBeVisible();
});

test('a source of 36,000 lines is virtual, and can be searched', async ({ page }) => {
  await page.goto('?mib=BIG-MIB&object=bigReading6000');
  await link(page, 'line 35998').click();
  await expect(page.locator('.line.marked')).toContainText('bigReading6000 OBJECT-TYPE');
  await expect(page.locator('.line.marked')).toBeInViewport();
  expect(await page.locator('.line').count()).toBeLessThan(100);
  await page.getByLabel('Find in the source').fill('s77x');
  await expect(page.locator('.line.marked')).toContainText('number s77x');
});

test('revisions can be picked and compared', async ({ page }) => {
  await page.goto('?mib=LAB-MIB');
  await page.getByLabel('Revision').selectOption('2020-02-01');
  await link(page, 'labHumidity').click();
  await expect(page).toHaveURL(/object=labHumidity&rev=2020-02-01/);
  await page.goto('?mib=LAB-MIB&object=labHumidity');
  await expect(page.getByText('does not have it. This is 2020-02-01.')).toBeVisible();
  await page.goto('?mib=LAB-MIB&view=changes');
  await expect(page.getByText('2 changes can break a poller')).toBeVisible();
  await expect(page.getByRole('row', { name: 'labHumidity' })).toContainText('removed breaking');
  await expect(page.locator('del')).toHaveText(['read-write', 'warmth']);
});

test('downloads parse, and are the command line’s bytes', async ({ page }) => {
  await page.goto('?mib=LAB-MIB');
  const files = {};
  for (const label of ['MIB', 'CSV', 'JSON', 'YAML', 'Logstash', 'Bundle']) {
    files[label] = await download(page, label);
    const { bytes } = await cli(['export', 'LAB-MIB', '--format', label.toLowerCase(), '--mibs', LAB]);
    expect(files[label].bytes.equals(bytes), label).toBe(true);
  }
  expect(Object.values(files).map(({ name }) => name.replace('LAB-MIB', ''))).toEqual([
    '.mib',
    '.csv',
    '.json',
    '.yaml',
    '.yaml',
    '.zip',
  ]);
  expect(files.MIB.text).toBe(fixture('lab/LAB-MIB'));
  expect(parse(files.YAML.text)).toEqual(JSON.parse(files.JSON.text));
  expect(parse(files.Logstash.text).labInlet).toBe('1.3.6.1.4.1.32473.1.1.1.1');
  expect(csvRows(files.CSV).find((row) => row['Object Name'] === 'labBanner').Info).toMatch(/^'=HYPERLINK/);
});

test('text from a MIB or an address stays text', async ({ page }) => {
  await page.goto('?mib=LAB-MIB&object=labBanner');
  await expect(page.locator('.prose')).toHaveText('=HYPERLINK(1) <script>window.broken = 1</script>');
  await page.goto('?mib=<img src=x>');
  await expect(heading(page)).toHaveText('There is no module “<img src=x>”');
  await expect(page.locator('main img, main script')).toHaveCount(0);
});

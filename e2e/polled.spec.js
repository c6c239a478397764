import { zip } from '../test/support/archives.js';
import { mib, scalar } from '../test/support/mibs.js';
import { violationsOn } from './support/axe.js';
import { drop, expect, fact, link, report, searchBox, test } from './support/fixtures.js';

const marks = (within) => within.getByRole('img', { name: /^Polled by \d+ public monitoring profiles?$/ });
const names = (page) => page.locator('.oid-list .lead a');

// The shipped counts go by OID. Several profiles poll arc 1 here, a single one arc 6, and none arc 999.
const BATTERY = 'enterprises 318 1 1 1 2 2';
const CELL_MIB = mib(
  `cell OBJECT IDENTIFIER ::= { ${BATTERY} }\n` +
    scalar('cellCharge', 'cell 1') +
    scalar('cellFaults', 'cell 6') +
    scalar('cellColour', 'cell 999'),
  { name: 'CELL-MIB' },
);

test('a dropped MIB gets its marks, in the list, in search, on its pages and on its vendor’s', async ({ page }) => {
  await page.goto('?page=my-mibs');
  await drop(page, { 'mibs.zip': zip({ 'voltco/cell.mib': CELL_MIB, 'ampco/other.mib': mib('', { arc: 71 }) }) });
  await expect(report(page).getByRole('heading')).toContainText('added');
  await searchBox(page).fill('cellC');
  await expect(marks(page.getByRole('option', { name: /^cellCharge/ }))).toBeVisible();
  await expect(page.getByRole('option', { name: /^cellColour/ })).not.toHaveAccessibleName(/Polled/);

  await page.goto('?mib=CELL-MIB');
  await expect(marks(page)).toHaveCount(2);
  await page.getByLabel('Kind').selectOption('polled by public profiles');
  await expect(names(page)).toHaveText(['cell', 'cellCharge', 'cellFaults']);
  await expect(page.getByRole('main').getByRole('status')).toHaveText('2 of 5 objects');
  await link(page, 'cellFaults').click();
  await expect(fact(page, 'Polled by')).toContainText(
    /^1 public monitoring profileCounted.*Kentik.*says little.*not worse/,
  );

  await page.goto('?vendor=voltco');
  const mostPolled = page.getByRole('table', { name: 'Most polled objects' });
  await expect(mostPolled.locator('.lead a')).toHaveText(['cellCharge', 'cellFaults']);
  expect(await violationsOn(page)).toEqual([]);
});

test('kind=polled keeps polled columns under their tables, prints its marks, and narrows a search', async ({
  page,
}) => {
  await page.goto('?mib=IF-MIB&kind=polled&filter=HCInOctets');
  await expect(names(page)).toHaveText(['ifXTable', 'ifHCInOctets']);
  await page.emulateMedia({ media: 'print' });
  await expect(marks(page)).toBeVisible();
  await page.emulateMedia({ media: 'screen' });

  await page.goto('?q=interface+octets&kind=polled');
  const hits = page.locator('main .hit');
  await expect(hits.first()).toBeVisible();
  await expect(marks(hits)).toHaveCount(await hits.count());
  await expect(page.getByLabel('Kind')).toHaveValue('polled');
});

test('a vendor with no polled object has no pane for them', async ({ page }) => {
  await page.goto('?vendor=lab');
  await expect(link(page, 'LAB-MIB')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Most polled' })).toHaveCount(0);
});

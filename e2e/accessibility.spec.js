import { readFileSync } from 'node:fs';
import { WALK, fixture } from '../test/support/mibs.js';
import { violationsOn } from './support/axe.js';
import { drop, expect, heading, report, searchBox, test } from './support/fixtures.js';

const SCREENS = [
  ['./', (page) => page.locator('.cards').first().waitFor()],
  ['?vendor=lab'],
  ['?mib=LAB-MIB'],
  ['?mib=NETI-ETH-MIB'],
  ...['tables', 'notifications', 'types', 'about', 'source', 'changes'].map((view) => [`?mib=LAB-MIB&view=${view}`]),
  ...['labFanState', 'labObjects', 'labFanFailed', 'labCompliance', 'LabFanEntry'].map((name) => [
    `?mib=LAB-MIB&object=${name}`,
  ]),
  ['?mib=IF-MIB&object=ifType'],
  ['?oid=1.3.6.1.2.1.2.2.1.10.3', (page) => page.getByRole('button', { name: 'Copy', exact: true }).click()],
  ['?q=fan', (page) => page.locator('main .hit').first().waitFor()],
  [
    '?mib=NO-MIB',
    (page) =>
      searchBox(page)
        .fill('fan')
        .then(() => page.getByRole('listbox').waitFor()),
  ],
  ['?page=monitor&objects=LAB-MIB,noSuchThing', (page) => page.getByRole('group', { name: 'Preview' }).waitFor()],
  [
    '?page=translate',
    (page) =>
      drop(page, { walk: readFileSync(WALK) })
        .then(() => page.getByRole('button', { name: 'labFanTable' }).click())
        .then(() => page.getByRole('table').waitFor()),
  ],
  [
    '?page=my-mibs',
    (page) => drop(page, { old: fixture('lab/LAB-OLD-MIB'), empty: '' }).then(() => report(page).waitFor()),
  ],
];

// The colours do not depend on the width, nor the layout on the colours.
for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 390],
]) {
  test(`every screen passes axe-core and fits: ${colorScheme}, ${width} px`, { tag: '@slow' }, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    for (const [address, prepare] of SCREENS) {
      await page.goto(address);
      await heading(page).waitFor();
      if (await page.locator('.side').isVisible()) await page.getByRole('treeitem').first().waitFor();
      await prepare?.(page);
      expect.soft(await violationsOn(page), address).toEqual([]);
      expect
        .soft(
          await page.evaluate(() =>
            [document.body, document.querySelector('main')].map((box) => box.scrollWidth - box.clientWidth),
          ),
          address,
        )
        .toEqual([0, 0]);
    }
  });
}

test('a whole journey by keyboard', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const focused = page.locator(':focus');
  const tabTo = async (locator, key = 'Tab') => {
    for (let presses = 0; presses < 40 && !(await locator.and(focused).count()); presses++) await press(key);
    await expect(locator.and(focused)).toHaveCSS('outline-style', 'solid');
  };
  await page.goto('./');
  await heading(page).waitFor();
  await press('/');
  await page.keyboard.type('labInl');
  await expect(page.getByRole('option').first()).toContainText('labInlet');
  await press('Escape');
  await expect(page.getByRole('listbox')).toBeHidden();
  await press('ArrowDown', 'Enter');
  await expect(heading(page)).toHaveText('labInlet');

  await tabTo(page.getByRole('button', { name: 'Copy' }));
  await press('Enter');
  await expect(page.getByRole('menuitem').first()).toHaveClass('active');
  await press('Escape');
  await expect(page.getByRole('menu')).toBeHidden();
  await press('Enter');
  await expect(page.getByRole('menuitem').first()).toHaveClass('active');
  await press('ArrowDown', 'ArrowDown', 'Enter');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('LAB-MIB::labInlet');

  await tabTo(page.getByRole('treeitem', { name: 'labInlet' }), 'Shift+Tab');
  await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(heading(page)).toHaveText('labFanSlot');
  await expect(page.getByRole('treeitem', { name: 'labFanSlot' })).toBeFocused();

  await tabTo(page.locator('.crumbs').getByRole('link', { name: 'LAB-MIB' }));
  await press('Enter');
  await expect(heading(page)).toHaveText('LAB-MIB');
  await tabTo(page.getByRole('tab', { selected: true }));
  await press('ArrowRight', 'Enter');
  await expect(page).toHaveTitle(/Tables/);

  await press('Control+k');
  await page.keyboard.type('lab peer address');
  await press('Enter');
  await expect(page.locator('main .hit').first()).toBeFocused();
  await press('ArrowDown', 'ArrowUp', 'Enter');
  await expect(heading(page)).toHaveText('labPeerAddress');
});

test('on a phone the tree is a drawer', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('?mib=LAB-MIB');
  await expect(page.getByRole('tree')).toBeHidden();
  await page.getByRole('button', { name: 'OID tree' }).click();
  await page.getByRole('treeitem', { name: 'labInlet' }).click();
  await expect(heading(page)).toHaveText('labInlet');
  await expect(page.getByRole('tree')).toBeHidden();
});

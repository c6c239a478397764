import { join } from 'node:path';
import { expect, heading, link, readyForOffline, searchBox, test } from './support/fixtures.js';

const options = (page) => page.getByRole('listbox').getByRole('option');
const hits = (page) => page.getByRole('list', { name: 'Results' }).locator('.hit');

test('suggestions come while typing, and are links', async ({ page }) => {
  await page.goto('./');
  await searchBox(page).fill('blades turn');
  await expect(options(page).first()).toContainText('labFanSpeed');
  await expect(options(page).first().locator('mark')).toHaveText(['blades', 'turn']);
  await expect(options(page).first()).toHaveAttribute('href', '?mib=LAB-MIB&object=labFanSpeed');
  await searchBox(page).fill('.1.3.6.1.2.1.31.1.1.1.6.12');
  await options(page).filter({ hasText: 'ifHCInOctets.12' }).click();
  await expect(page).toHaveURL(/\?oid=1.3.6.1.2.1.31.1.1.1.6.12$/);
});

test('results narrow, and there are more on request', async ({ page }) => {
  await page.goto('?q=fan');
  await page.getByLabel('Kind').selectOption('notification');
  await expect(hits(page)).toContainText([/labFanFailed/]);
  await page.goto('?q=shelf+sensor');
  await expect(hits(page)).toHaveCount(25);
  await page.getByRole('button', { name: 'More results' }).click();
  await expect(hits(page)).toHaveCount(50);
  await page.goto('?q=s77x');
  await page.getByLabel('Vendor').selectOption('lab');
  await expect(page.getByText('No results.')).toBeVisible();
});

test('results say what an object is and which words are not met, and Back returns to the same place', async ({
  page,
}) => {
  await page.goto('?q=lab+fan+speed+zzyzx');
  await expect(hits(page).first()).toContainText('labFanSpeed column · Gauge32 · read-only · rpm');
  await expect(page.getByText('No result has zzyzx.')).toBeVisible();
  await page.goto('?q=shelf+sensor');
  await page.getByRole('button', { name: 'More results' }).click();
  await hits(page).nth(44).click();
  await expect(heading(page)).toContainText('bigReading');
  await page.goBack();
  await expect(hits(page)).toHaveCount(50);
  await expect(hits(page).nth(44)).toBeInViewport();
});

test('a slow answer never replaces a newer one', async ({ page, site }) => {
  const held = [];
  site.intercept = ({ url }) => url.includes('/oids/') && new Promise((resume) => held.push(resume));
  await page.goto('?mib=LAB-MIB');
  await searchBox(page).fill('1.3.6.1.2.1.1.5');
  await expect.poll(() => held.length).toBe(1);
  await searchBox(page).fill('labInlet');
  await expect(options(page).first()).toContainText('labInlet');
  const late = page.waitForResponse(/oids\/\d+/);
  site.intercept = undefined;
  held[0]();
  await (await late).finished();
  await page.waitForTimeout(300);
  await expect(options(page).first()).toContainText('labInlet');
});

for (const [fault, answer] of [
  ['a missing chunk', (response) => response.writeHead(404).end()],
  ['a dropped network', (response) => response.destroy()],
  [
    'a host that answers with its page',
    (response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end('<html>'),
  ],
]) {
  test(`${fault} is said, and can be retried`, async ({ page, site }) => {
    site.intercept = ({ url }, response) => /\/(names|mibs\/modules)\//.test(url) && answer(response);
    await page.goto('?q=labInlet');
    await expect(page.getByRole('alert')).toContainText('The search failed. The catalog file');
    await expect(page.getByText('No results')).toBeHidden();
    site.intercept = ({ url }, response) => url.includes('/mibs/modules/') && answer(response);
    await page.getByRole('button', { name: 'Retry' }).click();
    await hits(page).first().click();
    await expect(heading(page)).toHaveText('This page could not be loaded');
    site.intercept = undefined;
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect(heading(page)).toHaveText('labInlet');
  });
}

test('a host may add Content-Encoding by itself', async ({ page, site }) => {
  site.intercept = ({ url }, response) => void (url.endsWith('.gz') && response.setHeader('Content-Encoding', 'gzip'));
  await page.goto('?q=labInlet');
  await hits(page).first().click();
  await expect(heading(page)).toHaveText('labInlet');
});

/** Replaces the lab site by one with another module, and with its lazy scripts under new names. */
function publishAgain(site) {
  site.root = join(site.root, 'later');
}

test('a tab left open across a release recovers', async ({ page, site }) => {
  await page.goto('?mib=IF-MIB');
  await searchBox(page).fill('ifSpeed');
  await expect(options(page).first()).toContainText('ifSpeed');
  publishAgain(site);
  await searchBox(page).fill('1.3.6.1.4.1.32473.99');
  await options(page).filter({ hasText: 'FRESH-MIB' }).click();
  await expect(heading(page)).toHaveText('test');
  await page.getByRole('link', { name: 'Translate' }).click();
  await expect(heading(page)).toHaveText('Translate');
});

test('the preloaded manifest serves the page and its worker', async ({ page, site }) => {
  await page.goto('?q=fan+speed');
  await expect(hits(page).first()).toBeVisible();
  const asked = (name) => site.requests.filter(({ url }) => url.endsWith(name));
  expect([asked('catalog.json').length, asked('/words/keys.gz').length]).toEqual([1, 1]);
});

test('a manifest that the browser has cached does not hide a new release', async ({ page, site }) => {
  site.intercept = ({ url }, response) =>
    void (url.includes('/mibs/') && response.setHeader('Cache-Control', 'max-age=600'));
  await page.goto('./');
  await expect(page.getByRole('main')).toContainText('Shelves', { ignoreCase: true });
  await publishAgain(site);
  await page.goto('./');
  await expect(heading(page)).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('Shelves', { ignoreCase: true });
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test(
    'a new release takes over without breaking an open tab, or its offline use',
    { tag: '@slow' },
    async ({ page, context, site }) => {
      await page.goto('?mib=LAB-MIB');
      await readyForOffline(page);
      publishAgain(site);
      const other = await context.newPage();
      await other.goto('?mib=FRESH-MIB');
      await expect(heading(other)).toHaveText('FRESH-MIB');
      await other.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => undefined));
      // The new release's cache appears as its worker starts to install. It has taken over only once that is active.
      const takenOver = async () => {
        const installed = (await caches.keys()).some((name) => name.includes('later'));
        const { installing, waiting, active } = await navigator.serviceWorker.getRegistration();
        return installed && !installing && !waiting && active.state === 'activated';
      };
      await expect.poll(() => other.evaluate(takenOver)).toBe(true);

      await page.evaluate(() => (window.sameDocument = true));
      await link(page, 'labInlet').click();
      await page.getByRole('link', { name: 'Translate' }).click();
      await expect(heading(page)).toHaveText('Translate');
      expect(await page.evaluate(() => window.sameDocument)).toBe(true);
      site.stop();
      await other.goto('?mib=LAB-MIB&object=labInlet');
      await expect(heading(other)).toHaveText('labInlet');
    },
  );
});

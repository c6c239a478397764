/** A visitor's own MIBs and walks. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { LAUNCH, frameGaps, serveFolder, timeToShow, withPage } from './browser';
import type { Corpus } from './corpus';
import { SCRATCH, inTurns, median, mibAtlas, report, reportRatio } from './tools';

/** A module of middling size. */
const ONE_MORE = ['fortinet', 'FORTINET-CORE-MIB'];

export async function importing({ folder }: Corpus): Promise<void> {
  const site = await serveFolder('dist');
  const cisco = join(folder, 'cisco');
  const stalls: number[] = [];
  const reloads: number[] = [];
  const drops: number[] = [];
  let workers = 0;
  const importOnce = async (): Promise<number> => {
    // A profile on disk: a private one keeps its database in memory.
    const context = await chromium.launchPersistentContext(mkdtempSync(join(SCRATCH, 'profile-')), {
      ...LAUNCH,
      bypassCSP: true,
      serviceWorkers: 'block',
    });
    const page = await context.newPage();
    await page.goto(`${site.url}?page=my-mibs`, { waitUntil: 'networkidle' });
    await page.evaluate(`addEventListener('change', () => (window.chosen = performance.now()), true)`);
    await page.locator('input[webkitdirectory]').setInputFiles(cisco);
    // Frames are not watched: drawing a progress bar for each takes a core where there is no GPU.
    await page.evaluate(
      'window.stall = 0; let last = performance.now(); setInterval(() => { stall = Math.max(stall, performance.now() - last - 50); last = performance.now(); }, 50)',
    );
    const done = await page.waitForFunction(
      `document.querySelector('.report') && performance.now() - chosen`,
      undefined,
      { polling: 100, timeout: 300_000 },
    );
    const seconds = Number(await done.jsonValue()) / 1000;
    stalls.push(await page.evaluate<number>('stall'));
    await page.locator('input[type=file]:not([webkitdirectory])').setInputFiles(join(folder, ...ONE_MORE));
    const added = await page.waitForFunction(
      `document.querySelector('.report')?.textContent.includes('${ONE_MORE[1]}') && performance.now() - chosen`,
      undefined,
      { polling: 20, timeout: 300_000 },
    );
    drops.push(Number(await added.jsonValue()) / 1000);
    reloads.push(await timeToShow(page, `${site.url}?mib=CISCO-PROCESS-MIB`, 'td a'));
    workers += page.workers().length;
    await context.close();
    return seconds;
  };
  const [imported, checked] = await inTurns(3, importOnce, () => mibAtlas('check', cisco).seconds);
  reportRatio('importing cisco in the browser, to check', imported, checked, 's', 3);
  report('  longest stall of the page meanwhile', Math.max(...stalls), 'ms');
  reportRatio('dropping one more file beside cisco, to importing it', median(drops), imported, 's', 0.15);
  report('  workers started by a reload', workers, '', 0, `a module shows in ${Math.round(Math.max(...reloads))} ms`);
}

function walkOf(lines: number): string {
  const file = join(SCRATCH, `walk-${lines}.txt`);
  const values = [
    'STRING: "eth0"',
    'INTEGER: 6',
    'INTEGER: 1500',
    'Gauge32: 1000',
    'Hex-STRING: 00 00 5E 00 53 01 ',
    'INTEGER: 1',
    'INTEGER: 2',
    'Timeticks: (12) 0:00:00.12',
    'Counter32: 7',
    'Counter32: 8',
  ];
  const rows = Array.from({ length: lines / values.length }, (_, row) => row + 1);
  writeFileSync(
    file,
    values.flatMap((value, at) => rows.map((row) => `.1.3.6.1.2.1.2.2.1.${at + 2}.${row} = ${value}\n`)).join(''),
  );
  return file;
}

export async function walks(): Promise<void> {
  const site = await serveFolder('dist');
  let longest = 0;
  const read = (file: string) => () =>
    withPage(async (page) => {
      await page.goto(`${site.url}?page=translate`, { waitUntil: 'networkidle' });
      const start = performance.now();
      const gaps = await frameGaps(page, async () => {
        await page.locator('input[type=file]').setInputFiles(file);
        await page.locator('.walk-table td').first().waitFor({ timeout: 300_000 });
      });
      longest = Math.max(longest, ...gaps);
      return (performance.now() - start) / 1000;
    });
  const [large, small] = await inTurns(3, read(walkOf(1_000_000)), read(walkOf(100_000)));
  reportRatio('a walk of a million lines, to one of 100,000', large, small, 's', 10);
  report('  longest stall of the page meanwhile', longest, 'ms');
}

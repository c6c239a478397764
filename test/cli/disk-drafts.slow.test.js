import { execFile, fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { Draft, removeUnlessHeld } from '../../src/cli/disk/draft';
import { hold, ownedName } from '../../src/cli/disk/marks';
import { publish } from '../../src/cli/publishing/publish';
import { cliWithFault, randomSteps } from '../support/faults.js';
import { ROOT, filesIn, folderWith } from '../support/mibs.js';

const endedPid = spawnSync(process.execPath, ['-e', '']).pid;
const ofEndedProcess = (prefix) => ownedName(prefix).replace(String(process.pid), endedPid);

test('a folder stays while it is held, from its commit on, or while it is needed', () => {
  const parent = folderWith();
  const draft = new Draft(parent);
  const { folder, release } = draft.commit('entry-');
  draft.close();
  const second = hold(folder);
  for (const letGo of [release, second]) {
    removeUnlessHeld(folder);
    expect(existsSync(folder)).toBe(true);
    letGo();
  }
  removeUnlessHeld(folder, () => true);
  expect(readdirSync(folder)).toEqual([]);
  removeUnlessHeld(folder);
  expect(readdirSync(parent)).toEqual([]);
  expect(hold(folder)).toBeUndefined();
});

test.each([
  ['an ended process', ofEndedProcess('.in-use-by-'), 0, false],
  ['a running process of an earlier release', `.in-use-by-${process.pid}`, 0, true],
  ['another host', `.in-use-by-${endedPid}-00000000-0`, 0, true],
  ['another host, days ago', `.in-use-by-${endedPid}-00000000-0`, 3, false],
])('the mark of %s', (_, mark, days, counts) => {
  const folder = folderWith({ [mark]: '' });
  const date = new Date(Date.now() - days * 86_400_000);
  utimesSync(join(folder, mark), date, date);
  removeUnlessHeld(folder);
  expect(existsSync(folder)).toBe(counts);
});

test("a new draft clears away an ended process's, and leaves a running one's", () => {
  const abandoned = ofEndedProcess('.mib-atlas-draft-');
  const parent = folderWith({ [`${abandoned}/a`]: '' });
  const running = new Draft(parent);
  new Draft(parent).close();
  expect(existsSync(running.folder)).toBe(true);
  running.close();
  expect(readdirSync(parent)).toEqual([]);
});

test('a draft that was deleted and partly written again is not committed', () => {
  const parent = folderWith();
  const draft = new Draft(parent);
  rmSync(parent, { recursive: true });
  mkdirSync(draft.folder, { recursive: true });
  expect(() => draft.commit('entry-')).toThrow('was deleted');
  draft.close();
});

test('processes that commit, read and remove at once never lose what they hold, and take turns with a lock', async () => {
  const [parent, counter] = [folderWith(), folderWith({ n: '' })];
  const racers = Array.from({ length: 4 }, () =>
    fork(join(ROOT, 'test/support/disk-racer.js'), [parent, counter], { execArgv: ['--import', 'tsx'], cwd: ROOT }),
  );
  await Promise.all(racers.map((racer) => once(racer, 'message')));
  for (const racer of racers) racer.send('go');
  expect(await Promise.all(racers.map(async (racer) => (await once(racer, 'exit'))[0]))).toEqual([0, 0, 0, 0]);
  expect(readFileSync(join(counter, 'n'), 'utf8')).toHaveLength(40);
});

test('two builds into one folder leave one whole site', async () => {
  const out = folderWith();
  const write = (name) => async (draft) => {
    writeFileSync(join(draft, 'index.html'), name);
    await Promise.resolve();
    writeFileSync(join(draft, name), name);
  };
  await publish(out, async (draft) => {
    await write('slow')(draft);
    await publish(out, write('quick'));
  });
  expect(filesIn(out).map(({ path }) => path)).toEqual(['.mib-atlas-files', 'index.html', 'slow']);
});

test.each(['kill', 'full'])(
  'after the fault "%s" in a build, the site works and the next build tidies',
  async (fault) => {
    const out = folderWith({ CNAME: 'example.com' });
    const script = join(ROOT, 'test/support/small-site.js');
    const build = (args, options) =>
      promisify(execFile)(process.execPath, ['--import', 'tsx', script, ...args], { cwd: ROOT, ...options }).then(
        () => ({ status: 0 }),
        (error) => (error.signal ? Promise.reject(error) : { status: error.code, err: error.stderr }),
      );
    await build([out, 'first']);
    for (const step of await randomSteps([out, 'second'], process.env, 4, build)) {
      await cliWithFault([out, `step-${step}`], process.env, `${fault} ${step}`, build);
      const name = readFileSync(join(out, 'index.html'), 'utf8');
      expect(readFileSync(join(out, name, 'data'), 'utf8')).toBe(name);
    }
    expect((await build([out, 'last'])).status).toBe(0);
    expect(filesIn(out).map(({ path }) => path)).toEqual(['.mib-atlas-files', 'CNAME', 'index.html', 'last/data']);
  },
);

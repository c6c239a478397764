// One of several processes that commit, read and remove folders in the same place, as fast as they can.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { join } from 'node:path';
import { Draft, removeUnlessHeld } from '../../src/cli/disk/draft';
import { hold, whileLocked } from '../../src/cli/disk/marks';

const [parent, counter] = process.argv.slice(2);
const FILES = ['a', 'b', 'c'];
const readAll = (folder) => FILES.forEach((name) => readFileSync(join(folder, name)));

process.send('ready');
await once(process, 'message');
for (let round = 0; round < 60; round++) {
  const draft = new Draft(parent);
  for (const name of FILES) writeFileSync(join(draft.folder, name), name);
  const own = draft.commit('entry-');
  draft.close();
  for (const name of readdirSync(parent).filter((each) => each.startsWith('entry-'))) {
    const release = hold(join(parent, name));
    if (release) readAll(join(parent, name));
    release?.();
    removeUnlessHeld(join(parent, name));
  }
  readAll(own.folder);
  own.release();
  if (round % 6 === 0)
    await whileLocked(counter, () => writeFileSync(join(counter, 'n'), `${readFileSync(join(counter, 'n'), 'utf8')}x`));
}
process.disconnect();

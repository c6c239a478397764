// Publishes a site whose page names its one other file: much quicker than a build, and put in place by the same code.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publish } from '../../src/cli/publishing/publish';

const [out, name] = process.argv.slice(2);
await publish(out, async (draft) => {
  mkdirSync(join(draft, name));
  writeFileSync(join(draft, name, 'data'), name);
  writeFileSync(join(draft, 'index.html'), name);
});

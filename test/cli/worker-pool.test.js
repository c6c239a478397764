import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { handleOf } from '../../src/cli/threads/worker-pool';

test('a call to a thread that has already died is rejected', async () => {
  const thread = new Worker('process.exit(3)', { eval: true });
  const handle = handleOf(thread);
  await once(thread, 'exit');
  await expect(handle.scan([])).rejects.toThrow('stopped with status 3');
});

test('a call under way is rejected when its thread dies', async () => {
  const script = `require('node:worker_threads').parentPort.on('message', () => { throw new Error('out of memory') })`;
  await expect(handleOf(new Worker(script, { eval: true })).scan([])).rejects.toThrow('out of memory');
});

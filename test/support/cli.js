import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { BIN } from './mibs.js';

/** Runs the built command line. Not synchronously, so that a test's own server can answer it. */
export function cli(args, { input = '', ...options } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [BIN, ...args],
      { encoding: 'buffer', maxBuffer: 2 ** 28, ...options },
      (error, bytes, stderr) =>
        resolve({ status: error?.code ?? 0, bytes, out: bytes.toString(), err: stderr.toString() }),
    );
    child.stdin.on('error', () => undefined).end(input);
  });
}

export async function serve(args) {
  const child = spawn(process.execPath, [BIN, 'serve', '--port', '0', ...args], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [line] = await once(child.stdout, 'data');
  return { url: /http:\S+/.exec(line.toString())[0], stop: () => child.kill() };
}

import type { MessagePort, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import adapter from 'comlink/dist/umd/node-adapter.js';

/** The adapter is CommonJS, whose types say `default` where Node gives the function itself. */
export const endpoint = adapter as unknown as (port: Worker | MessagePort) => Endpoint;

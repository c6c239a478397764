/** The entry of a worker thread. */
import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { CompileWorker } from './compile-worker';
import { endpoint } from './endpoint';

if (parentPort) expose(new CompileWorker(), endpoint(parentPort));

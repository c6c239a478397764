/** The entry of a worker thread. */
import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { endpoint } from './endpoint';
import { Workshop } from './workshop';

if (parentPort) expose(new Workshop(), endpoint(parentPort));

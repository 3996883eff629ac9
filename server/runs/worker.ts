import { parentPort } from 'node:worker_threads';
import { answer, type EngineRequest } from './engine';

// The entry of a worker thread, bundled as dist/worker.js. It answers one request at a time, with its
// progress and then a list of results.
parentPort?.on('message', (request: EngineRequest) =>
  parentPort?.postMessage(answer(request, (progress) => parentPort?.postMessage(progress))),
);

import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import type { Watch } from './answer';
import type { Limit } from './process';

// The entry of a thread, bundled as dist/watchdog.js. It runs while the main thread is busy, and so can stop it.

const EVERY_MS = 100;
const LONG_SECONDS = 1.5;
const { seconds, megabytes, parent, turns } = workerData as Watch;

function secondsUsed(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function stop(limit?: Limit): void {
  if (limit) writeSync(2, `over ${limit}`);
  process.kill(process.pid, 'SIGKILL');
}

let since = { turn: 0, used: 0 };
let longTurn = 0;
setInterval(() => {
  const now = { turn: Atomics.load(turns, 0), used: secondsUsed() };
  if (now.turn !== since.turn) since = now;
  if (process.ppid !== parent) stop();
  else if (now.turn % 2 === 0) return;
  else if (now.used - since.used > seconds) stop('seconds');
  else if (process.memoryUsage.rss() > megabytes * 2 ** 20) stop('megabytes');
  else if (now.used - since.used > LONG_SECONDS && longTurn !== now.turn) {
    longTurn = now.turn;
    writeSync(2, 'taking long\n');
  }
}, EVERY_MS);

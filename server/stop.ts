import { readFileSync } from 'node:fs';

const POLL_MS = 250;

/** Where `sh` is dash, it stays between npm and the command. Gives that shell's own parent, on Linux. */
function aboveShell(): string | undefined {
  try {
    return /^\d+ \((?:da)?sh\) \S (\d+)/.exec(readFileSync(`/proc/${process.ppid}/stat`, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

/** npm cannot pass on a kill -9, so a server that npm started also stops when npm is gone. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
    if (!process.env.npm_lifecycle_event) return;
    const [parent, npm] = [process.ppid, aboveShell()];
    // A read can fail for a moment, as when every file handle is in use. That must not stop the server.
    setInterval(() => (process.ppid !== parent || (aboveShell() ?? npm) !== npm) && resolve(), POLL_MS).unref();
  });
}

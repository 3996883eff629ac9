import { run } from '@bentang/cli';

// The entry of the `bentang` command, bundled as dist/bentang.js.

async function serve(): Promise<number> {
  // Loaded only here, so that `check` starts without Next or the database.
  const exitCode = await (await import('./main')).serve();
  // Next leaves handles open.
  return process.exit(exitCode);
}

process.exitCode = await run(process.argv.slice(2), { out: console.log, err: console.error, serve }).catch(
  (error: unknown) => {
    console.error(error);
    // Node's own code for a crash, 1, would say that a check fails.
    return 3;
  },
);

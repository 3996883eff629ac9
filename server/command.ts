import './tune';
import { run, type Host } from '@bentang/cli';

// The entry of the `bentang` command, bundled as dist/bentang.js.
// The platform is loaded only when it is asked for, so that `check` starts without Next or the database.

const host: Host = {
  out: console.log,
  err: console.error,
  // Next leaves handles open.
  serve: async () => process.exit(await (await import('./main')).serve()),
  worker: async () => process.exit(await (await import('./worker')).work()),
  verify: async (file) => (await import('./audit/verify')).verify(file),
  account: async (order) => (await import('./auth/operator')).manageAccounts(order),
  backup: async (file) => (await import('./backup')).backup(file),
  restore: async (file, checkOnly) => (await import('./backup')).restore(file, checkOnly),
};

process.exitCode = await run(process.argv.slice(2), host).catch((error: unknown) => {
  console.error(error);
  // Node's own code for a crash, 1, would say that a check fails.
  return 3;
});

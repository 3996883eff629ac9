import { defineConfig } from 'vitest/config';

// Apart from `npm test`: it builds twice and installs three times, which takes minutes.
export default defineConfig({
  resolve: { alias: { '@': process.cwd() } },
  test: { include: ['test/package/*.test.ts'], testTimeout: 1_200_000, expect: { poll: { timeout: 120_000 } } },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'engine',
          include: ['{packages,app,test/reference}/**/*.test.ts'],
          setupFiles: ['test/support/properties.ts'],
        },
      },
    ],
  },
});

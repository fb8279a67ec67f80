import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['test/editor/**', 'test/install/**', '**/node_modules/**'],
    setupFiles: ['packages/core/test/support/seed.ts'],
    maxWorkers: availableParallelism(),
    // No test measures time: this only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

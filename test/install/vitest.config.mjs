// `npm run test:install`: what needs git, the npm registry or Neovim, and so is no part of `npm test`.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/install/*.test.ts'],
    globalSetup: ['test/install/build.mjs'],
    // Packing rebuilds `dist`, which the other tests run.
    fileParallelism: false,
    testTimeout: 600_000,
  },
});

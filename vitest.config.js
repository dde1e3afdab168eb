import { defineConfig } from 'vitest/config';
import { RUNS_SLOW_TESTS } from './test/support/case-count.js';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    // Loading the library anew for each file would take longer than most files run. So a test restores what it changes.
    isolate: false,
    maxWorkers: '100%',
    // Quick tests end before optimized code has repaid its compiling.
    execArgv: RUNS_SLOW_TESTS ? [] : ['--no-opt'],
    testTimeout: 60_000,
    // Node reads these certificates at each start, which is a third of a run of the command. No test uses TLS.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // The build runs as Node loads it, which is also faster.
    server: { deps: { external: [/\/dist\//] } },
  },
});

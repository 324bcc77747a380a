export default {
  test: {
    include: ['**/*.test.ts'],
    dir: 'tests',
    // Files share a process, so the product is imported, compiled and optimised once and not for each of them.
    isolate: false,
    restoreMocks: true,
    // Vitest would leave a processor to its own process, which is idle once the sources are transformed.
    maxWorkers: '100%',
    // Only to end a hang, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};

/** Quick and the same on every run. TEST_SEED and TEST_RUNS, a multiplier, make a wider search. */
export function runs(count: number) {
  return { seed: Number(process.env.TEST_SEED ?? 1), numRuns: count * Number(process.env.TEST_RUNS ?? 1) };
}

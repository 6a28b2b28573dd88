// For runtimes that cannot tell their processor time. The contestants share a process, and take many short turns.

const turns = 10;
const millisecondsPerTurn = 100;

/** Each contestant is `{ run, check }`. Returns the nanoseconds that one run of each takes. */
export function timeInTurns(contestants) {
  const totals = contestants.map(() => ({ runs: 0, milliseconds: 0 }));
  // The turn before the first is a warm-up.
  for (let turn = -1; turn < turns; turn++) {
    contestants.forEach(({ run }, index) => {
      const start = Date.now();
      let runs = 0;
      for (; Date.now() - start < millisecondsPerTurn; runs += 500) {
        for (let count = 0; count < 500; count++) run();
      }
      if (turn < 0) return;
      totals[index].runs += runs;
      totals[index].milliseconds += Date.now() - start;
    });
  }
  contestants.forEach(({ check }) => check());
  return totals.map(({ runs, milliseconds }) => (milliseconds * 1e6) / runs);
}

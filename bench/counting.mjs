// What the workloads share: listeners that count their calls, and the check that all of them ran.

export const counter = { calls: 0 };

/** A new function each time, since targets drop duplicates. It reads the event, as real listeners do. */
export const listenerFor = (type) => (event) => {
  if (event.type === type) counter.calls++;
};

export const range = (length) => Array.from({ length }, (_, index) => index);

export function targetWith(subject, listeners) {
  const target = subject.createTarget();
  range(listeners).forEach(() => target.addEventListener('ping', listenerFor('ping')));
  return target;
}

export function chain(subject, depth) {
  const nodes = [subject.createTarget()];
  while (nodes.length < depth) nodes.push(subject.createChild(nodes[nodes.length - 1]));
  return nodes;
}

/** A workload that counts its runs, and afterwards can check that every listener ran. */
export function prepareChecked(workload, subject) {
  const { calls, run, finish, finalCalls = 0 } = workload.prepare(subject);
  let runs = 0;
  counter.calls = 0;
  return {
    run() {
      runs++;
      return run();
    },
    check() {
      if (finish) finish();
      const expected = runs * calls + finalCalls;
      if (runs === 0 || counter.calls !== expected) {
        throw new Error(`${workload.title}: ${counter.calls} listener calls instead of ${expected}`);
      }
    },
  };
}

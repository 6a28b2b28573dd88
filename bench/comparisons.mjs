// What each workload is compared with in Node. `subject` is ours unless it says otherwise. `against` runs the same
// workload, or the one that `on` names.
import { everyday } from './everyday.mjs';
import { workloads } from './workloads.mjs';

export const allWorkloads = { ...workloads, ...everyday };

const againstEach = (...peers) => peers.map((against) => ({ against }));
const treePeers = ['seng-event', 'happy-dom', 'linkedom', 'jsdom'];

export const comparisons = {
  custom: [
    ...againstEach('shim', 'shim-no-weakmap', ...treePeers, 'node', 'eventemitter3'),
    { subject: 'ours-off', against: 'node' },
    { against: 'ours', on: 'one' },
    { subject: 'ours-minified', against: 'ours-minified', on: 'one' },
  ],
  emit: [{ against: 'ours', on: 'one' }],
  one: [...againstEach('shim', 'node'), { subject: 'ours-off', against: 'node' }],
  ten: [{ against: 'shim' }, { subject: 'ours-off', against: 'node' }],
  reused: againstEach('shim', 'node'),
  churn: againstEach('shim', 'node'),
  handler: againstEach('shim'),
  mixed: againstEach('shim', 'node'),
  target: againstEach('shim', 'node'),
  kept: againstEach('shim', 'node'),
  foreign: againstEach('shim', 'node'),
  defined: againstEach('shim'),
  plain: [{ subject: 'compat', against: 'shim' }],
  readme: againstEach(...treePeers),
  depth10: againstEach(...treePeers),
  depth32: againstEach('seng-event', 'linkedom'),
  classes: againstEach('seng-event'),
  mixins: againstEach('seng-event'),
  unbubbled: againstEach('seng-event', 'linkedom'),
  unbubbledClasses: againstEach('seng-event'),
  shadow: againstEach('jsdom'),
  move: againstEach('pixi'),
  sparse: againstEach('pixi'),
  crossing: againstEach('pixi'),
  ...Object.fromEntries(Object.entries(everyday).map(([name, { peers }]) => [name, againstEach(...peers)])),
};

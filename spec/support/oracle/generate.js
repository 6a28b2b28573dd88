// Makes a random program from a seed. ES5, so that every engine can replay the recorded traces.
/* exported generateProgram */
/* global createRandom */
function generateProgram(seed, withShadows) {
  var random = createRandom(seed * 7919 + (withShadows ? 104729 : 1));
  var below = random.below;
  var chance = random.chance;
  var pick = random.pick;
  function times(count, make) {
    var items = [];
    while (items.length < count) items.push(make(items.length));
    return items;
  }

  // A node is an element, a slot or a shadow root. `tree` is the index of its shadow root, or -1.
  var nodes = [{ kind: 'element', parent: null, tree: -1 }];
  var nodeCount = withShadows ? 6 + below(12) : 2 + below(7);
  function anyNode() {
    return below(nodes.length);
  }
  function lateNode() {
    return Math.max(anyNode(), anyNode());
  }
  function indexesWhere(test) {
    return times(nodes.length, function (index) {
      return index;
    }).filter(function (index) {
      return test(nodes[index]);
    });
  }
  while (nodes.length < nodeCount) {
    var at = lateNode();
    var above = nodes[at];
    if (withShadows && above.kind === 'element' && !above.root && chance(55)) {
      above.root = nodes.length;
      nodes.push({ kind: 'root', host: at, mode: pick(['open', 'closed']), tree: nodes.length });
      nodes.push({ kind: pick(['slot', 'slot', 'element']), parent: above.root, tree: above.root });
      nodes.push({ kind: above.tree >= 0 && chance(60) ? 'slot' : 'element', parent: at, tree: above.tree });
    } else if (chance(6)) {
      nodes.push({ kind: 'element', parent: null, tree: -1 });
    } else {
      nodes.push({ kind: above.tree >= 0 && chance(35) ? 'slot' : 'element', parent: at, tree: above.tree });
    }
  }

  var movable = indexesWhere(function (node) {
    return node.kind !== 'root';
  });
  var slots = indexesWhere(function (node) {
    return node.kind === 'slot';
  });
  var assignments = [];
  movable.forEach(function (index) {
    var root = nodes[index].parent !== null && nodes[nodes[index].parent].root;
    var fitting = slots.filter(function (slot) {
      return nodes[slot].tree === root;
    });
    if (fitting.length > 0) assignments.push({ op: 'assign', node: index, slot: pick(fitting) });
  });

  var callbackCount = 3 + below(6);
  var added = [];
  function type() {
    return chance(85) ? 'select' : 'change';
  }
  function add() {
    var action = {
      op: 'add',
      node: anyNode(),
      type: type(),
      callback: below(callbackCount),
      bare: chance(20),
      capture: chance(45),
      once: chance(20),
      passive: chance(20),
      signal: chance(20) ? below(2) : null
    };
    added.push(action);
    return action;
  }
  function handler() {
    return { op: 'handler', node: pick(movable), type: type(), callback: chance(20) ? null : below(callbackCount) };
  }
  function dispatch() {
    return { op: 'dispatch', node: lateNode(), event: below(3) };
  }
  function change() {
    var roll = below(withShadows ? 115 : 100);
    if (roll < 22) return add();
    if (roll < 30) return pick(added);
    if (roll < 52) return { op: 'remove', listener: pick(added) };
    if (roll < 64) return handler();
    if (roll < 70) return { op: 'abort', signal: below(2) };
    if (roll < 84) return { op: 'move', node: pick(movable), parent: chance(20) ? null : anyNode() };
    if (roll < 100 || slots.length === 0) return dispatch();
    if (roll < 108 && assignments.length > 0) return pick(assignments);
    return { op: 'assign', node: pick(movable), slot: chance(30) ? null : pick(slots) };
  }
  function touch() {
    return {
      op: pick(['stop', 'stopImmediate', 'cancelBubble', 'cancel', 'cancel', 'returnValue', 'init']),
      event: below(3),
      value: chance(60),
      type: type()
    };
  }

  var actions = assignments
    .filter(function () {
      return chance(85);
    })
    .concat(times(nodes.length * 2 + below(8), add), times(below(4), handler));
  times(3 + below(4), function () {
    if (chance(50)) actions.push(change());
    if (chance(12)) actions.push(touch());
    return actions.push(dispatch());
  });

  return {
    nodes: nodes,
    actions: actions,
    events: times(3, function () {
      return {
        type: type(),
        bubbles: chance(75),
        cancelable: chance(70),
        composed: chance(70),
        related: withShadows && chance(50) ? anyNode() : null
      };
    }),
    callbacks: times(callbackCount, function () {
      return {
        isObject: chance(20),
        actions: times(below(3), function () {
          return chance(30) ? touch() : change();
        }),
        throws: chance(10),
        returns: pick([false, false, true, 0, null])
      };
    })
  };
}

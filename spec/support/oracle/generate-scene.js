// Makes a random scene of input from a seed. ES5, so that every engine can replay the traces.
/* exported generateScene, generateSparseScene */
/* global createRandom */

/** Each node that is not a shadow root has a square cell of this width, all in one row. */
var cellSize = 50;
/** The time from one step to the next. */
var tickMilliseconds = 50;

var inputTypes =
  'pointerover pointerenter pointerdown pointermove pointerup pointercancel pointerout pointerleave gotpointercapture lostpointercapture click auxclick dblclick contextmenu wheel focus blur focusin focusout keydown keyup'.split(
    ' '
  );

/** The middle of a node's cell. A hit of -1 is outside all the cells. */
function placeOf(hit) {
  return hit < 0 ? { x: cellSize / 2, y: 3 * cellSize } : { x: (hit + 0.5) * cellSize, y: cellSize / 2 };
}

/** Whether the node at `index` is the one at `ancestor`, or under it. */
function isWithin(nodes, index, ancestor) {
  return index !== null && (index === ancestor || isWithin(nodes, nodes[index].parent, ancestor));
}

/**
 * The steps of a user with a mouse or with fingers, and of an engine that changes the tree between them.
 * `targets` lists the indexes of the nodes that have `cells`, are `focusable`, are `removable`, and are `slippery`,
 * which means that a tap may slip from there into the next cell.
 */
function generateSteps(random, nodes, targets, isTouching) {
  var below = random.below;
  var chance = random.chance;
  var pick = random.pick;
  var steps = [];
  var time = 0;
  var removed = null;

  function add(step) {
    time += tickMilliseconds;
    step.time = time;
    steps.push(step);
  }

  var mouseHit = -1;
  var held = [];
  var hasLostRelease = false;
  function addMouse(op, more) {
    var place = placeOf(mouseHit);
    var buttons = held.reduce(function (all, button) {
      return all | [1, 4, 2][button];
    }, 0);
    more = more || {};
    add({ op: op, hit: mouseHit, x: place.x, y: place.y, buttons: buttons, button: more.button, clicks: more.clicks });
  }
  function wander(percent) {
    if (chance(percent)) mouseHit = chance(10) ? -1 : pick(targets.cells);
  }
  function releaseButton() {
    addMouse('up', { button: held.splice(below(held.length), 1)[0] });
  }
  function useMouse() {
    var roll = below(100);
    if (roll < 34) {
      wander(70);
      addMouse('move');
      if (chance(12)) addMouse('wheel');
    } else if (roll < 44 && held.length > 0) {
      // A menu or another window has swallowed the release.
      held = [];
      hasLostRelease = true;
      wander(70);
      addMouse('move');
    } else if (roll < 40 && !hasLostRelease) {
      // The press began outside the page.
      held = [0];
      wander(100);
      addMouse('move');
    } else if (held.length === 0 || (held.length === 1 && roll < 56)) {
      var button = held.length === 0 ? pick([0, 0, 0, 1, 2]) : held[0] === 0 ? pick([1, 2]) : 0;
      held.push(button);
      wander(18);
      addMouse('down', { button: button, clicks: pick([1, 1, 2, 3]) });
    } else {
      wander(18);
      releaseButton();
    }
  }

  /** The hit of each finger that is down, by its number. */
  var fingers = {};
  /** Whether each finger's cell had its node at the finger's latest step. */
  var wasOnNode = {};
  function addFinger(op, finger, hit, shift) {
    var place = placeOf(hit);
    var step = { op: op, finger: Number(finger), hit: hit, x: place.x + (shift || 0), y: place.y };
    var isOnNode = hit >= 0 && !isWithin(nodes, hit, removed);
    // Chromium does a hit test for a cancel. On a real page, what a removed node uncovers is its former parent.
    if (op === 'cancel' && wasOnNode[finger] && !isOnNode) step.uncovered = nodes[removed].parent;
    wasOnNode[finger] = isOnNode;
    add(step);
    if (op === 'touch' || op === 'drag') fingers[finger] = hit;
    else delete fingers[finger];
  }
  function lift(finger) {
    addFinger('lift', finger, fingers[finger]);
  }
  /** Chromium drops a whole touch that lands where there is no listener. */
  function pickLanding() {
    return pick(
      targets.cells.filter(function (index) {
        return !isWithin(nodes, index, removed);
      })
    );
  }
  /** After this, no tap is the second of a double tap. */
  function pause() {
    time += 1000;
  }
  var gestures = {
    tap: function (hit) {
      addFinger('touch', 0, hit);
      lift(0);
    },
    swipe: function (hit) {
      addFinger('touch', 0, hit);
      addFinger('drag', 0, -1);
      lift(0);
    },
    twoFingers: function (hit) {
      addFinger('touch', 0, hit);
      addFinger('touch', 1, pickLanding());
      lift(1);
      lift(0);
    }
  };
  /** A tap that slips three pixels, over the right edge of its cell. */
  function slip(hit) {
    var neighbor = hit + 1;
    addFinger('touch', 0, hit, cellSize / 2 - 2);
    addFinger('drag', 0, neighbor, 1 - cellSize / 2);
    addFinger('lift', 0, neighbor, 1 - cellSize / 2);
  }
  /** The browser takes a touch for itself after its target, or an ancestor of that, has been removed. */
  function cancelOnRemoved(hit) {
    var above = targets.removable.filter(function (index) {
      return isWithin(nodes, hit, index);
    });
    addFinger('touch', 0, hit);
    if (chance(50)) addFinger('drag', 0, hit, 20);
    if (above.length > 0) {
      removed = pick(above);
      add({ op: 'remove', node: removed, hit: mouseHit });
    }
    addFinger('cancel', 0, hit);
  }
  function useFingers() {
    var down = Object.keys(fingers).sort();
    var roll = below(100);
    var hit = pickLanding();
    if (down.length === 0) pause();
    if (down.length === 0 && roll < 14 && targets.slippery.length > 0 && removed === null) {
      slip(pick(targets.slippery));
    } else if (down.length === 0 && roll < 26) {
      gestures[pick(['tap', 'swipe', 'twoFingers'])](hit);
      gestures.tap(hit);
    } else if (down.length === 0 && roll < 38 && removed === null) {
      cancelOnRemoved(hit);
    } else if (down.length === 0 || (down.length === 1 && roll < 14)) {
      addFinger('touch', down[0] === '0' ? 1 : 0, hit);
    } else if (roll < 45) {
      var moved = pick(down);
      var to = chance(12) ? -1 : hit;
      if (to !== fingers[moved]) addFinger('drag', moved, to);
    } else if (roll < 53 && down.length === 1) {
      addFinger('cancel', down[0], fingers[down[0]]);
    } else {
      lift(pick(down));
    }
  }

  function changeTree() {
    if (chance(50) && targets.focusable.length > 0) {
      add({ op: chance(80) ? 'disable' : 'enable', node: pick(targets.focusable), hit: mouseHit });
    } else if (removed === null) {
      removed = pick(targets.removable);
      add({ op: 'remove', node: removed, hit: mouseHit });
    } else if (Object.keys(fingers).length === 0) {
      // Under a finger that has had no event since the removal, we would take the target never to have left.
      add({ op: 'restore', node: removed, hit: mouseHit });
      removed = null;
    }
  }

  var changesTree = chance(40);
  for (var count = 6 + below(8); count > 0; count--) {
    if (chance(10)) add({ op: 'key', key: pick(['a', 'b']), shift: chance(30) });
    else if (changesTree && chance(25)) changeTree();
    else if (isTouching) useFingers();
    else useMouse();
  }
  while (held.length > 0) releaseButton();
  Object.keys(fingers).sort().forEach(lift);
  return steps;
}

/** Returns the `nodes`, of which the first is the root, the `reactions` of their listeners, and the `steps` to play. */
function generateScene(seed) {
  var random = createRandom(seed * 7919 + 15485863);
  var below = random.below;
  var chance = random.chance;
  var pick = random.pick;

  var nodes = [{ kind: 'element', parent: null, tree: -1 }];
  function where(test) {
    return nodes
      .map(function (_node, index) {
        return index;
      })
      .filter(function (index) {
        return test(nodes[index], index);
      });
  }
  function add(kind, parent) {
    var above = nodes[parent];
    var tree = kind === 'root' ? nodes.length : above.tree;
    // A host's child has a cell only if it has a slot.
    var slot = kind !== 'root' && above.slots ? pick(above.slots) : null;
    return (
      nodes.push({ kind: kind, parent: parent, tree: tree, slot: slot, focusable: kind === 'element' && chance(45) }) -
      1
    );
  }
  function canHaveChildren(node) {
    return node.kind !== 'slot';
  }
  for (var count = 3 + below(7); count > 0; count--) {
    var added = add('element', pick(where(canHaveChildren)));
    if (seed % 3 > 0 && chance(25)) {
      var root = add('root', added);
      nodes[root].mode = pick(['open', 'closed']);
      nodes[added].slots = [add('slot', chance(50) ? root : add('element', root))];
    }
  }
  var cells = where(function (node) {
    return node.kind !== 'root';
  });
  var focusable = where(function (node) {
    return node.focusable;
  });

  var reactions = [];
  var triggers = [
    'pointerdown',
    'pointerdown',
    'pointerdown',
    'pointermove',
    'pointermove',
    'pointerup',
    'pointerover',
    'pointerout',
    'pointerenter',
    'pointerleave',
    'gotpointercapture',
    'lostpointercapture',
    'click',
    'keydown',
    'focus',
    'blur',
    'focusin',
    'focusout'
  ];
  for (count = below(8); count > 0; count--) {
    var type = pick(triggers);
    var actions = /^(focus|blur|key)/.test(type)
      ? ['focus', 'focus', 'blur', 'stop']
      : ['capture', 'capture', 'release', 'cancel', 'focus', 'stop'];
    var action = pick(actions);
    var on = chance(40) ? 0 : below(nodes.length);
    var subject = action === 'focus' && focusable.length > 0 ? pick(focusable) : pick(cells.slice(1));
    reactions.push({ on: on, type: type, action: action, subject: subject, times: 1 + below(3) });
  }

  // Removing a slot would also hide the nodes that are assigned to it, so only the outermost tree changes.
  // When a slotted node is removed, Chromium never tells its slot that the pointer has left.
  var removable = where(function (node, index) {
    return index > 0 && node.tree === -1 && !node.slot;
  });
  function isLeaf(index) {
    var children = where(function (node) {
      return node.parent === index;
    });
    return index < nodes.length && nodes[index].kind === 'element' && children.length === 0;
  }
  // Chromium moves a touch near an edge from an element to its descendant. That is hit testing, and so the engine's part.
  var slippery = where(function (_node, index) {
    return isLeaf(index) && isLeaf(index + 1);
  });
  var targets = { cells: cells, focusable: focusable, removable: removable, slippery: slippery };
  var steps = generateSteps(random, nodes, targets, seed % 4 === 3);
  return { nodes: nodes, reactions: reactions, steps: steps };
}

/**
 * The scene of a seed, with only the `listeners` that it lists, so that the router can skip most events. A listener that
 * has `adds` gives another node a listener when it is first called, which may be for an event of the same input.
 */
function generateSparseScene(seed) {
  var scene = generateScene(seed);
  var random = createRandom(seed * 104729 + 7);
  var boundaryTypes = ['pointerenter', 'pointerleave', 'pointerover', 'pointerout'];
  // Chromium looks for capturing listeners only once for all the nodes that a move enters or leaves, and passes over
  // shadow roots. So those have none, and none is added later.
  function pickListener(canCapture) {
    var type = random.pick(random.chance(60) ? boundaryTypes : inputTypes);
    var on = random.below(scene.nodes.length);
    var capture = canCapture && random.chance(25);
    return { on: on, type: type, capture: capture && scene.nodes[on].kind !== 'root' };
  }
  // Chromium moves a touch near an edge to the neighbor that listens. That is hit testing, so no tap slips here.
  scene.steps = scene.steps.filter(function (step) {
    return !('finger' in step) || Math.abs((step.x % cellSize) - cellSize / 2) <= 20;
  });
  scene.listeners = [];
  for (var count = 4 + random.below(10); count > 0; count--) {
    var listener = pickListener(true);
    if (random.chance(40)) listener.adds = pickListener(false);
    scene.listeners.push(listener);
  }
  return scene;
}

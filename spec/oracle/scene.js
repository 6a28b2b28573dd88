// Makes a random scene of input from a seed, and plays it in a world. ES5, so that every engine can replay the traces.
/* exported generateScene, startScene, routerWorld, playOnRouter */
/* global createRandom */

/** Node 0 is the root. Each node that is not a shadow root has a cell of its own, and a hit of -1 is outside them all. */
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

  var steps = [];
  var hit = -1;
  function moveOn() {
    if (chance(70)) hit = chance(10) ? -1 : pick(cells);
    return hit;
  }
  var held = [];
  var fingers = {};
  var touching = seed % 4 === 3;
  function endOf(id) {
    var step = { op: 'lift', finger: Number(id), hit: fingers[id] };
    delete fingers[id];
    return step;
  }
  for (count = 6 + below(8); count > 0; count--) {
    var down = Object.keys(fingers).sort();
    var roll = below(100);
    if (roll < 10) {
      steps.push({ op: 'key', key: pick(['a', 'b']), shift: chance(30) });
    } else if (touching && (down.length === 0 || (down.length === 1 && roll < 22))) {
      var finger = down[0] === '0' ? 1 : 0;
      steps.push({ op: 'touch', finger: finger, hit: (fingers[finger] = pick(cells)) });
    } else if (touching && roll < 50) {
      var moved = pick(down);
      var to = pick(cells.concat(-1));
      if (to !== fingers[moved]) steps.push({ op: 'drag', finger: Number(moved), hit: (fingers[moved] = to) });
    } else if (touching && roll < 57 && down.length === 1) {
      steps.push({ op: 'cancel', finger: endOf(down[0]).finger });
    } else if (touching) {
      steps.push(endOf(pick(down)));
    } else if (roll < 45) {
      steps.push({ op: 'move', hit: moveOn() });
    } else if (roll < 49) {
      steps.push({ op: 'move', hit: moveOn() }, { op: 'wheel', hit: hit });
    } else if (held.length === 0 || (held.length === 1 && roll < 60)) {
      var button = held[0] === 0 ? pick([1, 2]) : held.length > 0 ? 0 : pick([0, 0, 0, 1, 2]);
      held.push(button);
      steps.push({ op: 'down', hit: chance(25) ? moveOn() : hit, button: button, clicks: pick([1, 1, 2, 3]) });
    } else {
      steps.push({ op: 'up', hit: chance(25) ? moveOn() : hit, button: held.splice(below(held.length), 1)[0] });
    }
  }
  while (held.length > 0) steps.push({ op: 'up', hit: hit, button: held.pop() });
  steps = steps.concat(Object.keys(fingers).sort().map(endOf));
  return { nodes: nodes, reactions: reactions, steps: steps };
}

/** Builds the scene in `world`, with listeners on every node. Returns the nodes, and the log that the listeners fill. */
function startScene(scene, world) {
  var types =
    'pointerover pointerenter pointerdown pointermove pointerup pointercancel pointerout pointerleave gotpointercapture lostpointercapture click auxclick dblclick wheel focus blur focusin focusout keydown keyup'.split(
      ' '
    );
  var nodes = [];
  var log = [];
  var seen = [];
  scene.nodes.forEach(function (node, index) {
    nodes.push(world.createNode(node, index, nodes));
  });
  function nameOf(node) {
    return nodes.indexOf(node) < 0 ? '-' : nodes.indexOf(node);
  }
  function bit(value) {
    return value ? 1 : 0;
  }

  /** An event has one entry: what it is, and then each stop, with the targets wherever they change. */
  function note(event) {
    var targets = nameOf(event.target) + '~' + nameOf(event.relatedTarget);
    var entry = seen.filter(function (other) {
      return other.event === event;
    })[0];
    if (!entry) {
      var fields = [
        event.type.replace('pointer', ''),
        '' + bit(event.bubbles) + bit(event.cancelable) + bit(event.composed) + bit(event.isTrusted)
      ];
      if ('button' in event) fields.push(event.button, event.buttons, event.detail);
      if ('pointerType' in event) fields.push(event.pointerType.charAt(0) + bit(event.isPrimary));
      if ('key' in event) fields.push(event.key + bit(event.getModifierState('Shift')));
      seen.push((entry = { event: event, line: log.push(fields.concat('f' + nameOf(world.focused())).join(',')) - 1 }));
    }
    log[entry.line] += ' ' + nameOf(event.currentTarget) + (targets === entry.targets ? '' : ':' + targets);
    entry.targets = targets;
  }

  nodes.forEach(function (node) {
    types.forEach(function (type) {
      node.addEventListener(type, note, { passive: false });
    });
  });
  scene.reactions.forEach(function (reaction) {
    var left = reaction.times;
    var subject = nodes[reaction.subject];
    nodes[reaction.on].addEventListener(reaction.type, function (event) {
      if (left-- <= 0) return;
      if (reaction.action === 'cancel') event.preventDefault();
      if (reaction.action === 'stop') event.stopPropagation();
      if (reaction.action === 'focus') world.focus(subject);
      if (reaction.action === 'blur') world.focus(null);
      // A finger is gone by the time of its click.
      if (event.type === 'click' || !/capture|release/.test(reaction.action)) return;
      // When one of two buttons goes up, Chromium acts on a change of capture at once. The standard waits for the next event.
      if (event.button >= 0 && event.buttons > 0 && !(event.buttons & [1, 4, 2][event.button])) return;
      if (reaction.action === 'capture') world.capture(subject, event.pointerId);
      else world.release(event.currentTarget === nodes[0] ? event.target : subject, event.pointerId);
      log.push('has' + bit(world.hasCapture(subject, event.pointerId)));
    });
  });
  return { nodes: nodes, log: log };
}

/** Our targets, under a router. With `hooks` they are mixed-in objects that store their own parent. */
function routerWorld(library, hooks) {
  function Mixed() {}
  library.mixinEventTarget(Mixed);
  Mixed.prototype[library.getTheParent] = function () {
    return this.parent;
  };
  var world = {
    createNode: function (node, index, nodes) {
      var made = hooks ? new Mixed() : new library.EventTarget();
      made.focusable = node.focusable;
      if (index === 0) {
        world.router = new library.InputRouter(made, {
          isFocusable: function (target) {
            return target.focusable;
          }
        });
      } else if (node.kind === 'root') library.attachShadow(nodes[node.parent], made, { mode: node.mode });
      else if (hooks) made.parent = nodes[node.parent];
      else library.setParent(made, nodes[node.parent]);
      if (node.slot) library.assignSlot(made, nodes[node.slot]);
      return made;
    },
    focused: function () {
      return world.router.focused;
    },
    focus: function (node) {
      world.router.focus(node);
    },
    capture: function (node, id) {
      world.router.setPointerCapture(node, id);
    },
    release: function (node, id) {
      world.router.releasePointerCapture(node, id);
    },
    hasCapture: function (node, id) {
      return world.router.hasPointerCapture(node, id);
    }
  };
  return world;
}

/** Feeds the steps to a router. Returns the log. */
function playOnRouter(scene, library, hooks) {
  var world = routerWorld(library, hooks);
  var started = startScene(scene, world);
  var router = world.router;
  var methods = {
    move: 'pointerMove',
    down: 'pointerDown',
    up: 'pointerUp',
    wheel: 'wheel',
    touch: 'pointerDown',
    drag: 'pointerMove',
    lift: 'pointerUp'
  };
  scene.steps.forEach(function (step) {
    var init = { button: step.button, clickCount: step.clicks || 1, clientX: step.hit * 100 || 0, clientY: 0 };
    if ('finger' in step) {
      init.pointerId = 2 + step.finger;
      init.pointerType = 'touch';
    }
    if (step.op === 'key') {
      router.keyDown({ key: step.key, shiftKey: step.shift });
      router.keyUp({ key: step.key, shiftKey: step.shift });
    } else if (step.op === 'cancel') router.pointerCancel(init);
    else router[methods[step.op]](started.nodes[step.hit] || null, init);
  });
  return started.log;
}

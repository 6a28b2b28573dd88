// Plays a generated scene on our targets, through a router. ES5.
/* exported playOnRouter */
/* global placeOf, startScene */

/** Our targets, under a router. With `hooks` they are mixed-in objects that store their own parent. */
function routerWorld(library, hooks) {
  function Mixed() {}
  library.mixinEventTarget(Mixed);
  Mixed.prototype[library.getTheParent] = function () {
    return this.parent;
  };
  var world = {
    startTime: 0,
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
      else world.link(made, nodes[node.parent]);
      if (node.slot) library.assignSlot(made, nodes[node.slot]);
      return made;
    },
    link: function (node, parent) {
      if (hooks) node.parent = parent;
      else library.setParent(node, parent);
    },
    setFocusable: function (node, isFocusable) {
      node.focusable = isFocusable;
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

/** The dictionaries that `observeInput` would send for a step. `latestX` has the position of each pointer. */
function toRawInputs(step, latestX) {
  if (step.op === 'key') {
    return ['keydown', 'keyup'].map(function (type) {
      var keyCode = step.key.toUpperCase().charCodeAt(0);
      return { type: type, key: step.key, keyCode: keyCode, shiftKey: step.shift, timeStamp: step.time };
    });
  }
  function raw(type, fields) {
    var made = { type: type, clientX: step.x, clientY: step.y, timeStamp: step.time, buttons: step.buttons };
    if ('finger' in step) {
      made.pointerId = 2 + step.finger;
      made.pointerType = 'touch';
    }
    for (var name in fields) made[name] = fields[name];
    return made;
  }
  var pointer = 'finger' in step ? step.finger : 'mouse';
  var movementX = step.x - latestX[pointer];
  latestX[pointer] = step.x;
  switch (step.op) {
    case 'move':
    case 'drag':
      return [raw('pointermove', { movementX: movementX })];
    case 'down':
      var press = raw('pointerdown', { button: step.button, clickCount: step.clicks });
      // On Linux the menu comes with the press.
      return step.button === 2 ? [press, raw('contextmenu')] : [press];
    case 'up':
      return [raw('pointerup', { button: step.button })];
    case 'wheel':
      return [raw('wheel', { deltaY: 10 })];
    case 'touch':
      return [raw('pointerdown')];
    case 'lift':
      return [raw('pointerup')];
    case 'cancel':
      return [raw('pointercancel', { clientX: undefined, clientY: undefined })];
  }
}

/** A browser reports a button that changes while another is held as a move. */
function asBrowserReports(raw) {
  var otherButtons = raw.buttons & ~[1, 4, 2][raw.button];
  if (/down|up/.test(raw.type) && otherButtons) raw.type = 'pointermove';
  return raw;
}

/** Feeds the steps to a router, and returns the log. With `hooks`, the input is also just as a browser reports it. */
function playOnRouter(scene, library, hooks) {
  var world = routerWorld(library, hooks);
  var started = startScene(scene, world);
  var latestX = { mouse: placeOf(-1).x };
  // Chromium's mouse is there from the start, outside the cells.
  world.router.pointerMove(null, { clientX: placeOf(-1).x, clientY: placeOf(-1).y });
  scene.steps.forEach(function (step) {
    if ('node' in step) {
      started.change(step);
      // A layout makes Chromium update the hover. For a change of focusability, any call that does nothing else will serve.
      if (step.op === 'remove' || step.op === 'restore') world.router.updateHover(started.nodeAt(step.hit));
      else world.router.handle(null, { type: 'focus' });
      started.settled();
      return;
    }
    toRawInputs(step, latestX).forEach(function (raw) {
      world.router.handle(started.nodeAt(step.hit), hooks ? asBrowserReports(raw) : raw);
    });
  });
  return started.log;
}

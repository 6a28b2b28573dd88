// Sets a generated scene up in a world, and logs all that its listeners see. ES5.
/* exported startScene */
/* global inputTypes, isWithin, tickMilliseconds */

/**
 * Builds the scene in `world`, with listeners on every node unless it lists them.
 * Returns the log that they fill, and the engine's part.
 */
function startScene(scene, world) {
  var nodes = [];
  var log = [];
  var seen = [];
  var removed = null;
  /** Chromium blurs a focused element that is removed, and we do not, so the listeners sleep through a removal. */
  var isRemoving = false;
  /** Events that follow a change of the tree have no input, and so no time that could be compared. */
  var isSettling = false;
  scene.nodes.forEach(function (node, index) {
    nodes.push(world.createNode(node, index, nodes));
  });
  function nameOf(node) {
    return nodes.indexOf(node) < 0 ? '-' : nodes.indexOf(node);
  }
  function bit(value) {
    return value ? 1 : 0;
  }

  function isPresent(index) {
    return index >= 0 && !isWithin(scene.nodes, index, removed);
  }

  /** Whether the latest capture of each pointer was the root's own. */
  var rootHadCapture = {};
  nodes[0].addEventListener(
    'gotpointercapture',
    function (event) {
      rootHadCapture[event.pointerId] = event.target === nodes[0];
    },
    true
  );
  /** The capture of a removed target is lost at our root, and in Chromium at the document, which is above the root. */
  function isIgnored(event) {
    var isLostAtRoot = event.type === 'lostpointercapture' && event.target === nodes[0];
    return isRemoving || (isLostAtRoot && !rootHadCapture[event.pointerId]);
  }

  function describe(event) {
    var flags = '' + bit(event.bubbles) + bit(event.cancelable) + bit(event.composed) + bit(event.isTrusted);
    var fields = [event.type.replace('pointer', ''), flags, 'w' + event.which];
    if ('button' in event) {
      // Chromium gives a wheel event the detail of the latest click.
      fields.push(event.button, event.type === 'wheel' ? event.deltaY : event.detail);
      fields.push(event.clientX + '/' + event.clientY, 'm' + event.movementX);
      // After a layout, Chromium reports no held button but the primary one.
      if (!isSettling) fields.push('b' + event.buttons, event.pressure);
    }
    if ('pointerType' in event) fields.push(event.pointerType.charAt(0) + bit(event.isPrimary));
    if ('key' in event) fields.push(event.key + bit(event.getModifierState('Shift')), event.keyCode);
    // Chromium stamps these events with the time at which it makes them.
    if (!isSettling && !/focus|blur|dblclick/.test(event.type)) {
      fields.push('t' + Math.round((event.timeStamp - world.startTime) / tickMilliseconds));
    }
    return fields.concat('f' + nameOf(world.focused())).join(',');
  }

  /** An event has one entry: what it is, and then each stop, with the targets wherever they change. */
  function note(event) {
    if (isIgnored(event)) return;
    var targets = nameOf(event.target) + '~' + nameOf(event.relatedTarget);
    var entry = seen.filter(function (other) {
      return other.event === event;
    })[0];
    if (!entry) {
      entry = { event: event, line: log.push(describe(event)) - 1 };
      seen.push(entry);
    }
    log[entry.line] += ' ' + nameOf(event.currentTarget) + (targets === entry.targets ? '' : ':' + targets);
    entry.targets = targets;
  }

  function listen(listener) {
    function noteAndAdd(event) {
      note(event);
      if (!isIgnored(event)) listen(listener.adds);
    }
    var options = { capture: listener.capture, passive: false };
    nodes[listener.on].addEventListener(listener.type, listener.adds ? noteAndAdd : note, options);
  }
  if (scene.listeners) scene.listeners.forEach(listen);
  else {
    nodes.forEach(function (_node, index) {
      inputTypes.forEach(function (type) {
        listen({ on: index, type: type, capture: false });
      });
    });
  }
  scene.reactions.forEach(function (reaction) {
    var left = reaction.times;
    var subject = nodes[reaction.subject];
    nodes[reaction.on].addEventListener(reaction.type, function (event) {
      if (isIgnored(event) || !isPresent(reaction.subject) || left-- <= 0) return;
      if (reaction.action === 'cancel') event.preventDefault();
      if (reaction.action === 'stop') event.stopPropagation();
      if (reaction.action === 'focus') world.focus(subject);
      if (reaction.action === 'blur') world.focus(null);
      // A finger is gone by the time of its click.
      if (event.type === 'click' || !/capture|release/.test(reaction.action)) return;
      // After a layout, Chromium forgets all buttons but the primary one, and refuses a capture without one.
      if (isSettling) return;
      // When one of two buttons goes up, Chromium acts on a change of capture at once. The standard waits for the next event.
      if (event.button >= 0 && event.buttons > 0 && !(event.buttons & [1, 4, 2][event.button])) return;
      if (reaction.action === 'capture') world.capture(subject, event.pointerId);
      else world.release(event.currentTarget === nodes[0] ? event.target : subject, event.pointerId);
      log.push('has' + bit(world.hasCapture(subject, event.pointerId)));
    });
  });

  return {
    log: log,
    /** The node in a cell, or null if the cell is empty. */
    nodeAt: function (hit) {
      return isPresent(hit) ? nodes[hit] : null;
    },
    /** Takes a step that changes the tree. `settled` must be called once its events are over. */
    change: function (step) {
      var node = nodes[step.node];
      isSettling = true;
      if (step.op === 'remove') {
        removed = step.node;
        isRemoving = true;
        world.link(node, null);
        isRemoving = false;
      } else if (step.op === 'restore') {
        removed = null;
        world.link(node, nodes[scene.nodes[step.node].parent]);
      } else {
        world.setFocusable(node, step.op === 'enable');
      }
    },
    settled: function () {
      isSettling = false;
    }
  };
}

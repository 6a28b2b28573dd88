// Runs a generated program in a world (real elements, or our targets), and returns all that could be observed.
// docs/conformance.md lists four places where Chromium departs from the standard. To steer clear of them, a program uses a
// new callback for each signal, leaves an open tree that a closed one hides out of the compared path, compares only whether
// a finished event's related target was cleared, and neither cancels nor stops beforehand an event whose path is empty.
/* exported runProgram */
function runProgram(program, world) {
  var log = [];
  var nodes = [];
  var fuel = 40;
  var depth = 0;

  program.nodes.forEach(function (node) {
    var made = node.kind === 'root' ? world.attachShadow(nodes[node.host], node.mode) : world.createNode(node.kind);
    if (node.kind !== 'root' && node.parent !== null) world.setParent(made, nodes[node.parent]);
    nodes.push(made);
  });
  function createEvent(init) {
    return world.createEvent(init, init.related === null ? null : nodes[init.related]);
  }
  var events = program.events.map(createEvent);
  var parents = program.nodes.map(function (node) {
    return node.kind === 'root' ? node.host : node.parent;
  });
  var parentsAtDispatch = [];
  var controllers = [world.createController(), world.createController()];

  function nameOf(node) {
    return node === null ? '-' : nodes.indexOf(node);
  }

  function shadowRootsAround(node, links) {
    var roots = [];
    for (var index = nameOf(node); index !== null; index = links[index]) {
      if (program.nodes[index].kind === 'root') roots.push(program.nodes[index]);
    }
    return roots;
  }
  // Inside a closed tree, Chromium hides an open tree from listeners in a tree beside it. The standard does not.
  function isDisputed(node, event) {
    var links = parentsAtDispatch[events.indexOf(event)];
    var its = shadowRootsAround(node, links);
    var ours = shadowRootsAround(event.currentTarget, links);
    var shared = its.filter(function (root) {
      return ours.indexOf(root) >= 0;
    });
    var closed = its.filter(function (root) {
      return root.mode === 'closed';
    });
    return (
      shared.length < its.length && shared.length < ours.length && closed.length > 0 && shared.indexOf(closed[0]) >= 0
    );
  }

  function describe(event) {
    var related = world.relatedTarget(event);
    var path = event.composedPath().filter(function (node) {
      return !isDisputed(node, event);
    });
    return [
      'e' + events.indexOf(event),
      event.type.charAt(0),
      'p' + event.eventPhase,
      't' + nameOf(event.target),
      'c' + nameOf(event.currentTarget),
      'r' + (related && !event.eventPhase ? '+' : nameOf(related)),
      '[' + path.map(nameOf) + ']',
      (event.defaultPrevented ? 'C' : '') + (event.cancelBubble ? 'S' : '')
    ]
      .join(' ')
      .trim();
  }

  function createCallback(index, asFunction) {
    var script = program.callbacks[index];
    var callback = script.isObject && !asFunction ? { handleEvent: run } : run;
    function run(event) {
      log.push('f' + index + '@' + (this === callback ? 'self' : nameOf(this)) + ' ' + describe(event));
      script.actions.forEach(function (action) {
        if (fuel-- > 0) perform(action, event);
      });
      if (script.throws) throw new Error('f' + index);
      return script.returns;
    }
    return callback;
  }
  var callbacks = program.callbacks.map(function (_script, index) {
    return createCallback(index);
  });
  // Chromium lets an old signal remove a later registration of the same callback, against the standard
  // (whatwg/dom#1346). So each registration with a signal gets a callback of its own.
  var signalled = [];

  var operations = {
    add: function (action) {
      var options = { capture: action.capture, once: action.once, passive: action.passive };
      var callback = callbacks[action.callback];
      if (action.signal !== null) {
        options.signal = controllers[action.signal].signal;
        callback = signalled[action.callback] = createCallback(action.callback);
      }
      nodes[action.node].addEventListener(action.type, callback, action.bare ? action.capture : options);
    },
    remove: function (action) {
      var added = action.listener;
      var callback = (added.signal === null ? callbacks : signalled)[added.callback] || null;
      nodes[added.node].removeEventListener(
        added.type,
        callback,
        added.bare ? { capture: added.capture } : added.capture
      );
    },
    handler: function (action) {
      nodes[action.node]['on' + action.type] = action.callback === null ? null : createCallback(action.callback, true);
    },
    abort: function (action) {
      controllers[action.signal].abort();
    },
    move: function (action) {
      world.setParent(nodes[action.node], action.parent === null ? null : nodes[action.parent]);
      parents[action.node] = action.parent;
    },
    assign: function (action) {
      world.assignSlot(nodes[action.node], action.slot === null ? null : nodes[action.slot]);
    },
    dispatch: function (action) {
      if (depth > 2) return;
      var event = events[action.event];
      if (!event.eventPhase) parentsAtDispatch[action.event] = parents.slice();
      depth++;
      try {
        log.push('=' + nodes[action.node].dispatchEvent(event) + ' ' + describe(event));
        // Chromium leaves `relatedTarget` as its last listener saw it, so such an event is not used again.
        if (program.events[action.event].related !== null) {
          events[action.event] = createEvent(program.events[action.event]);
        }
      } finally {
        depth--;
      }
    },
    stop: function (_action, event) {
      event.stopPropagation();
    },
    stopImmediate: function (_action, event) {
      event.stopImmediatePropagation();
    },
    cancelBubble: function (action, event) {
      event.cancelBubble = action.value;
    },
    cancel: function (_action, event) {
      event.preventDefault();
    },
    returnValue: function (action, event) {
      event.returnValue = !action.value;
    },
    init: function (action, event) {
      event.initEvent(action.type, action.value, true);
    }
  };

  function perform(action, event) {
    // Chromium ignores earlier stops and cancels when a related target leaves the path empty.
    if (!event && 'value' in action && program.events[action.event].related !== null) return;
    try {
      operations[action.op](action, event || events[action.event]);
    } catch (error) {
      log.push(action.op + ' threw ' + error.name);
    }
  }

  world.onError(function (error) {
    log.push('reported ' + error.message);
  });
  program.actions.forEach(function (action) {
    perform(action);
  });
  return log;
}

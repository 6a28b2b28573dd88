// The behaviour that every engine must show, in ES5 with no test framework.
// It needs the script globals, the oracle's scripts, and `recordedTraces`.
/* exported runSuite */
/* global generateProgram, runProgram, libraryWorld, recordedTraces, hostHasEvent, hasForeignException, checkHostEvents, checkWebAndInput */
function runSuite(global, isEs5) {
  'use strict';
  var library = global.EventTargetTree;
  var Shim = global.EventTargetShim;
  var Event = library.Event;
  var EventTarget = library.EventTarget;
  var report = { passed: 0, failures: [] };

  function check(name, expected, observe) {
    var actual;
    try {
      actual = String(observe());
    } catch (error) {
      actual = 'an exception: ' + error;
    }
    if (actual === expected) report.passed++;
    else report.failures.push({ name: name, expected: expected, actual: actual });
  }
  function errorOf(action) {
    try {
      action();
    } catch (error) {
      return error instanceof TypeError ? 'TypeError' : error.name + ' ' + error.code;
    }
    return 'no error';
  }
  function inherit(Base) {
    function Sub() {
      return Base.apply(this, arguments) || this;
    }
    Sub.prototype = Object.create(Base.prototype);
    return Sub;
  }
  function keysIn(object) {
    var keys = [];
    for (var key in object) keys.push(key);
    return keys;
  }

  check('main: attributes', 'x,true,false,0,,2,3,true', function () {
    var event = new library.CustomEvent('x', { bubbles: 1, detail: 0 });
    return [
      event.type,
      event.bubbles,
      event.isTrusted,
      event.detail,
      event.target,
      Event.AT_TARGET,
      event.BUBBLING_PHASE,
      event instanceof Event
    ];
  });
  check('main: lengths', '1,1,0,2,1', function () {
    return [
      Event.length,
      library.CustomEvent.length,
      EventTarget.length,
      EventTarget.prototype.addEventListener.length,
      Event.prototype.initEvent.length
    ];
  });
  function overflowTwice() {
    var seen = [];
    var a = new EventTarget();
    var b = new EventTarget();
    function descend(depth) {
      return depth === 0 ? 0 : descend(depth - 1) + 1;
    }
    a[library.onListenerError] = b[library.onListenerError] = function () {
      descend(10);
      seen.push('error');
    };
    a.addEventListener('alone', function () {
      descend(Infinity);
    });
    a.addEventListener('alone', function () {
      seen.push('next');
    });
    a.addEventListener('x', function () {
      b.dispatchEvent(new Event('x'));
    });
    b.addEventListener('x', function () {
      a.dispatchEvent(new Event('x'));
    });
    a.dispatchEvent(new Event('alone'));
    a.dispatchEvent(new Event('x'));
    return seen;
  }
  function overflowInBranches() {
    var errors = 0;
    var target = new EventTarget();
    target[library.onListenerError] = function () {
      errors++;
    };
    [1, 2].forEach(function () {
      target.addEventListener('x', function () {
        target.dispatchEvent(new Event('x'));
      });
    });
    target.dispatchEvent(new Event('x'));
    return errors;
  }
  // Rhino's interpreter keeps its stack on the heap, and runs out of memory where no script can catch that.
  if (!global.Packages) {
    check('main: a stack overflow reaches the boundary', 'error,next,error', overflowTwice);
    check('main: a loop that branches ends', '32', overflowInBranches);
  }
  check('main: an error that only sounds like a stack overflow', 'see the call stack', function () {
    var seen = [];
    var depth = 0;
    var target = new EventTarget();
    target[library.onListenerError] = function (error) {
      seen.push(error.message);
    };
    target.addEventListener('x', function () {
      if (++depth === 7) throw new Error('see the call stack');
      target.dispatchEvent(new Event('x'));
    });
    target.dispatchEvent(new Event('x'));
    return seen;
  });
  check('main: the clock', 'true', function () {
    var first = new Event('x').timeStamp;
    return first >= 0 && new Event('x').timeStamp >= first;
  });
  check('main: errors', 'TypeError,TypeError,TypeError,TypeError,TypeError,HierarchyRequestError 3', function () {
    var target = new EventTarget();
    return [
      function () {
        return new Event();
      },
      function () {
        return library.Event('x');
      },
      function () {
        return library.EventTarget();
      },
      function () {
        target.dispatchEvent({ type: 'x' });
      },
      function () {
        Object.create(target).addEventListener('x', null);
      },
      function () {
        library.setParent(target, target);
      }
    ].map(errorOf);
  });
  check(
    'main: no state shows',
    '{},{"isTrusted":false},addEventListener,dispatchEvent,removeEventListener,22',
    function () {
      var target = new EventTarget();
      var event = new library.CustomEvent('x');
      target.addEventListener('x', function () {});
      target.dispatchEvent(event);
      var members = keysIn(event).filter(function (key) {
        return key !== 'detail' && key !== 'initCustomEvent';
      });
      return [JSON.stringify(target), JSON.stringify(event), keysIn(target).sort(), members.length];
    }
  );
  check('main: odd types, frozen objects', 'first,__proto__,constructor,,0', function () {
    var target = Object.freeze(new EventTarget());
    var heard = [];
    var types = ['first', '__proto__', 'constructor', '', '0'];
    types.forEach(function (type) {
      target.addEventListener(
        type,
        function (event) {
          heard.push(event.type);
        },
        { once: true }
      );
    });
    types.concat(types).forEach(function (type) {
      target.dispatchEvent(Object.freeze(new Event(type)));
    });
    return heard;
  });
  check('main: a long list', '25', function () {
    var target = new EventTarget();
    var calls = 0;
    var listeners = [];
    function createListener() {
      return function () {
        calls++;
      };
    }
    while (listeners.length < 50) listeners.push(createListener());
    listeners.concat(listeners).forEach(function (listener) {
      target.addEventListener('x', listener);
    });
    listeners.slice(25).forEach(function (listener) {
      target.removeEventListener('x', listener);
    });
    target.dispatchEvent(new Event('x'));
    return calls;
  });
  check('main: a deep chain, trust and a default action', '5000,true', function () {
    var leaf = new EventTarget();
    var seen = [];
    leaf.addEventListener('x', function (event) {
      seen.push(event.composedPath().length);
    });
    leaf[library.defaultAction] = function () {
      return function (event) {
        seen.push(event.isTrusted);
      };
    };
    for (var depth = 1; depth < 5000; depth++) {
      var parent = leaf;
      library.setParent((leaf = new EventTarget()), parent);
    }
    library.dispatchTrustedEvent(leaf, new Event('x', { bubbles: true }));
    return seen;
  });
  check('main: nested dispatches', '12', function () {
    var target = new EventTarget();
    var depth = 0;
    target.addEventListener('x', function () {
      if (++depth < 12) target.dispatchEvent(new Event('x'));
    });
    target.dispatchEvent(new Event('x'));
    return depth;
  });
  if (isEs5) {
    check('main: inheritance without classes', 'false', function () {
      var target = new (inherit(EventTarget))();
      target.addEventListener('x', function (event) {
        event.preventDefault();
      });
      return target.dispatchEvent(new (inherit(Event))('x', { cancelable: true }));
    });
  }

  check('polyfill: working globals', 'false,7,0', function () {
    var target = new global.EventTarget();
    var detail;
    target.addEventListener('x', function (event) {
      detail = event.detail;
      event.preventDefault();
    });
    var result = target.dispatchEvent(new global.CustomEvent('x', { cancelable: true, detail: 7 }));
    return [result, detail, global.EventTargetTreePolyfill.install().length];
  });
  check('polyfill: the global event in our tree', 'true,true,3,false,true', function () {
    var parent = new EventTarget();
    var child = new EventTarget();
    var event = new global.CustomEvent('x', { bubbles: true, cancelable: true });
    var seen = [];
    library.setParent(child, parent);
    parent.addEventListener('x', function (got) {
      seen.push(
        got === event || 'value' in Object(Object.getOwnPropertyDescriptor(event, 'eventPhase')),
        got.target === child,
        got.eventPhase
      );
      got.preventDefault();
    });
    var result = child.dispatchEvent(event);
    var other = new global.EventTarget();
    other.addEventListener('x', function (got) {
      seen.push(result, got.target === other);
    });
    other.dispatchEvent(event);
    return seen;
  });

  check('compat: version 5', '1,2,true', function () {
    var target = new (inherit(Shim('x')))();
    var parent = new EventTarget();
    var seen = [];
    library.setParent(target, parent);
    target.onx = function (event) {
      seen.push(event.size++);
    };
    parent.addEventListener('x', function (event) {
      seen.push(event.size, event.target === target);
    });
    target.dispatchEvent({ type: 'x', bubbles: true, size: 1 });
    return seen;
  });
  check('compat: version 6', 'W04,5,InvalidStateError', function () {
    var seen = [];
    var target = new (Shim.defineCustomEventTarget('x'))();
    Shim.setWarningHandler(function (warning) {
      seen.push(warning.code);
    });
    Shim.setErrorHandler(function (error) {
      seen.push((hasForeignException ? error.cause : error).name);
    });
    target.onx = function (event) {
      event.preventDefault();
      seen.push(event.detail);
      target.dispatchEvent(event);
    };
    target.dispatchEvent(new Shim.CustomEvent('x', { detail: 5 }));
    return seen;
  });

  ['plain', 'shadow'].forEach(function (kind) {
    recordedTraces[kind].forEach(function (expected, seed) {
      check('traces: ' + kind + ' ' + seed, expected, function () {
        return runProgram(
          generateProgram(seed, kind === 'shadow'),
          libraryWorld(library, { hooks: seed % 2 === 1 })
        ).join('|');
      });
    });
  });
  library.setErrorHandler(undefined);

  if (hostHasEvent) checkHostEvents(global, check, errorOf);
  checkWebAndInput(global, check, errorOf);
  report.hostHasEvent = hostHasEvent;

  return JSON.stringify(report);
}

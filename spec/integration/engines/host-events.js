// The host's own events on our targets, for every engine that has an Event.
/* exported checkHostEvents */
/* global Reflect */
function checkHostEvents(global, check, errorOf) {
  'use strict';
  var library = global.EventTargetTree;
  var isNode = !!global.process && !global.Deno && !global.Bun && !global.WebSocketPair;
  var init = { bubbles: true, cancelable: true, detail: 7 };

  /** A parent and its child, of ours, and a target of the host's. */
  function test(name, expected, play) {
    check('host: ' + name, expected, function () {
      var scene = { parent: new library.EventTarget(), child: new library.EventTarget(), seen: [] };
      scene.host = global.document ? global.document.createElement('div') : new global.EventTarget();
      scene.event = new global.CustomEvent('x', init);
      scene.nameOf = function (target) {
        return target === scene.parent
          ? 'parent'
          : target === scene.child
            ? 'child'
            : target === scene.host
              ? 'host'
              : String(target);
      };
      scene.on = function (where, act) {
        scene[where].addEventListener('x', function (event) {
          scene.seen.push(where + '/' + scene.nameOf(event.target));
          if (act) act(event);
        });
      };
      library.setParent(scene.child, scene.parent);
      play(scene, scene.event, scene.seen);
      return scene.seen.join(' ');
    });
  }

  function firstTime(act) {
    return function (event) {
      if (act) act(event);
      act = null;
    };
  }

  test('plain', 'parent/child parent 3 child,parent 7 true true 0 true', function (scene, event, seen) {
    scene.on('parent', function (got) {
      seen.push(
        scene.nameOf(got.currentTarget),
        got.eventPhase,
        got.composedPath().map(scene.nameOf),
        got.detail,
        got instanceof global.CustomEvent
      );
    });
    seen.push(scene.child.dispatchEvent(event), event.eventPhase, !event.currentTarget);
  });

  test('subclassed', 'child/child false host/host false', function (scene, _event, seen) {
    var Defined = library.defineEvent('x', init);
    function Quiet() {
      if (typeof Reflect === 'object') return Reflect.construct(Defined, [], Quiet);
      return Defined.call(this);
    }
    Quiet.prototype = Object.create(Defined.prototype, { constructor: { value: Quiet } });
    function hush(event) {
      // What super.preventDefault() and super.stopImmediatePropagation() do.
      ['preventDefault', 'stopImmediatePropagation'].forEach(function (method) {
        (typeof Reflect === 'object' ? Reflect.get(Defined.prototype, method, event) : event[method]).call(event);
      });
    }
    ['child', 'host'].forEach(function (where) {
      scene.on(where, hush);
      scene.on(where);
      seen.push(scene[where].dispatchEvent(new Quiet()));
    });
  });

  test(
    'reused',
    'child/child parent/child host/host parent/parent host/host child/child parent/child',
    function (scene, event) {
      ['child', 'parent', 'host'].forEach(function (where) {
        scene.on(where);
      });
      ['child', 'host', 'parent', 'host', 'child'].forEach(function (where) {
        scene[where].dispatchEvent(event);
      });
    }
  );

  [
    ['stopPropagation', 'child/child '],
    ['stopImmediatePropagation', '']
  ].forEach(function (pair) {
    test(
      'stopped by ' + pair[0],
      'child/child ' + pair[1] + 'child/child child/child parent/child',
      function (scene, event) {
        scene.on(
          'child',
          firstTime(function (got) {
            got[pair[0]]();
          })
        );
        scene.on('child');
        scene.on('parent');
        scene.child.dispatchEvent(event);
        scene.child.dispatchEvent(event);
      }
    );

    test(
      'stopped by ' + pair[0] + ' on the host, and passed on after',
      'host/host child/child parent/child',
      function (scene, event) {
        scene.on('host', function (got) {
          got[pair[0]]();
        });
        scene.on('child');
        scene.on('parent');
        scene.host.dispatchEvent(event);
        scene.child.dispatchEvent(event);
      }
    );
  });

  // Old WebKit does not show a stop, and its targets refuse the stand-in that our listeners get.
  if (typeof Reflect === 'object') {
    test('stopped before our dispatch', 'false child/child', function (scene, event, seen) {
      scene.on('child');
      event.stopPropagation();
      scene.child.dispatchEvent(event);
      // Node has no way to unset the flag.
      seen.push(!isNode && event.cancelBubble);
      scene.child.dispatchEvent(event);
    });

    test(
      'passed to the host by a listener',
      global.Deno ? 'child/child InvalidStateError child parent/child' : 'child/child host/host child parent/child',
      function (scene, event, seen) {
        scene.on('host', function (got) {
          got.stopImmediatePropagation();
        });
        scene.on('host');
        scene.on('child', function (got) {
          try {
            scene.host.dispatchEvent(got);
          } catch (error) {
            // Deno reads the phase that we show, and refuses the event as the standard says.
            seen.push(error.name);
          }
          seen.push(scene.nameOf(got.currentTarget));
        });
        scene.on('parent');
        scene.child.dispatchEvent(event);
      }
    );
  }

  // Node 16 has `isTrusted` on each event, where nothing can change it.
  if (global.AbortController && !(isNode && /^v16/.test(global.process.version))) {
    test('fired by the host', 'false', function (scene, _event, seen) {
      var controller = new global.AbortController();
      var fired;
      controller.signal.addEventListener('abort', function (got) {
        fired = got;
      });
      controller.abort();
      scene.child.addEventListener('abort', function (got) {
        seen.push(got.isTrusted);
      });
      scene.child.dispatchEvent(fired);
    });
  }

  test('canceled', 'parent/child true false true', function (scene, event, seen) {
    scene.on('parent', function (got) {
      got.preventDefault();
      seen.push(got.defaultPrevented);
    });
    seen.push(scene.child.dispatchEvent(event), event.defaultPrevented);
  });

  test(
    'canceled on the host, and passed on after',
    'host/host child/child true false true',
    function (scene, event, seen) {
      scene.on('host', function (got) {
        got.preventDefault();
      });
      scene.on('child', function (got) {
        seen.push(got.defaultPrevented);
      });
      scene.host.dispatchEvent(event);
      seen.push(scene.child.dispatchEvent(event), event.defaultPrevented);
    }
  );

  test('initialized during our dispatch', 'child/child parent/child x 7', function (scene, event, seen) {
    scene.on('child', function (got) {
      if (got.initEvent) got.initEvent('y', false, false);
      if (got.initCustomEvent) got.initCustomEvent('y', false, false, 8);
    });
    scene.on('parent', function (got) {
      seen.push(got.type, got.detail);
    });
    scene.child.dispatchEvent(event);
  });

  test(
    "passed on during the host's dispatch",
    'host/host InvalidStateError 11 host/host host/host',
    function (scene, event, seen) {
      function passOn() {
        return errorOf(function () {
          scene.child.dispatchEvent(event);
        });
      }
      scene.on('host', function () {
        seen.push(passOn());
      });
      // From here on Node hides that it is dispatching. The next listener must still see its own target.
      scene.on('host', passOn);
      scene.on('host');
      scene.host.dispatchEvent(event);
    }
  );

  test("copied during the host's dispatch", 'host/host child/child 7 host/host false', function (scene, event, seen) {
    scene.on('child', function (got) {
      seen.push(got.detail);
      got.preventDefault();
    });
    scene.on('host', function (got) {
      if (!scene.child.dispatchEvent(new got.constructor(got.type, got))) got.preventDefault();
    });
    scene.on('host');
    seen.push(scene.host.dispatchEvent(event));
  });
}

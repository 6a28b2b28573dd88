// The web polyfill, and what /all/es5 adds to the main entry.
/* exported checkWebAndInput */
/* global generateScene, generateSparseScene, playOnRouter, runSignalProgram, recordedTraces, hasForeignException */
function checkWebAndInput(global, check, errorOf) {
  'use strict';
  var library = global.EventTargetTree;
  var GlobalError = hasForeignException ? global.DOMException : Error;

  check('polyfill: signals', 'why,why,why,AbortError,true,0', function () {
    var controller = new global.AbortController();
    var signal = global.AbortSignal.any([controller.signal]);
    var target = new library.EventTarget();
    var seen = [];
    function note() {
      seen.push(signal.reason);
    }
    target.addEventListener('x', note, { signal: signal });
    signal.addEventListener('abort', note);
    controller.abort('why');
    target.dispatchEvent(new library.Event('x'));
    note();
    try {
      signal.throwIfAborted();
    } catch (reason) {
      seen.push(reason);
    }
    var aborted = global.AbortSignal.abort().reason;
    return seen.concat(
      aborted.name,
      aborted instanceof GlobalError,
      global.EventTargetTreeWebPolyfill.install().length
    );
  });
  check('polyfill: DOMException', 'TimeoutError: late,23,23,true', function () {
    var error = new global.DOMException('late', 'TimeoutError');
    return [error, error.code, global.DOMException.TIMEOUT_ERR, error instanceof GlobalError];
  });
  check('polyfill: companion events', 'message,a,error,b,close,1000,progress,5', function () {
    var target = new global.EventTarget();
    var seen = [];
    [
      ['MessageEvent', 'message', 'data', 'a'],
      ['ErrorEvent', 'error', 'message', 'b'],
      ['CloseEvent', 'close', 'code', 1000],
      ['ProgressEvent', 'progress', 'loaded', 5]
    ].forEach(function (row) {
      var init = {};
      init[row[2]] = row[3];
      target.addEventListener(row[1], function (event) {
        if (event instanceof global.Event) seen.push(event.type, event[row[2]]);
      });
      target.dispatchEvent(new global[row[0]](row[1], init));
    });
    return seen;
  });

  check('all: helpers', 'first,1,2,true,1,"x" (bubbles, not cancelable),last', function () {
    var parent = new library.EventTarget();
    var child = new library.EventTarget();
    var Defined = library.defineEvent('x', { bubbles: true });
    var seen = [];
    function push(value) {
      return function () {
        seen.push(value);
      };
    }
    library.setParent(child, parent);
    library.observeListeners(parent, 'x', { first: push('first'), last: push('last') });
    var off = library.on(parent, 'x', function (event) {
      seen.push(event.detail);
    });
    library.emit(child, 'x', 1, { bubbles: true });
    library.delegate(
      parent,
      'x',
      Boolean,
      function (_event, match) {
        seen.push(match === child);
      },
      { once: true }
    );
    var traced = library.trace(child, new Defined(2));
    seen.push(library.getEventListeners(parent).length, String(traced).split('\n')[0]);
    off();
    return seen;
  });
  check('all: web', 'AbortError,true,TypeError,TypeError,a\ufffd', function () {
    var controller = new library.AbortController();
    controller.abort();
    return [
      controller.signal.reason.name,
      controller.signal.reason instanceof library.DOMException,
      errorOf(function () {
        return new library.AbortSignal();
      }),
      errorOf(function () {
        return library.AbortSignal.any(1);
      }),
      new library.CloseEvent('x', { reason: 'a' + String.fromCharCode(0xd800) }).reason
    ];
  });

  recordedTraces.input.forEach(function (expected, seed) {
    check('traces: input ' + seed, expected, function () {
      return playOnRouter(generateScene(seed), library, seed % 2 === 1).join('|');
    });
  });
  recordedTraces.sparseInput.forEach(function (expected, seed) {
    check('traces: sparse input ' + seed, expected, function () {
      return playOnRouter(generateSparseScene(seed), library, false).join('|');
    });
  });
  recordedTraces.signals.forEach(function (expected, seed) {
    check('traces: signals ' + seed, expected, function () {
      return runSignalProgram(seed, library).join('|');
    });
  });
}

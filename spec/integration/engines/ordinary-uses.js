// Ordinary uses of events, signals and fetch, each with the result that the standards give. ES5, for spec/integration/hosts.
// A use returns its result, or passes it to `done`. `server` is the address of spec/integration/hosts/server.mjs.
/* exported defineUses */
/* global Zone, Sentry, sentEvents */
function defineUses(global, server) {
  'use strict';
  var uses = [];

  function use(name, expected, observe) {
    uses.push({ name: name, expected: expected, observe: observe });
  }
  function thrownBy(action) {
    try {
      action();
    } catch (error) {
      return error;
    }
    return 'nothing thrown';
  }
  function createEvent(type) {
    if (!global.document) return new Event(type);
    var event = document.createEvent('Event');
    event.initEvent(type, false, false);
    return event;
  }
  function counter() {
    function listener() {
      listener.calls++;
    }
    listener.calls = 0;
    return listener;
  }
  function logger(log, describe) {
    return function () {
      log.push(typeof describe === 'function' ? describe() : describe);
    };
  }

  // Events and targets

  use('a target dispatches a custom event', '7,true,false', function () {
    var target = new EventTarget();
    var log = [];
    target.addEventListener('x', function (event) {
      log.push(event.detail, event instanceof Event);
      event.preventDefault();
    });
    var result = target.dispatchEvent(new CustomEvent('x', { detail: 7, cancelable: true }));
    return log.concat(result);
  });
  use('the companion events carry their fields', 'a,b,1000,5', function () {
    return [
      new MessageEvent('message', { data: 'a' }).data,
      new ErrorEvent('error', { message: 'b' }).message,
      new CloseEvent('close', { code: 1000 }).code,
      new ProgressEvent('progress', { loaded: 5 }).loaded
    ];
  });
  use('a message event is an instance of its class', 'a,true,true', function () {
    var event = new MessageEvent('message', { data: 'a' });
    return [event.data, event instanceof MessageEvent, event instanceof Event];
  });
  use('a DOMException has its name and code', 'late,TimeoutError,23,true,true', function () {
    var error = new DOMException('late', 'TimeoutError');
    return [error.message, error.name, error.code, error instanceof DOMException, error instanceof Error];
  });
  use('page: what the page makes is an instance of the global classes', 'true,true,true', function () {
    var error = thrownBy(function () {
      document.body.appendChild(document.documentElement);
    });
    return [
      error instanceof DOMException,
      document.createEvent('MessageEvent') instanceof MessageEvent,
      document.createEvent('CustomEvent') instanceof CustomEvent
    ];
  });
  use('page: nodes inherit from EventTarget', 'true,true,true,true', function () {
    return [
      document.body instanceof EventTarget,
      window instanceof EventTarget,
      Object.getPrototypeOf(Node.prototype) === EventTarget.prototype,
      EventTarget.prototype.constructor === EventTarget
    ];
  });
  use('page: a later patch of EventTarget.prototype reaches nodes', 'patched,added', function () {
    var prototype = EventTarget.prototype;
    var original = prototype.addEventListener;
    var log = [];
    prototype.addEventListener = logger(log, 'patched');
    prototype.extra = logger(log, 'added');
    try {
      document.body.addEventListener('x', counter());
      document.body.extra();
    } finally {
      prototype.addEventListener = original;
      delete prototype.extra;
    }
    return log;
  });
  use('page: addEventListener works with no receiver', '1', function () {
    var listener = counter();
    addEventListener('bare', listener);
    window.dispatchEvent(createEvent('bare'));
    removeEventListener('bare', listener);
    window.dispatchEvent(createEvent('bare'));
    return listener.calls;
  });
  use('page: a test for the once option tells the truth', 'true', function () {
    var element = document.createElement('div');
    var listener = counter();
    var isRead = false;
    element.addEventListener('x', listener, {
      get once() {
        isRead = true;
        return true;
      }
    });
    element.dispatchEvent(createEvent('x'));
    element.dispatchEvent(createEvent('x'));
    return isRead === (listener.calls === 1);
  });

  // Signals

  use('abort() fires once', 'false,true,1', function () {
    var controller = new AbortController();
    var listener = counter();
    var before = controller.signal.aborted;
    controller.signal.addEventListener('abort', listener);
    controller.abort();
    return [before, controller.signal.aborted, listener.calls];
  });
  use('a signal is an AbortSignal', 'true', function () {
    return new AbortController().signal instanceof AbortSignal;
  });
  use('abort() keeps its reason', 'undefined,mine,mine', function () {
    var controller = new AbortController();
    var log = [String(controller.signal.reason)];
    controller.signal.onabort = function () {
      log.push(controller.signal.reason);
    };
    controller.abort('mine');
    return log.concat(controller.signal.reason);
  });
  use('the default reason is a DOMException', 'AbortError,true', function () {
    var controller = new AbortController();
    controller.abort();
    return [controller.signal.reason.name, controller.signal.reason instanceof DOMException];
  });
  use('throwIfAborted() throws the reason', 'mine', function () {
    var controller = new AbortController();
    controller.signal.throwIfAborted();
    controller.abort('mine');
    return thrownBy(function () {
      controller.signal.throwIfAborted();
    });
  });
  use('a frozen signal aborts', 'true', function () {
    var controller = new AbortController();
    controller.signal.addEventListener('abort', counter());
    Object.freeze(controller.signal);
    controller.abort('mine');
    return controller.signal.aborted;
  });
  use('a program may supply a reason that the host lacks', 'mine', function () {
    var controller = new AbortController();
    controller.abort('mine');
    if (global.hostLacksReason) controller.signal.reason = 'mine';
    return controller.signal.reason;
  });
  use('AbortSignal.abort() is aborted', 'true,mine', function () {
    var signal = AbortSignal.abort('mine');
    return [signal.aborted, signal.reason];
  });
  use('AbortSignal.timeout() aborts', 'false,TimeoutError', function (done) {
    var signal = AbortSignal.timeout(1);
    var before = signal.aborted;
    // Polling keeps the process running, and workerd needs a timer of the test's own.
    (function poll() {
      if (signal.aborted) done([before, signal.reason.name]);
      else setTimeout(poll, 5);
    })();
  });
  use('any() follows a source', 'mine,true', function () {
    var controller = new AbortController();
    var signal = AbortSignal.any([new AbortController().signal, controller.signal]);
    controller.abort('mine');
    return [signal.reason, signal instanceof AbortSignal];
  });
  use('any() takes the reason of the first source to abort', 'first', function () {
    var first = new AbortController();
    var second = new AbortController();
    first.signal.addEventListener('abort', function () {
      second.abort('second');
    });
    var signal = AbortSignal.any([second.signal, first.signal]);
    first.abort('first');
    return signal.reason;
  });
  use("any() is aborted in its source's listeners", 'true,mine', function () {
    var controller = new AbortController();
    var seen;
    controller.signal.addEventListener('abort', function () {
      seen = [signal.aborted, signal.reason];
    });
    var signal = AbortSignal.any([controller.signal]);
    controller.abort('mine');
    return seen;
  });
  use("any() fires after its source's listeners", 'source,dependent', function () {
    var controller = new AbortController();
    var log = [];
    AbortSignal.any([controller.signal]).addEventListener('abort', logger(log, 'dependent'));
    controller.signal.addEventListener('abort', logger(log, 'source'));
    controller.abort();
    return log;
  });
  use("any() fires though its source's event is stopped", '1', function () {
    var controller = new AbortController();
    var listener = counter();
    controller.signal.addEventListener('abort', function (event) {
      if (event.stopImmediatePropagation) event.stopImmediatePropagation();
    });
    AbortSignal.any([controller.signal]).addEventListener('abort', listener);
    controller.abort();
    return listener.calls;
  });

  // The signal option

  function useSignalOption(prefix, createTarget) {
    var types = 0;
    // PhantomJS takes any options object for `true`, while Node and workerd have trouble with capturing.
    var capture = !!global.document;
    /** `run` works on one listener and one signal. The result is the number of the listener's calls. */
    function useCalls(name, expected, run) {
      use(prefix + ' ' + name, expected, function () {
        var target = createTarget();
        var type = 'type' + types++;
        var listener = counter();
        var controller = new AbortController();
        run({
          signal: controller.signal,
          abort: controller.abort.bind(controller, 'why'),
          add: target.addEventListener.bind(target, type, listener),
          addAnother: target.addEventListener.bind(target, type, counter()),
          remove: target.removeEventListener.bind(target, type, listener),
          fire: function () {
            target.dispatchEvent(createEvent(type));
          }
        });
        return listener.calls;
      });
    }
    useCalls('obeys the signal option', '2', function (steps) {
      steps.add({ signal: steps.signal, capture: capture });
      steps.fire();
      steps.fire();
      steps.abort();
      steps.fire();
    });
    useCalls('adds nothing for an aborted signal', '0', function (steps) {
      steps.abort();
      steps.add({ signal: steps.signal });
      steps.fire();
    });
    useCalls('removes a listener that has a signal', '0', function (steps) {
      steps.add({ signal: steps.signal, capture: capture });
      steps.remove(capture);
      steps.fire();
    });
    useCalls('adds a listener with a signal only once', '1', function (steps) {
      steps.add({ signal: steps.signal, capture: capture });
      steps.add({ signal: steps.signal, capture: capture });
      steps.add(capture);
      steps.fire();
    });
    useCalls("keeps a listener when its duplicate's signal aborts", '2', function (steps) {
      steps.add(capture);
      steps.add({ signal: steps.signal, capture: capture });
      steps.fire();
      steps.abort();
      steps.fire();
    });
    useCalls('keeps a listener that was added again without the signal', '1', function (steps) {
      steps.add({ signal: steps.signal, capture: capture });
      steps.remove(capture);
      steps.add(capture);
      steps.abort();
      steps.fire();
    });
    useCalls("keeps other listeners when one's signal aborts", '1', function (steps) {
      steps.addAnother({ signal: steps.signal, capture: capture });
      steps.add(capture);
      steps.abort();
      steps.fire();
    });
    useCalls('takes once with a signal', '3', function (steps) {
      steps.add({ signal: steps.signal, capture: capture, once: true });
      steps.fire();
      steps.fire();
      steps.add(capture);
      steps.abort();
      steps.fire();
      steps.fire();
    });
  }
  useSignalOption('a target', function () {
    return new EventTarget();
  });
  useSignalOption('page: an element', function () {
    return document.createElement('div');
  });
  useSignalOption('page: the window', function () {
    return window;
  });
  useSignalOption('worker: the global object', function () {
    return global;
  });
  use('page: a listener with a signal gets its receiver and event', 'true,x,true,x', function () {
    var element = document.createElement('div');
    var options = { signal: new AbortController().signal };
    var log = [];
    var object = {
      handleEvent: function (event) {
        log.push(this === object, event.type);
      }
    };
    function listener(event) {
      log.push(this === element, event.type);
    }
    element.addEventListener('x', listener, options);
    element.addEventListener('x', object, options);
    element.dispatchEvent(createEvent('x'));
    return log;
  });

  // fetch

  function textOf(response) {
    return response.text();
  }
  /** Aborts once the server has the request. Gives how `promise` has ended by the time of one more round trip. */
  function afterAbort(controller, id, promise) {
    var outcome = 'still pending';
    promise.then(
      function () {
        outcome = 'fulfilled';
      },
      function (error) {
        // A fetch that is older than reasons rejects with an AbortError.
        outcome = error === controller.signal.reason || error.name === 'AbortError' ? 'aborted' : error;
      }
    );
    return fetch(server + 'arrival?' + id)
      .then(textOf)
      .then(function () {
        controller.abort();
        return fetch(server + 'hello').then(textOf);
      })
      .then(function () {
        return outcome;
      });
  }
  function useFetch(name, expected, observe) {
    use('fetch: ' + name, expected, function (done) {
      observe(new AbortController(), 'id' + uses.indexOf(this)).then(done, done);
    });
  }

  use('fetch: works without a signal', 'POST sent,true,true', function (done) {
    var request = new Request(server + 'echo', { method: 'POST', body: 'sent' });
    fetch(request.clone())
      .then(textOf)
      .then(function (text) {
        return [text, request instanceof Request, request.constructor === Request];
      })
      .then(done, done);
  });
  useFetch('works with a signal', 'POST sent', function (controller) {
    return fetch(server + 'echo', { method: 'POST', body: 'sent', signal: controller.signal }).then(textOf);
  });
  useFetch('takes the signal of any()', 'hello', function (controller) {
    return fetch(server + 'hello', { signal: AbortSignal.any([controller.signal]) }).then(textOf);
  });
  useFetch('is aborted while it waits', 'aborted', function (controller, id) {
    return afterAbort(controller, id, fetch(server + 'never?' + id, { signal: controller.signal }));
  });
  useFetch("is aborted by a Request's signal", 'aborted', function (controller, id) {
    var request = new Request(server + 'never?' + id, { signal: controller.signal });
    // Node follows a signal only while these are alive.
    global.requests = [request, new Request(request)];
    return afterAbort(controller, id, fetch(global.requests[1]));
  });
  useFetch('is aborted while the body is read', 'aborted', function (controller, id) {
    return fetch(server + 'stalls?' + id, { signal: controller.signal }).then(function (response) {
      return afterAbort(controller, id, response.text());
    });
  });
  useFetch('is aborted while the stream is read', 'aborted', function (controller, id) {
    return fetch(server + 'stalls?' + id, { signal: controller.signal }).then(function (response) {
      var reader = response.body.getReader();
      function readAll() {
        return reader.read().then(function (chunk) {
          return chunk.done || readAll();
        });
      }
      return afterAbort(controller, id, readAll());
    });
  });
  useFetch('does not start once aborted', 'rejected,0', function (controller, id) {
    controller.abort();
    return fetch(server + 'hello?' + id, { signal: controller.signal })
      .then(textOf, function () {
        return 'rejected';
      })
      .then(function (outcome) {
        return fetch(server + 'count?' + id)
          .then(textOf)
          .then(function (count) {
            return [outcome, count];
          });
      });
  });
  useFetch('rejects with the reason', 'mine', function (controller) {
    var reason = new Error('mine');
    controller.abort(reason);
    return fetch(server + 'hello', { signal: controller.signal }).then(textOf, function (error) {
      return error === reason ? 'mine' : error.name;
    });
  });

  // Libraries that patch addEventListener

  function listenWithSignal(element, listener) {
    var options = typeof AbortController === 'function' ? { signal: new AbortController().signal } : {};
    element.addEventListener('x', listener, options);
  }
  use("zone.js: a node's listener runs in its zone", 'mine', function () {
    var element = document.createElement('div');
    var seen;
    Zone.current.fork({ name: 'mine' }).run(function () {
      listenWithSignal(element, function () {
        seen = Zone.current.name;
      });
    });
    element.dispatchEvent(createEvent('x'));
    return seen;
  });
  use("Sentry: a node's listener is instrumented", 'instrument', function (done) {
    var element = document.createElement('div');
    listenWithSignal(element, function () {
      throw new Error('thrown for Sentry');
    });
    element.dispatchEvent(createEvent('x'));
    Sentry.flush().then(function () {
      done(sentEvents[0].exception.values[0].mechanism.type);
    });
  });

  return uses;
}

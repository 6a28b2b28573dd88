// Makes and runs a random program of controllers, any() graphs and listeners that abort. ES5.
/* exported runSignalProgram */
/* global createRandom */

/** `host` has AbortController, AbortSignal, EventTarget and Event. Returns the trace. */
function runSignalProgram(seed, host) {
  var random = createRandom(seed * 7919 + 32452843);
  var log = [];
  var controllers = [];
  var signals = [];
  var target = new host.EventTarget();
  var budget = 40;
  var depth = 0;

  function states() {
    return signals
      .map(function (signal) {
        return signal.aborted ? signal.reason.name || signal.reason : '.';
      })
      .join('');
  }
  function createListener(signal) {
    var name = 'l' + log.length + '.' + budget;
    return function (event) {
      log.push([name, signals.indexOf(event.target), event.isTrusted, signal ? states() : ''].join(' '));
      if (random.chance(10)) event.stopImmediatePropagation();
      if (random.chance(60)) act();
    };
  }
  var actions = {
    controller: function () {
      signals.push(controllers[controllers.push(new host.AbortController()) - 1].signal);
    },
    any: function () {
      var sources = [];
      for (var count = random.below(4); count > 0; count--) sources.push(random.pick(signals));
      signals.push(host.AbortSignal.any(sources));
    },
    listen: function () {
      var signal = random.pick(signals);
      signal.addEventListener(
        'abort',
        createListener(signal),
        random.chance(30) ? { signal: random.pick(signals) } : {}
      );
    },
    handler: function () {
      var signal = random.pick(signals);
      signal.onabort = random.chance(80) ? createListener(signal) : null;
    },
    bind: function () {
      target.addEventListener('x', createListener(null), { signal: random.pick(signals), once: random.chance(20) });
    },
    dispatch: function () {
      target.dispatchEvent(new host.Event('x'));
    },
    abort: function () {
      random.pick(controllers).abort(random.chance(80) ? 'r' + budget : undefined);
      log.push(states());
    }
  };
  function act() {
    // MuJS's stack is too small for more.
    if (depth++ < 4 && budget-- > 0) {
      actions[random.pick(['any', 'listen', 'bind', 'dispatch', 'dispatch', 'abort', 'abort'])]();
    }
    depth--;
  }

  actions.controller();
  for (var count = 10 + random.below(20); count > 0; count--) {
    actions[random.pick(['controller', 'any', 'any', 'listen', 'listen', 'handler', 'bind'])]();
    log.push('');
  }
  for (count = 6; count > 0; count--) act();
  return log.filter(Boolean).concat(states());
}

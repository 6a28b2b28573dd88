// Runs the uses on a host, and notes which members its classes have. ES5.
/* exported listMembers, runUses */
/* global defineUses */

/** The names of the globals, and of the members of each global class and its prototype. */
function listMembers(global) {
  var names = {};
  function add(prefix, object) {
    var symbols = Object.getOwnPropertySymbols ? Object.getOwnPropertySymbols(object) : [];
    Object.getOwnPropertyNames(object)
      .concat(symbols)
      .forEach(function (key) {
        names[prefix + key.toString()] = true;
      });
  }
  Object.getOwnPropertyNames(global).forEach(function (name) {
    if (!/^[A-Z]/.test(name)) return;
    var value = global[name];
    if (Object(value) !== value) return;
    add(name + '.', value);
    if (Object(value.prototype) === value.prototype) add(name + '.prototype.', value.prototype);
  });
  add('', global);
  // A worker inherits these, and PhantomJS does not list them.
  ['fetch', 'addEventListener', 'removeEventListener'].forEach(function (name) {
    if (name in global) names[name] = true;
  });
  return Object.keys(names);
}

/** Runs the uses that have no prefix, or one of `groups`. Calls `report` with what each gave, and should give. */
function runUses(global, server, groups, report) {
  var results = {};
  var uses = defineUses(global, server).filter(function (use) {
    var prefix = /^(\S+):/.exec(use.name);
    return !prefix || groups.indexOf(prefix[1]) >= 0;
  });
  (function runNext() {
    var use = uses.shift();
    if (!use) return report(results);
    function done(result) {
      results[use.name] = { expected: use.expected, actual: String(result) };
      setTimeout(runNext, 0);
    }
    try {
      if (use.observe.length > 0) use.observe(done);
      else done(use.observe());
    } catch (error) {
      done('throws ' + error);
    }
  })();
}

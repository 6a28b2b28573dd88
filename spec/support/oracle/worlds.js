// The places where a program can run.
/* exported domWorld, libraryWorld */
function hierarchyError() {
  return Object.defineProperty(new Error('refused'), 'name', { value: 'HierarchyRequestError' });
}

/** Real elements. Slots are assigned by hand, as ours are. */
function domWorld() {
  function assignedTo(slot) {
    return slot.assigned || [];
  }
  return {
    createNode: function (kind) {
      return document.createElement(kind === 'slot' ? 'slot' : 'div');
    },
    attachShadow: function (host, mode) {
      return host.attachShadow({ mode: mode, slotAssignment: 'manual' });
    },
    setParent: function (node, parent) {
      if (parent) parent.appendChild(node);
      else node.remove();
    },
    assignSlot: function (node, slot) {
      // The DOM accepts an assignment that has no effect. We refuse it.
      if (slot && (!node.parentNode || slot.getRootNode().host !== node.parentNode)) throw hierarchyError();
      [node.slotted, slot].filter(Boolean).forEach(function (changed) {
        changed.assigned = assignedTo(changed)
          .filter(function (other) {
            return other !== node;
          })
          .concat(changed === slot ? [node] : []);
        changed.assign.apply(changed, changed.assigned);
      });
      node.slotted = slot;
    },
    createEvent: function (init, related) {
      if (!related) return new Event(init.type, init);
      return new FocusEvent(init.type, {
        bubbles: init.bubbles,
        cancelable: init.cancelable,
        composed: init.composed,
        relatedTarget: related
      });
    },
    relatedTarget: function (event) {
      return event.relatedTarget || null;
    },
    createController: function () {
      return new AbortController();
    },
    onError: function (report) {
      window.onerror = function (_message, _file, _line, _column, error) {
        report(error);
        return true;
      };
    }
  };
}

/** Our targets. With `options.hooks` they are mixed-in objects that store their own parent. `options.Event` makes the events. */
function libraryWorld(library, options) {
  function Node() {
    if (options.hooks) this.parent = null;
    else {
      return Object.setPrototypeOf
        ? Object.setPrototypeOf(new library.EventTarget(), Node.prototype)
        : library.EventTarget.call(this);
    }
  }
  if (options.hooks) {
    library.mixinEventTarget(Node);
    Node.prototype[library.getTheParent] = function () {
      return this.parent;
    };
  } else {
    Node.prototype = Object.create(library.EventTarget.prototype);
  }
  library.defineEventAttribute(Node.prototype, 'select');
  library.defineEventAttribute(Node.prototype, 'change');

  return {
    createNode: function () {
      return new Node();
    },
    attachShadow: function (host, mode) {
      var root = library.attachShadow(host, new Node(), { mode: mode });
      root.host = host;
      return root;
    },
    setParent: function (node, parent) {
      if (!options.hooks) return library.setParent(node, parent);
      for (var above = parent; above; above = above.parent || above.host) {
        if (above === node) throw hierarchyError();
      }
      node.parent = parent;
    },
    assignSlot: library.assignSlot,
    createEvent: function (init, related) {
      var event = new (options.Event || library.Event)(init.type, init);
      if (related) library.setRelatedTarget(event, related);
      return event;
    },
    relatedTarget: library.getRelatedTarget,
    createController: function () {
      var signal = new library.EventTarget();
      signal.aborted = false;
      return {
        signal: signal,
        abort: function () {
          signal.aborted = true;
          signal.dispatchEvent(new library.Event('abort'));
        }
      };
    },
    onError: library.setErrorHandler
  };
}

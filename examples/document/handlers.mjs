// on<type> attributes whose source is in the markup, as in <button onclick="save()">, and window.onerror.
import { getEventAttributeValue, setEventAttributeValue } from 'event-target-tree';
import { ErrorEvent } from 'event-target-tree/web';

/** For each stub that is stored in place of a handler, the source that it stands for. */
const sources = new WeakMap();

/** What is left of a source that does not compile. Unlike null, an object keeps the handler's place among the listeners. */
const broken = {};

function compile(element, type, source) {
  const document = element.ownerDocument;
  try {
    // This throws for a source that is no function body by itself, even if it would fit between the braces below.
    new Function('event', source);
    const body = `with (window) with (document) with (element) return function on${type}(event) {\n${source}\n};`;
    return new Function('window', 'document', 'element', body)(document.defaultView, document, element);
  } catch (error) {
    // The stub goes first, in case a listener of the error reads the handler.
    setEventAttributeValue(element, type, broken);
    document.defaultView.reportError(error);
    return undefined;
  }
}

/** Returns the handler, which is compiled now if it has not been yet. */
function currentHandler(element, type) {
  const stored = getEventAttributeValue(element, type);
  if (!sources.has(stored)) return stored === broken ? null : stored;
  const handler = compile(element, type, sources.get(stored));
  if (handler) setEventAttributeValue(element, type, handler);
  return handler ?? null;
}

/** A dispatch never calls the attribute's getter, so it is given a stub that compiles the source and replaces itself. */
export function setHandlerSource(element, type, source) {
  const stub = (event) => currentHandler(element, type)?.call(element, event);
  sources.set(stub, source);
  setEventAttributeValue(element, type, stub);
}

/** As `defineEventAttribute`, for a handler that `setHandlerSource` may have set. */
export function defineCompiledHandler(prototype, type) {
  Object.defineProperty(prototype, `on${type}`, {
    get() {
      return currentHandler(this, type);
    },
    set(handler) {
      setEventAttributeValue(this, type, handler);
    },
  });
}

/** A window's `onerror` gets five arguments, and cancels the event by returning true. So a wrapper is what is stored. */
export function defineOnError(prototype) {
  Object.defineProperty(prototype, 'onerror', {
    get() {
      return getEventAttributeValue(this, 'error')?.handler ?? null;
    },
    set(handler) {
      function wrapper(event) {
        if (!(event instanceof ErrorEvent)) return handler.call(this, event);
        const { message, filename, lineno, colno, error } = event;
        // For the library, as for every other handler, it is false that cancels.
        return handler.call(this, message, filename, lineno, colno, error) !== true;
      }
      setEventAttributeValue(this, 'error', typeof handler === 'function' ? Object.assign(wrapper, { handler }) : null);
    },
  });
}

// As in version 5, `require()` and the script global give the constructor, which carries every export.
import * as exported from './index';

const { EventTarget } = exported;

// Rollup writes the namespace as a literal with `__proto__: null`, which an ES5 engine may take for an ordinary key.
for (const name of Object.keys(exported).filter((key) => key !== '__proto__')) {
  (EventTarget as unknown as Record<string, unknown>)[name] = exported[name as keyof typeof exported];
}

export default EventTarget;

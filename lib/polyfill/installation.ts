// One call of `install`: which names it may set, and which it has.
import { canReachGlobalObject } from '../host/globals';
import { requireObject } from '../webidl/conversions';
import { wrongType, wrongValue } from '../webidl/errors';

/** The names by which `install` and `except` know the members of `owner`, such as "AbortSignal.any". */
export function qualifiedNames(owner: string, members: readonly string[]): string[] {
  return members.map((member) => `${owner}.${member}`);
}

export function listenerMethodsOf(owner: string): string[] {
  return qualifiedNames(owner, ['addEventListener', 'removeEventListener']);
}

/** Whether `name` is `owner` itself, or a member of it at any depth. */
function isWithin(name: string, owner: string): boolean {
  return `${name}.`.indexOf(`${owner}.`) === 0;
}

function toExceptedNames(value: unknown, knownNames: string[]): string[] {
  if (value === undefined) return [];
  if (!Array.isArray(value)) wrongType('options.except', 'an array of names', value);
  for (const name of value as unknown[]) {
    const isKnown = typeof name === 'string' && knownNames.some((known) => isWithin(known, name));
    if (!isKnown) wrongValue('options.except', 'made of names that this install() can set, or their owners', name);
  }
  return value as string[];
}

export class Installation {
  /** The names that have been set, in order. */
  readonly names: string[] = [];
  private readonly excepted: string[];

  /** Throws, before anything has changed, if the options are wrong or nothing can be installed here. */
  constructor(options: { except?: unknown }, knownNames: string[]) {
    requireObject(options, 'options');
    this.excepted = toExceptedNames(options.except, knownNames);
    if (!canReachGlobalObject()) {
      throw new TypeError(
        'The polyfill cannot reach the global object: it is none of globalThis, self, window and global here. ' +
          'Import the classes from event-target-tree instead',
      );
    }
  }

  allows(name: string): boolean {
    return !this.excepted.some((owner) => isWithin(name, owner));
  }

  hasSet(name: string): boolean {
    return this.names.indexOf(name) >= 0;
  }

  /** Calls `change`, which sets all of `names`, unless one of them is to be left alone. */
  patch(names: string[], change: () => void): void {
    if (!names.every((name) => this.allows(name))) return;
    change();
    this.names.push(...names.filter((name) => !this.hasSet(name)));
  }
}

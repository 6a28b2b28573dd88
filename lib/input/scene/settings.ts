// A router's options, and the settings that they become once they are checked.
import { requireFunction, requireObject } from '../../webidl/conversions';
import { wrongType } from '../../webidl/errors';

/**
 * The options of an `InputRouter`. A distance is in the units of `clientX` and `clientY`, and each axis is compared
 * with it on its own.
 */
export interface InputRouterOptions<Node> {
  /** Says whether a target can have the focus at present. Without it, nothing is focusable. */
  isFocusable?: ((node: Node) => unknown) | undefined;
  /**
   * The longest time, in milliseconds, between the two presses of a double click or a double tap. The default is 500.
   */
  doubleClickTime?: number | undefined;
  /** How far apart the two presses of a mouse's or a pen's double click may be. The default is 4. */
  doubleClickDistance?: number | undefined;
  /**
   * How far a finger may move and still tap, and how far apart the two taps of a double tap may be. The default is 15.
   */
  tapDistance?: number | undefined;
  /** How far a pressed mouse or pen may move and still click. The default is `Infinity`, as in a browser. */
  clickDistance?: number | undefined;
}

/** @internal */
export interface Settings {
  readonly isFocusable: (target: object) => boolean;
  readonly doubleClickTime: number;
  readonly doubleClickDistance: number;
  readonly tapDistance: number;
  readonly clickDistance: number;
}

function toThreshold(value: unknown, name: string, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value !== 'number') wrongType(`options.${name}`, 'a number', value);
  if (isNaN(value) || value < 0) throw new RangeError(`"options.${name}" must be 0 or more (got ${value})`);
  return value;
}

/** @internal */
export function toSettings<Node>(options: InputRouterOptions<Node>): Settings {
  requireObject(options, 'options');
  const { isFocusable = (): boolean => false } = options;
  requireFunction(isFocusable, 'options.isFocusable');
  return {
    isFocusable: (target) => Boolean(isFocusable(target as Node)),
    doubleClickTime: toThreshold(options.doubleClickTime, 'doubleClickTime', 500),
    doubleClickDistance: toThreshold(options.doubleClickDistance, 'doubleClickDistance', 4),
    tapDistance: toThreshold(options.tapDistance, 'tapDistance', 15),
    clickDistance: toThreshold(options.clickDistance, 'clickDistance', Infinity),
  };
}

import { Event } from '../classes/event';

/** The event that `[getTheParent]` hooks are given when links are looked at outside a dispatch. */
export function createProbe(): Event {
  return new Event('', { bubbles: true, composed: true });
}

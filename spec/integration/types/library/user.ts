// A user of the library in main.ts, who sees only the declarations that were written for it.
import { EventTarget } from 'event-target-tree';
import { emit, on } from 'event-target-tree/helpers';
import { Job, Widget, anonymous, withName } from './main.js';

on(new Job(), 'press', (event) => event.detail.toFixed() + event.target.id.toFixed());
on(new anonymous.EventTarget(), 'press', (event) => event.detail.toFixed());
new (withName(EventTarget))().addEventListener('any', (event) => event.type);
on(new (withName(Widget))(), 'press', (event) => event.detail.toFixed());
// @ts-expect-error the payload is a number
emit(new anonymous.EventTarget(), 'press', 'one');
// @ts-expect-error a strict target has no such type
on(new anonymous.StrictEventTarget(), 'perss', () => {});

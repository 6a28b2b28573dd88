// Builds a small tree, dispatches an event at its leaf, and prints the event's path through it.
import { CustomEvent, EventTarget, setParent } from 'event-target-tree';
import { trace } from 'event-target-tree/helpers';

class Sprite extends EventTarget {
  constructor(name, parent = null) {
    super();
    this.name = name;
    setParent(this, parent);
  }
}

const stage = new Sprite('stage');
const party = new Sprite('party', stage);
const hero = new Sprite('hero', party);

stage.addEventListener('hit', function slowMotion() {}, { capture: true });
stage.addEventListener('hit', function shakeScreen() {});
hero.addEventListener('hit', function flinch() {});
party.addEventListener('hit', function shield(event) {
  event.preventDefault();
  event.stopPropagation();
});

console.log(String(trace(hero, new CustomEvent('hit', { detail: 12, bubbles: true, cancelable: true }))));

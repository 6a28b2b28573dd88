import { Widget, colors } from './widget.mjs';

/** It closes on Escape, and when a press or the focus goes anywhere but to it or to the widget that opens it. */
export class Popup extends Widget {
  constructor(name, rectangle, opener, input) {
    super(name, rectangle);
    const stage = (this.stage = opener.parent);
    for (const type of ['pointerdown', 'focusin']) {
      stage.addEventListener(type, ({ target }) => target === this || target === opener || this.remove());
    }
    // The tree hears no press outside the canvas, but such a press takes the focus from the scene.
    stage.addEventListener('sceneblur', () => this.remove());
    stage.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape' || !this.parent) return;
      this.remove();
      input.focus(opener);
    });
  }

  toggle() {
    if (this.parent) this.remove();
    else this.stage.append(this);
  }

  paint(context) {
    this.fill(context, colors.text);
    this.label(context, 'Click the box or Tab to it.', colors.paper, 20);
    this.label(context, 'Then the arrow keys move it.', colors.paper, 40);
  }
}

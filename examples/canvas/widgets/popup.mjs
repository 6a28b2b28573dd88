import { Widget, colors } from './widget.mjs';

/** It closes on Escape, and on a press anywhere else. */
export class Popup extends Widget {
  constructor(name, rectangle, stage) {
    super(name, rectangle);
    this.stage = stage;
    const closeUnlessInside = (event) => event.composedPath().includes(this) || this.remove();
    stage.addEventListener('pointerdown', closeUnlessInside, { capture: true });
    // The tree hears no press outside the canvas, but such a press takes the focus from the scene.
    stage.addEventListener('sceneblur', () => this.remove());
    stage.addEventListener('keydown', ({ key }) => key === 'Escape' && this.remove());
  }

  open() {
    if (!this.parent) this.stage.append(this);
  }

  paint(context) {
    this.fill(context, colors.text);
    this.label(context, 'Click the box or Tab to it.', colors.paper, 20);
    this.label(context, 'Then the arrow keys move it.', colors.paper, 40);
  }
}

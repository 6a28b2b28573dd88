import { startScene } from './scene.mjs';

// The first message brings the canvas. All the others are input.
onmessage = ({ data: { canvas, pixelRatio } }) => {
  const handle = startScene(canvas, pixelRatio, (report) => postMessage(report));
  onmessage = ({ data: raw }) => handle(raw);
};

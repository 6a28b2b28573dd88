// Real X input in three browsers: each scene once on real elements, and once on a canvas with the same tree.
import { expect } from 'chai';
import { differences } from './differences.mjs';
import { browsers } from './launchers.mjs';
import { scenes } from './scenes.mjs';
import { expectInOrder, play, stagePath, useBrowser } from './visit.mjs';

/**
 * Leaves out what a tree of elements cannot hear: the scene's focus, and the moves and the release of a press that has
 * left the root. A browser may repeat a move, so a repeat is left out too.
 */
function comparable(log) {
  let isInside = true;
  return log.filter((line, index) => {
    if (/^pointer(enter|leave) root/.test(line)) isInside = line.startsWith('pointerenter');
    if (!isInside && /^pointer(move|up) root/.test(line)) return false;
    return !line.startsWith('scene') && !(line.startsWith('pointermove') && line === log[index - 1]);
  });
}

/** What Chromium's elements heard in each scene. Chromium is the first browser. */
const reference = {};

for (const browser of browsers) {
  describe(`a canvas in ${browser}`, () => {
    const user = useBrowser(browser, stagePath);

    for (const [name, scene] of Object.entries(scenes)) {
      const reason = differences[browser]?.[name];
      it(reason ? `${name}: as on Chromium's elements, since here ${reason}` : `${name}: as on elements`, async () => {
        const onElements = comparable(await play(user, 'elements', scene.play));
        if (browser === 'Chromium') reference[name] = onElements;
        const onCanvas = await play(user, 'canvas', scene.play);
        if (reason) {
          expect(reference[name], "Chromium's run of this scene").to.be.an('array');
          expect(onElements, 'the listed difference is gone').to.not.deep.equal(reference[name]);
        }
        expect(comparable(onCanvas)).to.deep.equal(reason ? reference[name] : onElements);
        expectInOrder(onCanvas, scene.hears);
      });
    }
  });
}

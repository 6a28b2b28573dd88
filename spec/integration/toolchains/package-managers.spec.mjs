import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { scriptOutput } from '../../support/process.mjs';
import { abortProgram, createApp, recipe, shell, write } from './apps.mjs';
import { bundlers } from './bundlers.mjs';

describe('the override recipe', () => {
  const reinstall = { npm: 'npm ci', pnpm: 'pnpm install --frozen-lockfile', yarn: 'yarn install --frozen-lockfile' };
  for (const manager of Object.keys(reinstall)) {
    it(`takes under ${manager}, lasts through a clean install, and survives vite`, async () => {
      const app = createApp({ 'abort-controller': '3' }, manager);
      write(app, { 'app.mjs': abortProgram });
      expect(shell(app, recipe.check)).to.equal('false');
      shell(app, recipe.pack + recipe[manager]);
      expect(shell(app, recipe.check)).to.equal('true');
      shell(app, `rm -r node_modules && ${reinstall[manager]}`);
      expect(shell(app, 'node app.mjs')).to.equal('abort true');
      await bundlers['vite 7'](app, join(app, 'app.mjs'), join(app, 'out/app.js'));
      expect(scriptOutput(readFileSync(join(app, 'out/app.js'), 'utf8'))).to.equal('abort true');
    });
  }
});

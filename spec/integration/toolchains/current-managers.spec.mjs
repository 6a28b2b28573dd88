// The commands of the docs, with the package managers that a newcomer has.
import { symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { codeBlocks } from '../../support/docs.mjs';
import { createFolder } from '../../support/folders.mjs';
import { bunPath, nodePath } from '../../support/install.mjs';
import { tarball } from '../../support/packing.mjs';
import { output, root } from '../../support/process.mjs';
import { abortProgram, currentTools, env, recipe, treeProgram, write } from './apps.mjs';

const commandLines = ['README.md', 'docs/runtimes.md'].flatMap((page) => codeBlocks(page, 'sh').join('').split('\n'));

/** The line of the docs with which a manager installs from the place that `placeholder` matches. */
function installCommand(manager, placeholder, place) {
  const lines = commandLines.filter((line) => line.startsWith(`${manager} `) && line.match(placeholder));
  expect(lines).to.have.length(1);
  return lines[0].replace(placeholder, place);
}

describe('on Node 26', () => {
  let shell;
  before(() => {
    const bin = createFolder();
    // Without its install script, pnpm's own command would download this binary again.
    symlinkSync(join(currentTools, '@pnpm/exe.linux-x64/pnpm'), join(bin, 'pnpm'));
    symlinkSync(bunPath(), join(bin, 'bun'));
    // `npm run` passes its own settings on in variables, which a user's shell would not have.
    const userVariables = Object.entries(env).filter(([name]) => !/^(npm_(?!config_registry)|YARN_)/.test(name));
    const variables = {
      ...Object.fromEntries(userVariables),
      PATH: [bin, join(currentTools, '.bin'), dirname(nodePath(26)), process.env.PATH].join(delimiter),
      YARN_NPM_REGISTRY_SERVER: env.YARN_REGISTRY,
      YARN_GLOBAL_FOLDER: createFolder(),
      YARN_ENABLE_TELEMETRY: '0',
      BUN_INSTALL_CACHE_DIR: createFolder(),
      DO_NOT_TRACK: '1',
    };
    // Under CI=true, the managers refuse to change a lock file.
    for (const name of ['CI', 'GITHUB_ACTIONS']) delete variables[name];
    shell = (cwd, script) => output('bash', ['-ec', script], { cwd, env: variables });
  });

  const createEmptyApp = (dependencies = {}) =>
    createFolder({
      'package.json': { name: 'app', version: '1.0.0', private: true, type: 'module', dependencies },
      'tree.mjs': treeProgram.source,
      'abort.mjs': abortProgram,
    });
  const fromTarball = (manager) => installCommand(manager, /\/path\/to\/\S+\.tgz/g, tarball());

  const managers = {
    npm: { version: '12', override: recipe.npm, reinstall: 'npm ci' },
    pnpm: { version: '12', override: recipe.pnpm12, reinstall: 'pnpm install --frozen-lockfile' },
    yarn: { version: '4', override: recipe.yarn, reinstall: 'yarn install --immutable' },
    bun: { version: '1.5', override: recipe.bun, reinstall: 'bun install --frozen-lockfile' },
  };
  for (const [manager, { version, override, reinstall }] of Object.entries(managers)) {
    it(`${manager} ${version} installs the tarball, and takes the override, which lasts through a clean install`, () => {
      const app = createEmptyApp({ 'abort-controller': '3' });
      if (manager === 'yarn') write(app, { '.yarnrc.yml': 'nodeLinker: node-modules\n' });
      expect(shell(app, `${manager} --version`)).to.match(new RegExp(`^${version}\\.`));
      shell(app, fromTarball(manager));
      expect(shell(app, 'node tree.mjs')).to.equal(treeProgram.prints);

      expect(shell(app, recipe.check)).to.equal('false');
      shell(app, recipe.pack + override);
      expect(shell(app, recipe.check)).to.equal('true');
      shell(app, `rm -r node_modules && ${reinstall}`);
      expect(shell(app, 'node abort.mjs')).to.equal('abort true');
    });
  }

  it("yarn 4 installs the tarball for Plug'n'Play, which is its default", () => {
    const app = createEmptyApp();
    shell(app, fromTarball('yarn'));
    expect(shell(app, 'yarn node tree.mjs')).to.equal(treeProgram.prints);
  });

  for (const manager of ['npm', 'pnpm']) {
    it(`${manager} 12 installs what is committed from git, with the folders of the subpaths`, () => {
      const app = createEmptyApp();
      shell(app, installCommand(manager, /file:\/\/\/path\/to\/clone/g, pathToFileURL(resolve(root)).href));
      expect(shell(app, 'node tree.mjs')).to.equal(treeProgram.prints);
      expect(shell(app, 'ls node_modules/event-target-tree/polyfill/web')).to.include('package.json');
    });
  }
});

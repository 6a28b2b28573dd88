// An X display of its own, with a window manager, and the programs that run on it.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createFolder } from '../../support/folders.mjs';

const patience = 30000;

/** Returns the first truthy result of `check`. `what` is for the error, and may be a function. */
export async function until(what, check) {
  for (const start = Date.now(); Date.now() - start < patience; await sleep(10)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Waited in vain for ${typeof what === 'function' ? what() : what}`);
}

export class Desktop {
  #programs = [];
  #env = {
    PATH: process.env.PATH,
    HOME: createFolder(),
    LANG: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  #killAll = () => this.#programs.forEach(killGroup);

  async open() {
    // This runs before the folders of the programs are removed.
    process.prependListener('exit', this.#killAll);
    const flags = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1400x900x24'];
    const server = this.start('Xvfb', flags, ['ignore', 'pipe', 'ignore']);
    this.#env.DISPLAY = `:${String((await once(server.stdout, 'data'))[0]).trim()}`;
    // This layout has dead keys.
    await this.run('setxkbmap', 'us', 'intl');
    this.start('openbox', []);
    await until('the window manager', () => this.xdotool('get_num_desktops').catch(() => false));
  }

  async close() {
    process.off('exit', this.#killAll);
    for (const program of this.#programs.reverse()) {
      const isRunning = program.exitCode === null && program.signalCode === null;
      killGroup(program);
      if (isRunning) await once(program, 'exit');
    }
  }

  /** Starts a program, which runs until the desktop is closed. */
  start(command, args, stdio = 'ignore') {
    const program = spawn(command, args, { env: this.#env, stdio, detached: true });
    this.#programs.push(program);
    return program;
  }

  async run(command, ...args) {
    const { stdout } = await promisify(execFile)(command, args.map(String), { env: this.#env, timeout: patience });
    return stdout.trim();
  }

  xdotool(...args) {
    return this.run('xdotool', ...args);
  }

  /** The ids of the visible windows whose title matches. Menus are windows too. */
  async windows(title = '') {
    const ids = await this.xdotool('search', '--onlyvisible', '--name', title).catch(() => '');
    return ids.split('\n').filter(Boolean);
  }

  findWindow(title) {
    return until(`the window "${title}"`, async () => (await this.windows(title))[0]);
  }

  async copy(text) {
    this.start('xclip', ['-quiet', '-selection', 'clipboard'], ['pipe', 'ignore', 'ignore']).stdin.end(text);
    const paste = () => this.run('xclip', '-out', '-selection', 'clipboard').catch(() => '');
    await until('the clipboard', async () => (await paste()) === text);
  }
}

/** A browser is several processes. X needs the gentler signal, to remove its lock file. */
function killGroup({ pid, spawnfile }) {
  try {
    process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

// The terminal example, as `npm run terminal` starts it, in tmux's pseudo-terminal.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { codeBlocks } from '../../support/docs.mjs';
import { createFolder } from '../../support/folders.mjs';
import { installCommands } from '../../support/install.mjs';
import { output, root, run } from '../../support/process.mjs';

describe('the terminal example', () => {
  const socket = join(createFolder(), 'tmux');
  const tmux = (...args) => output('tmux', ['-S', socket, '-f', '/dev/null', ...args]);
  const screen = () => tmux('capture-pane', '-p');
  const type = (text) => tmux('send-keys', '-H', ...[...Buffer.from(text)].map((byte) => byte.toString(16)));
  const mouse = (code, x, y, end = 'M') => type(`\x1b[<${code};${x + 1};${y + 1}${end}`);
  const move = (x, y) => mouse(35, x, y);
  const click = (x, y) => [mouse(0, x, y), mouse(0, x, y, 'm')];

  async function shows(...texts) {
    for (let tries = 0; tries < 400 && !texts.every((text) => screen().includes(text)); tries++) await setTimeout(50);
    for (const text of texts) expect(screen()).to.include(text);
  }

  before(async () => {
    installCommands({ tmux: 'tmux' });
    tmux('new-session', '-d', '-x', '60', '-y', '16', '-c', root, 'npm run terminal; echo "ended with $?"; sleep 60');
    await shows('ready');
  });
  after(() => run('tmux', ['-S', socket, 'kill-server']));

  it('asks the terminal for every mouse move', () => {
    expect(tmux('display-message', '-p', '#{mouse_all_flag} #{mouse_sgr_flag}')).to.equal('1 1');
  });

  it('hovers over buttons', async () => {
    move(3, 9);
    await shows('[>Greet<]  [ Reset ]');
    move(14, 9);
    await shows('[ Greet ]  [>Reset<]');
    move(55, 14);
    await shows('[ Greet ]  [ Reset ]');
  });

  it('types into the field that was clicked, also a "q"', async () => {
    click(12, 2);
    type('quinny\x7f');
    await shows('quinn|___', 'name quinn');
  });

  it('drags the slider from anywhere, until the button is up', async () => {
    mouse(0, 11, 4);
    // Over a button, in two pieces, as a slow line would bring it.
    type('\x1b[<32;1');
    await shows('volume 2', 'quinn____');
    type('6;10M');
    await shows('======O---', 'volume 6', '[ Reset ]');
    mouse(0, 15, 9, 'm');
    move(16, 9);
    await shows('[>Reset<]', 'volume 6');
    mouse(64, 20, 4);
    type('\x1b[C');
    await shows('volume 8');
  });

  it('tabs to a button, and presses it with Enter, which gives the picture in the docs', async () => {
    type('\t\r');
    await shows('Hello, quinn');
    expect(screen()).to.equal(codeBlocks('docs/input.md', 'text')[0].trim());
  });

  it('keeps keys and clicks in the dialog', async () => {
    click(14, 9);
    await shows('Reset both?');
    click(3, 9);
    type('q\t\t\t\r');
    await shows('kept', 'quinn');
    type(' ');
    await shows('Reset both?');
    click(14, 6);
    await shows(' reset', 'O--------------------');
  });

  it('quits with "q", and gives the terminal back', async () => {
    type('q');
    await shows('ended with 0');
    expect(tmux('display-message', '-p', '#{mouse_all_flag} #{alternate_on}')).to.equal('0 0');
  });
});

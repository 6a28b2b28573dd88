// Reads a terminal's input: xterm's SGR mouse reports, and the commonest keys.
import type { KeyInput } from 'event-target-tree/input';

export type Report = { kind: 'key'; init: KeyInput } | { kind: 'move' | 'down' | 'up' | 'wheel'; init: MouseFields };

interface MouseFields {
  clientX: number;
  clientY: number;
  button: number;
  deltaY: number;
  shiftKey: boolean;
  ctrlKey: boolean;
}

const escape = '\x1b';

const keys: Record<string, KeyInput | undefined> = {
  '\r': { key: 'Enter' },
  '\t': { key: 'Tab' },
  '\x7f': { key: 'Backspace' },
  '\x03': { key: 'c', ctrlKey: true },
  [escape]: { key: 'Escape' },
  [`${escape}[Z`]: { key: 'Tab', shiftKey: true },
  [`${escape}[C`]: { key: 'ArrowRight' },
  [`${escape}[D`]: { key: 'ArrowLeft' },
};

const flag = { shift: 4, control: 16, motion: 32, wheel: 64 };

function readMouse(sequence: string): Report {
  const [code, column, row] = sequence.slice(3, -1).split(';').map(Number);
  const kind = code & flag.wheel ? 'wheel' : code & flag.motion ? 'move' : sequence.endsWith('M') ? 'down' : 'up';
  const modifiers = { shiftKey: !!(code & flag.shift), ctrlKey: !!(code & flag.control) };
  return {
    kind,
    init: { clientX: column - 1, clientY: row - 1, button: code & 3, deltaY: code & 1 ? 1 : -1, ...modifiers },
  };
}

/** Returns the reports in `text`, and its end if that is a sequence which has not come whole. */
export function parse(text: string): { reports: Report[]; rest: string } {
  const sequences = text.match(new RegExp(`${escape}\\[[0-?]*[@-~]?|[^]`, 'gu')) ?? [];
  const isCut = new RegExp(`${escape}\\[[0-?]*$`).test(text);
  const rest = (isCut && sequences.pop()) || '';
  const reports = sequences.flatMap((sequence): Report[] => {
    if (sequence.startsWith(`${escape}[<`)) return [readMouse(sequence)];
    const init = keys[sequence] ?? (sequence >= ' ' ? { key: sequence } : undefined);
    return init ? [{ kind: 'key', init }] : [];
  });
  return { reports, rest };
}

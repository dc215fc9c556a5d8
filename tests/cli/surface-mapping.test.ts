import { writeFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { freePort, Scratch } from '../support/processes';
import { surfaceRecords, variable, widget, wire } from '../support/surfaces';

let scratch: Scratch;
let file: string;

beforeEach(() => {
  scratch = new Scratch();
  file = scratch.path('surface.tactus');
  const records = surfaceRecords(
    widget('Vol', 'fader', [0, 0, 100, 400]),
    variable('Vol', 'x', { wires: [wire('osc'), wire('midi', { number: 7 })] }),
    variable('Vol', 'touch', { wires: [wire('keys')] }),
  );
  writeFileSync(file, JSON.stringify({ formatVersion: 1, kind: 'surface', title: 'Test', records }));
});
afterEach(() => scratch.dispose());

it('prints what a recorded touch sends [LEM-23] [LEM-25] [LEM-26]', async () => {
  const events = '0 osc screen /touch sii down 50 0\n20 osc screen /touch sii up 50 0';
  expect((await scratch.tactus(['replay', file, '-'], events)).stdout.trim().split('\n')).toEqual([
    '0 key os down Space',
    '0 osc 127.0.0.1:9000 /Vol/x f 1',
    '0 midi synth B0 07 7F',
    '20 key os up Space',
  ]);
});

it('runs a surface without its keys, and says how to allow them [LEM-26]', async () => {
  const running = await scratch.serve(['run', file, '--osc-port', await freePort(), '--port', await freePort()]);
  await expect.poll(() => running.stderr).toContain('stay off without --allow keys: Press the keys Space.');
});

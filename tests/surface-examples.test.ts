import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../src/lib/catalogue';
import { openFile } from '../src/lib/files/door';
import { ROOT } from './support/machine';
import { playRecords } from './support/surfaces';

function play(name: string) {
  const { file, report } = openFile(CATALOGUE, name, readFileSync(join(ROOT, 'examples', `${name}.tactus`)));
  const played = playRecords(file.records);
  const midi = () => played.sent().flatMap((line) => /^midi synth (.*)/.exec(line)?.[1] ?? []);
  /** All notes have ended, nothing was wrong, and nothing more happens. */
  function expectRest(before: string[]) {
    played.pass(3000);
    const last = new Map(
      [...before, ...midi()].filter((line) => /^[89]/.test(line)).map((line) => [line.slice(1, 5), line]),
    );
    expect([...last.values()].filter(isNoteOn)).toEqual([]);
    const heard = played.news.length;
    played.pass(5000);
    expect([report, played.notices, played.mirror.faults.value, played.sent(), played.news.length]).toEqual([
      [],
      [],
      [],
      [],
      heard,
    ]);
  }
  return { ...played, midi, expectRest };
}

const isNoteOn = (line: string) => line.startsWith('9') && !line.endsWith(' 00');

it('mixes a band by volume, mute and solo', () => {
  const { tap, tell, midi, sent, pass, expectRest, value } = play('channel-mixer');
  expect(midi()).toContain('B0 07 6C');
  tell({ type: 'set', object: 'Bass.Volume', variable: 'x', value: 1 });
  expect(sent()).toEqual(['midi synth B0 07 7F', expect.stringMatching('/Bass/Volume/x f 1$')]);
  tap('Bass.Mute');
  expect(midi()).toEqual(['B0 0B 00']);
  tap('Lead.Solo');
  expect(midi().sort()).toEqual(['B1', 'B2', 'B3', 'B5', 'B9'].map((status) => `${status} 0B 00`));
  tap('Bass.Pad');
  expect(midi()).toEqual(['90 2D 6E', '90 2D 00']);
  tap('Play');
  pass(2000);
  expect(value('Lead.Meter', 'value')).toBeGreaterThan(0);
  tap('Play');
  const lines = midi();
  expect(new Set(lines.filter(isNoteOn).map((line) => line[1])).size).toBe(7);
  expectRest(lines);
});

it('steps through its pattern in time, and plays what is painted', () => {
  const { tap, midi, pass, expectRest } = play('step-sequencer');
  tap('Play');
  expect(midi().filter(isNoteOn).sort()).toEqual(['90 39 7F', '90 3E 7F', '99 18 6E']);
  tap('Clear');
  tap('Notes', 1.5 / 16, 0.99);
  tap('Shift');
  // Four bars at 113 beats a minute.
  pass(8450);
  tap('Play');
  const lines = midi();
  expect(lines.filter((line) => isNoteOn(line) && line.startsWith('90'))).toEqual(Array(4).fill('90 4A 5D'));
  expectRest(lines);
});

it('plucks strings with a ball that flies on after the finger, until it comes to rest', () => {
  const { touch, midi, pass, expectRest } = play('bouncing-harp');
  touch('down', 'Balls', 0.14, 0.3);
  touch('move', 'Balls', 0.9, 0.5);
  pass(250);
  touch('up', 'Balls', 0.9, 0.5);
  const held = midi();
  pass(40_000);
  const free = midi();
  expect(held.find(isNoteOn)).toMatch(/^90 37/);
  expect(free.filter(isNoteOn).length).toBeGreaterThan(8);
  expectRest([...held, ...free]);
});

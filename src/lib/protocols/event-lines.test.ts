import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finishNow } from '../base/slices';
import { formatEventLine, readEventLines } from './event-lines';
import { messages } from './osc/testing/arbitraries';

const read = (source: string) => finishNow(readEventLines(source));
const tidy = (source: string) => read(source).map(formatEventLine);

it('reads back any OSC message on any port', () => {
  fc.assert(
    fc.property(messages, fc.string(), (message, port) => {
      const event = { time: 12.5, port, payload: { kind: 'osc' as const, message } };
      expect(read(formatEventLine(event))).toEqual([event]);
    }),
  );
});

it.each(['\n', '\r\n', '\r'])('reads lines as people type them, ending in %j', (end) => {
  const lines = [
    '# A title',
    '',
    '  20\tMIDI  “My Synth”  0xb0 7 2a  # volume',
    '   ',
    '1,5 Osc * /a ,fs 0,5 "#1"',
    '1e2 midi * 903C7F',
  ];
  expect(tidy(lines.join(end))).toEqual([
    '1.5 osc * /a fs 0.5 "#1"',
    '20 midi "My Synth" B0 07 2A',
    '100 midi * 90 3C 7F',
  ]);
});

it('follows each port’s byte stream across lines', () => {
  expect(tidy('0 midi a F0 01\n1 midi b 90 3C 7F 3D 7F\n2 midi a F7')).toEqual([
    '1 midi b 90 3C 7F',
    '1 midi b 90 3D 7F',
    '2 midi a F0 01 F7',
  ]);
});

it.each([
  ['soon midi * F8', 'line 2: "soon" is not a time'],
  ['-1 midi * F8', 'line 2: "-1" is not a time'],
  ['0 midi', 'line 2: An event is a time'],
  ['0 dmx * 1', 'line 2: "dmx" is not a kind of input'],
  ['0 midi * B0 G7 00', 'line 2: "G7" is not a hex byte'],
  ['0 midi * B0 07', 'line 2: The MIDI message B0 07 is incomplete'],
  ['0 osc * fader f 1', 'line 2: An OSC address starts with a slash'],
  ['0 osc * /a 0.5', 'line 2: "0" is not an OSC type tag'],
  ['0 osc * /a ff 1', 'line 2: The tags "ff" do not match'],
  ['0 osc * /a i 1.5', 'line 2: "1.5" is not a value of type i'],
  ['0 osc * /a [f 1', 'line 2: The brackets'],
  ['0 osc * /a s "open', 'line 2: The quote'],
])('names the line and the cause for %s', (line, message) => {
  expect(() => read(`# first\n${line}\n`)).toThrow(message);
});

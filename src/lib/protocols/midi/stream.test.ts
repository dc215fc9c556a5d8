import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromHex, toHex } from '../../base/hex';
import { midiMessage } from './messages';
import { MAX_SYSEX_BYTES, MidiStream, splitMessages } from './stream';

function read(...chunks: (string | Uint8Array)[]) {
  const result = { messages: [] as string[], faults: [] as string[] };
  const stream = new MidiStream(
    (bytes) => result.messages.push(toHex(bytes)),
    (fault) => result.faults.push(fault.en),
  );
  for (const chunk of chunks) stream.push(typeof chunk === 'string' ? fromHex(chunk.replaceAll(' ', ''))! : chunk);
  return result;
}

it('lets real-time bytes fall inside a message without disturbing it or running status', () => {
  expect(read('90 F8 3C FE 7F 3D F8 7F')).toEqual({ messages: ['F8', 'FE', '90 3C 7F', 'F8', '90 3D 7F'], faults: [] });
});

it('clears running status on a system common message', () => {
  expect(read('C0 01 F3 02 03')).toEqual({
    messages: ['C0 01', 'F3 02'],
    faults: ['MIDI byte 03 belongs to no message.'],
  });
});

it('joins SysEx across packets, also when F7 comes alone or behind a clock byte', () => {
  expect(read('F0 01', '02', 'F7', 'F0 03', 'F8 F7').messages).toEqual(['F0 01 02 F7', 'F8', 'F0 03 F7']);
});

it('recovers when F7 never comes, and bounds its buffer', () => {
  expect(read('F0 01 02', '90 3C 7F')).toEqual({
    messages: ['90 3C 7F'],
    faults: ['A SysEx message has no closing F7.'],
  });
  expect(read('F0', new Uint8Array(2 * MAX_SYSEX_BYTES), 'F7 C0 01')).toEqual({
    messages: ['C0 01'],
    faults: [expect.stringContaining('limit of 1 MiB')],
  });
});

const data = fc.nat(127);
const message = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(fc.constantFrom(0x80, 0x90, 0x90, 0xa5, 0xb0, 0xcf, 0xd1, 0xe0, 0xf1, 0xf2, 0xf3, 0xf6), data, data)
      .map((bytes) => midiMessage(...bytes)),
  },
  fc.array(data).map((body) => Uint8Array.of(0xf0, ...body, 0xf7)),
);

it('reads back any messages, with running status, clock bytes anywhere, and cut at any place', () => {
  fc.assert(
    fc.property(fc.array(message), fc.infiniteStream(fc.nat(5)), (messages, dice) => {
      const bytes = messages.flatMap((each, index) =>
        each[0]! < 0xf0 && each[0] === messages[index - 1]?.[0] ? [...each].slice(1) : [...each],
      );
      const chunks: number[][] = [[]];
      for (const byte of bytes) {
        const roll = dice.next().value;
        if (roll === 0) chunks.push([]);
        chunks.at(-1)!.push(...(roll === 1 ? [0xf8, byte] : [byte]));
      }
      const result = read(...chunks.map((chunk) => Uint8Array.from(chunk)));
      expect({ ...result, messages: result.messages.filter((hex) => hex !== 'F8') }).toEqual({
        messages: messages.map((each) => toHex(each)),
        faults: [],
      });
    }),
  );
});

it('gives only whole messages from any noise, and reads on after it', () => {
  fc.assert(
    fc.property(fc.uint8Array({ size: 'medium' }), (noise) => {
      const { messages } = read(noise, 'B0 07 40');
      expect(messages.at(-1)).toBe('B0 07 40');
      for (const hex of messages) expect(splitMessages(fromHex(hex.replaceAll(' ', ''))!)).toHaveLength(1);
    }),
  );
});

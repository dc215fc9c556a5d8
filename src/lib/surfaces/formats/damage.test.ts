import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  base64,
  bytesOf,
  jzml,
  midiMessage,
  node,
  oscMessage,
  readSurface,
  richSurface,
  tosc,
  touchosc,
  writeSurface,
} from '../../../../tests/support/surface-files';
import { surfaceRecords } from '../../../../tests/support/surfaces';
import { Problem } from '../../base/text';
import { CATALOGUE } from '../../catalogue';
import { importFile } from '../../files/door';
import { readZip, writeZip } from '../../files/zip';
import { MAX_OBJECTS } from './reading';
import { MAX_SURFACE_BYTES } from './unpack';

const text = (content: string) =>
  `<WINDOW class="Text" text="T" x="1" y="2" width="30" height="40" content="${content}">\n</WINDOW>\n`;
const faders = Array.from({ length: 200 }, (_, at) => node('FADER', `f${at * 7919}`, [at, 0, 50, 200])).join('');

it('reads other encodings and line ends [LEM-33]', async () => {
  const xml = jzml(text('Grüße €'));
  const wide = Buffer.from(`\ufeff${xml}`, 'utf16le');
  const western = Buffer.from(xml.replace('€', '\x80'), 'latin1');
  for (const content of [`\ufeff${xml}`, xml.replaceAll('\n', '\r\n'), wide, Buffer.from(wide).swap16(), western])
    expect((await readSurface(content)).object('T').widget.content).toBe('Grüße €');
  expect((await readSurface(western)).said).toEqual([expect.stringContaining('Windows-1252')]);
});

it('reads what a cut-off file still has, and says so [LEM-33] [LEM-34] [LEM-35]', async () => {
  const controls = Array.from(
    { length: 200 },
    (_, at) => `<control name="${base64(`c${at * 7919}`)}" x="${at}" type="push"></control>`,
  );
  for (const whole of [bytesOf(jzml(text('a').repeat(200))), touchosc(controls.join('')), tosc(faders)]) {
    const { counts, report } = await readSurface(whole.subarray(0, whole.length * 0.7));
    expect(counts.objects).toBeGreaterThan(50);
    expect(counts.objects).toBeLessThan(200);
    expect(report.some(({ isLoss, message }) => isLoss && message.en.includes('cut off'))).toBe(true);
  }
  await expect(readSurface('<JZML>\n<WINDOW class="Fa', 'a.jzml')).rejects.toThrow('a.jzml: It is damaged or cut off');
});

it('names the place of a value that cannot be used [LEM-33]', async () => {
  const { said, object } = await readSurface(
    jzml('<WINDOW class="Fader" text="F" x="far" cursor="9" tactus="{"></WINDOW>'),
  );
  expect([object('F').rect[0], said]).toEqual([
    0,
    [
      'F: What Tactus had added here is damaged, and was skipped.',
      'F: cursor cannot be "9". Its default is used.',
      'F: x cannot be "far". Its default is used.',
    ],
  ]);
});

it('refuses by name what passes a limit [LEM-33] [LEM-34] [LEM-35]', async () => {
  const huge = { name: 'a.jzml', size: MAX_SURFACE_BYTES + 1, read: async () => bytesOf(jzml('')) };
  await expect(importFile(CATALOGUE, huge)).rejects.toThrow('a.jzml: It is larger than the limit of 64 MiB.');
  const swollen = Buffer.alloc(MAX_SURFACE_BYTES + 1, ' ').fill('<lexml ', 0, 7);
  await expect(readSurface(deflateSync(swollen, { level: 1 }))).rejects.toThrow('It unpacks to more than 64 MiB.');
  const archive = Buffer.from(touchosc(''));
  archive.writeUInt32LE(MAX_SURFACE_BYTES + 1, archive.lastIndexOf('PK\x01\x02') + 24);
  await expect(readSurface(archive)).rejects.toThrow('It unpacks to more than 64 MiB.');
  await expect(readSurface(jzml('<WINDOW/>'.repeat(MAX_OBJECTS)))).rejects.toThrow('more than 20000 objects');
  await expect(readSurface(jzml('<WINDOW>'.repeat(50)))).rejects.toThrow('nested more than 48 deep');
  await expect(readSurface(tosc('<node><children>'.repeat(5000)))).rejects.toThrow('nested more than 64 deep');
});

it('gets through a file in which no value ever ends [LEM-33]', async () => {
  const { counts } = await readSurface(`<JZML><PROJECT/>${text('a')}${'<A b="c'.repeat(100_000)}`);
  expect(counts.objects).toBe(1);
});

it('opens or refuses a mutated file, and what opens plays and is written [LEM-33] [LEM-34] [LEM-35]', async () => {
  const { records, ...rich } = richSurface();
  const few = surfaceRecords(
    ...records.filter(({ id, owner }) => ['fader', 'switches', 'customButton'].includes(String(owner ?? id))),
  );
  const messages =
    oscMessage('x', ['VALUE x FLOAT']) +
    midiMessage('x', 'PITCHBEND', [0, 0, 0], ['INDEX', 'PROPERTY parent.tag', 'VALUE x']);
  const layout =
    '<control name="YQ==" x="1" w="99" type="multitoggle" number_x="3" number_y="2" scalet="1"><midi var="x2" type="1" channel="1" data1="3"/></control>';
  const samples: [Uint8Array, (bytes: Uint8Array) => Uint8Array][] = [
    [(await writeSurface({ ...rich, records: few })).bytes, (bytes) => bytes],
    [
      inflateSync(tosc(node('PAGER', 'p', [0, 0, 99, 99], { children: node('XY', 'a', [0, 0, 9, 9], { messages }) }))),
      (bytes) => deflateSync(bytes),
    ],
    [readZip(touchosc(layout, 'vertical')).get('index.xml')!, (bytes) => writeZip(new Map([['index.xml', bytes]]))],
  ];
  const insert = fc.constantFrom(
    '',
    '"',
    '<',
    '>',
    '&',
    '-',
    '9e99',
    '-1',
    ',',
    '\0',
    '{',
    '__proto__',
    '<WINDOW>',
    'null',
  );
  const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(4), insert), { minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.nat(2), mutations, async (which, changes) => {
      const [sample, pack] = samples[which]!;
      let xml = new TextDecoder().decode(sample);
      for (const [at, length, words] of changes)
        xml = xml.slice(0, at % xml.length) + words + xml.slice((at % xml.length) + length);
      const opened = await readSurface(pack(bytesOf(xml))).catch((error: unknown) => error as Problem);
      // The door names the file in any error, so a crash shows only in its words.
      if (opened instanceof Problem) return void expect(opened.message).toMatch(/^file: (It|Its) /);
      opened.play().frames(2);
      await writeSurface(opened.file);
    }),
    { seed: 33, numRuns: 60 },
  );
});

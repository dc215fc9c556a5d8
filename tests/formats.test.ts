import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { Problem } from '../src/lib/base/text';
import { CATALOGUE } from '../src/lib/catalogue';
import { blobId } from '../src/lib/files/blob-id';
import { openFile, saveFile } from '../src/lib/files/door';
import { migrate, type Migration } from '../src/lib/files/migrations';
import { documentJson, mapping, MIXER, osc } from './support/documents';
import { ROOT } from './support/machine';

const open = (content: string | Uint8Array) =>
  openFile(CATALOGUE, 'show.tactus', typeof content === 'string' ? Buffer.from(content) : content);
const resave = (content: string | Uint8Array) => Buffer.from(saveFile(CATALOGUE, 'out.TACTUS', open(content).file));
const mixer = readFileSync(MIXER, 'utf8');
const said = (content: string | Uint8Array) =>
  open(content).report.map(({ where, message }) => `${where}: ${message.en}`);

describe('a .tactus file', () => {
  it('is written the same whatever order it was read in', () => {
    const { records, ...rest } = JSON.parse(mixer);
    const shuffled = records.reverse().map((record: object) => Object.fromEntries(Object.entries(record).reverse()));
    expect(resave(JSON.stringify({ records: shuffled, ...rest })).toString()).toBe(mixer);
  });

  it('fits the published schema, which rejects a wrong value', () => {
    const validate = new Ajv({ strict: false }).compile(
      JSON.parse(readFileSync(join(ROOT, 'public/tactus.schema.json'), 'utf8')),
    );
    expect(validate(JSON.parse(mixer))).toBe(true);
    expect(validate(JSON.parse(mixer.replace('"channel": 1', '"channel": 17')))).toBe(false);
  });

  it('keeps unknown fields, kinds and records, and counts what it does not understand', () => {
    const given = {
      formatVersion: 1,
      kind: 'mappings',
      later: 1,
      records: [
        { id: 'x', type: 'hologram', depth: 3 },
        mapping(osc('/a'), { kind: 'laser', watts: 5 }, { colour: 'red' }),
      ],
    };
    expect(open(JSON.stringify(given)).counts).toMatchObject({ presets: 1, mappings: 1, unsupported: 1 });
    expect(JSON.parse(resave(JSON.stringify(given)).toString())).toMatchObject({
      later: 1,
      title: 'show',
      records: [{ depth: 3 }, { colour: 'red', targets: [{ kind: 'laser', watts: 5 }] }, {}, {}],
    });
  });

  it('with a wrong value names it, and switches that mapping off', () => {
    const json = documentJson([
      mapping(osc('/a'), { kind: 'cc', channel: 17 }, { id: 'm' }),
      mapping(osc('/b'), [], { id: 'm', preset: 'gone' }),
    ]);
    expect(said(json)).toEqual([
      expect.stringContaining('The id "m" is used twice'),
      'mapping "m".targets[0].channel: Expected a whole number from 1 to 16 but found 17. Using 1.',
      expect.stringContaining('It was switched off'),
      expect.stringContaining('Its preset "gone" does not exist'),
    ]);
    expect(
      open(json)
        .file.records.filter(({ type }) => type === 'mapping')
        .map(({ enabled }) => enabled),
    ).toEqual([false, true]);
  });

  it('is a zip when it has blobs, and says when one is missing', () => {
    const dump = Uint8Array.of(0xf0, 1, 0xf7);
    const json = documentJson([{ type: 'sysex', blob: blobId(dump) }]);
    const zip = saveFile(CATALOGUE, 'a.tactus', { ...open(json).file, blobs: new Map([[blobId(dump), dump]]) });
    expect([[...open(zip).file.blobs.values()], said(zip)]).toEqual([[dump], []]);
    expect(said(json)).toEqual([expect.stringContaining('This attachment is missing')]);
  });
});

describe('a file as people save it reads like a clean one', () => {
  const clean = mixer.replace('"Mixer"', '"Bühne €"');
  it.each<[string, Uint8Array | string]>([
    ['with a byte-order mark', `\ufeff${clean}`],
    ['as UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['as UTF-16 with no mark', Buffer.from(clean, 'utf16le')],
    ['as big-endian UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
    ['as Windows-1252', Buffer.from(clean.replace('€', '\x80'), 'latin1')],
    ['with Windows line ends and blank lines', `\r\n\r\n${clean.replaceAll('\n', '\r\n')}\x1a`],
    ['with a comment and a trailing comma', `// My show\n${clean.replace(/\]\n\}\n$/, '],\n}')}`],
    [
      'with kinds in another case',
      clean.replace('"mapping"', '" Mapping"').replace('"cc"', '"CC"').replace('"udp"', '"UDP"'),
    ],
    ['zipped inside a folder', zipSync({ 'show/document.json': Buffer.from(clean) })],
  ])('%s', (_, content) => {
    expect(resave(content).toString()).toBe(clean);
  });
});

describe('a file that cannot be read gets its name and the cause', () => {
  const bomb = zipSync({ 'document.json': Buffer.from(mixer) }, { level: 0 });
  new DataView(bomb.buffer).setUint32(Buffer.from(bomb).lastIndexOf('PK\x01\x02') + 24, 600 * 2 ** 20, true);

  it.each<[string, Uint8Array | string, string]>([
    ['empty', '', 'The file is empty'],
    ['of another kind', 'MThd', 'Its content is in no format that Tactus reads'],
    ['cut off', mixer.slice(0, 500), 'The file ends too early'],
    ['with a typing error', '{\n  "kind" "mappings"\n}', 'line 2, column 10: This is not valid JSON (colon expected)'],
    ['other JSON', '{"name": "x"}', '"formatVersion" is missing'],
    [
      'newer',
      '{"formatVersion": 99, "records": {}}',
      'It was saved by a newer Tactus (format version 99; this one reads up to 1)',
    ],
    [
      'of an unknown workspace',
      '{"formatVersion": 1, "kind": "opera", "records": []}',
      'cannot open documents of the kind "opera"',
    ],
    ['nested too deep', `{"a":${'['.repeat(100_000)}`, 'nested more than 64 levels'],
    ['a cut-off zip', zipSync({ 'document.json': Buffer.from(mixer) }).subarray(0, 200), 'The zip archive is damaged'],
    ['a zip bomb', bomb, 'It unpacks to more than 512 MiB'],
  ])('%s', (_, content, cause) => {
    expect(() => open(content)).toThrow(/^show\.tactus: /);
    expect(() => open(content)).toThrow(cause);
  });
});

it('opens a file with any value in any field, to a document that needs no further repair', () => {
  const paths = (value: unknown): string[][] =>
    typeof value === 'object'
      ? Object.entries(value!).flatMap(([key, inner]) => [[key], ...paths(inner).map((path) => [key, ...path])])
      : [];
  fc.assert(
    fc.property(fc.constantFrom(...paths(JSON.parse(mixer))), fc.jsonValue({ maxDepth: 1 }), (path, value) => {
      const json = JSON.parse(mixer);
      path.slice(0, -1).reduce((inner, key) => inner[key], json)[path.at(-1)!] = value;
      let saved: Buffer;
      try {
        saved = resave(JSON.stringify(json));
      } catch (error) {
        expect(error).toBeInstanceOf(Problem);
        return void expect((error as Error).message).toMatch(/is missing or is not|is not an object|cannot open|newer/);
      }
      expect(resave(saved).toString()).toBe(saved.toString());
    }),
  );
});

it('keeps the letters of a UTF-8 file that has one stray byte, and says so', () => {
  const bytes = Buffer.from(documentJson([], 'Größe ~')).map((byte) => (byte === 0x7e ? 0xff : byte));
  expect([open(bytes).file.title, said(bytes)]).toEqual(['Größe \ufffd', [expect.stringContaining('not valid UTF-8')]]);
});

it('runs the migrations from a document’s version on, in order', () => {
  const append =
    (mark: string): Migration =>
    (document) => ({ ...document, title: `${document.title}${mark}${document.formatVersion}` });
  const document = { formatVersion: 2, kind: 'mappings', title: '', records: [], extra: {} };
  expect(migrate(document, ['a', 'b', 'c'].map(append))).toMatchObject({ formatVersion: 4, title: 'b2c3' });
});

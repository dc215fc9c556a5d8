import { gzipSync } from 'node:zlib';
import { unzlibSync, Zip, ZipDeflate, zipSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DOT_PNG, notebookXml, pageXml, PLAIN, readXournal, writeXournal } from '../../../../tests/support/xournal';
import { Problem } from '../../base/text';
import { blobId } from '../../files/blob-id';
import { gunzip } from './container';
import { readNumbers } from './numbers';

const encode = (words: string) => new TextEncoder().encode(words);
const latin = (words: string) => new Uint8Array(Buffer.from(words, 'latin1'));
const read = (objects: string, root?: string) => readXournal(notebookXml(pageXml(objects), root));
const line = (content = '0 0 4 0 8 0', width = '2 1 3') =>
  `<stroke tool="pen" color="blue" width="${width}">${content}</stroke>`;
const note = (words: string) => `<text font="Serif Bold Italic" size="9" x="1" y="2" color="red">${words}</text>`;
const pixmap = (domain: string, name: string) =>
  pageXml('', `<background type="pixmap" domain="${domain}" filename="${name}"/>`);
const zipped = (xml: string, more = {}) =>
  zipSync({
    mimetype: encode(' application/xournal++ \n'),
    'META-INF/version': encode('current=4\nmin=4\n'),
    'content.xml': encode(xml),
    ...more,
  });

describe('reading', () => {
  it('takes a stroke’s nominal width, then one for each segment [XOJ-4]', async () => {
    const { objects, said } = await read(line());
    expect(objects).toMatchObject([{ points: [0, 0, 4, 0, 8, 0], color: '#3333cc', width: 2, widths: [1, 3] }]);
    expect(said).toEqual([]);
  });

  it('knows the containers and dialects by content, whatever the name [XOJ-8]', async () => {
    const xml = notebookXml(pageXml(line()));
    for (const bytes of [xml, gzipSync(xml), zipped(xml)])
      expect(await readXournal(bytes, 'a.csv')).toMatchObject({ format: 'xopp', counts: { points: 3 }, said: [] });
    expect((await read(line(), 'version="0.4.8"')).format).toBe('xoj');
  });

  it('opens files from before 0.4, with layers and objects from the bottom [XOJ-1]', async () => {
    const page = `<page width="10.5" height="20">${PLAIN}<layer/><layer>${line()}${note('a')}</layer></page>`;
    for (const header of [
      '<title>Xournal document</title><xournal version="0.3.3"/>',
      '<xournal version="0.1"/>',
      '',
    ]) {
      const { pages, objects, counts, said } = await readXournal(`<?xml version="1.0"?>\n${header}${page}${page}`);
      expect([pages[1]!.width, counts.layers, said]).toEqual([10.5, 4, []]);
      expect(objects.map(({ type }) => type)).toEqual(['stroke', 'text', 'stroke', 'text']);
    }
  });

  it('takes MrWriter’s pressures [XOJ-8]', async () => {
    const stroke =
      '<stroke tool="pen" color="#000000ff" width="2" style="solid" pressures="1 3 3">0 0 4 0 8 0</stroke>';
    const { objects, said } = await readXournal(`<MrWriter version="0.0.3">${pageXml(stroke)}</MrWriter>`, 'a.moj');
    expect([objects, said]).toMatchObject([[{ width: 2, widths: [1, 3] }], []]);
  });

  it('gives four names one colour as paper and another as ink [XOJ-2]', async () => {
    const pageIn = (color: string) => pageXml(line().replace('blue', color), PLAIN.replace('white', color));
    const { pages, objects } = await readXournal(
      notebookXml(['blue', 'green', 'orange', 'yellow'].map(pageIn).join('')),
    );
    expect(pages.map(({ color }) => color)).toEqual(['#a0e8ff', '#80ffc0', '#ffc080', '#ffff80']);
    expect(objects.map(({ color }) => color)).toEqual(['#3333cc', '#008000', '#ff8000', '#ffff00']);
  });

  it('reads decimal commas, and any white space between numbers [XOJ-4]', async () => {
    const xml = notebookXml(pageXml(line('\r\n0,5\t1e1\u00a0 -4,25\n+0 \n', '1,5')).replace('200', '200,5'));
    const { pages, objects, said } = await readXournal(xml);
    expect([pages[0]!.width, objects[0]!.points, objects[0]!.width, said]).toEqual([
      200.5,
      [0.5, 10, -4.25, 0],
      1.5,
      [],
    ]);
  });

  it('reads each number as the language does', () => {
    const written = fc.tuple(fc.double({ min: -1e6, max: 1e6, noNaN: true }), fc.nat(17)).map(([n, d]) => n.toFixed(d));
    fc.assert(
      fc.property(written, (words) => void expect(readNumbers(words)).toEqual([Number(words) || 0])),
      { seed: 1, numRuns: 500 },
    );
  });

  it('reads other encodings, declared or not [XOJ-6]', async () => {
    const xml = notebookXml(pageXml(note('Grüße')));
    const greek = xml.replace('standalone="no"', 'encoding="ISO-8859-7"').replace('Grüße', 'áâ');
    const all = [`\ufeff${xml}`, Buffer.from(`\ufeff${xml}`, 'utf16le'), gzipSync(latin(xml)), latin(greek)];
    const opened = await Promise.all(all.map((each) => readXournal(each)));
    expect(opened.map(({ objects }) => objects[0]!.text)).toEqual(['Grüße', 'Grüße', 'Grüße', 'αβ']);
    expect(opened[2]!.said).toEqual([expect.stringContaining('Windows-1252')]);
    const stray = Buffer.from(xml.replace('Grüße', 'Grüße?'));
    stray[stray.indexOf('e?') + 1] = 0xff;
    expect([opened[2]!.lost, (await readXournal(stray)).lost]).toEqual([
      [],
      [expect.stringContaining('not valid UTF-8')],
    ]);
  });

  it('reads times in the form that is no XML, and as an element [XOJ-5]', async () => {
    for (const times of ['\n<time = 120 8 9/>\n', '<time=120 8,0 9 />', '<time>120 8 9</time>']) {
      const { objects, said } = await read(line(`0 0 4 0 8 0${times}`));
      expect([objects[0]!.times, said]).toEqual([[120, 8, 9], []]);
    }
    expect((await read(line('0 0 4 0 8 0<time = 1/>'))).lost).toEqual([expect.stringContaining('times')]);
  });

  it('counts ts in seconds before version 4, also in a timestamp element [XOJ-8]', async () => {
    const linked = line().replace('tool', 'fn="a.ogg" ts="12" tool');
    expect((await read(linked, 'fileversion="3"')).objects[0]!.recordedAt).toBe(12_000);
    expect((await read(linked)).objects[0]!.recordedAt).toBe(12);
    const { objects, contents } = await read(`<timestamp ts="2" fn="a.ogg"/>${line()}${line()}`, 'version="0.4"');
    expect(objects.map(({ recordedAt }) => recordedAt)).toEqual([2000, 0]);
    expect(contents.get(objects[0]!.recording as string)).toMatchObject({ name: 'a.ogg', blob: '' });
  });

  it('drops segments with no width, and keeps the moment of each point [XOJ-8]', async () => {
    const { objects, lost } = await read(line('0 0 1 0 2 0 3 0 4 0<time = 10 1 2 3 4/>', '1 1 nan -1 2 7 7'));
    expect(objects).toMatchObject([
      { points: [0, 0, 1, 0], widths: [1], times: [10, 1] },
      { points: [3, 0, 4, 0], widths: [2], times: [5, 4] },
    ]);
    expect(lost).toEqual([]);
  });

  it('finds attached, cloned and linked backgrounds, and keeps the path of a missing one [XOJ-3]', async () => {
    const backgrounds = [pixmap('attach', 'bg_1.png'), pixmap('clone', '1'), pixmap('absolute', 'C:\\old\\moved.png')];
    const xml = notebookXml(pageXml() + backgrounds.join('') + pixmap('absolute', 'secret.txt'));
    const folder = new Map([
      ['file.xoj.bg_1.png', DOT_PNG],
      ['moved.png', DOT_PNG],
      ['secret.txt', encode('no picture')],
    ]);
    const { pages, file, said, lost } = await readXournal(xml, 'notes/file.xoj', folder);
    const id = blobId(DOT_PNG);
    expect(pages.map(({ picture }) => picture)).toEqual(['', id, id, id, '']);
    expect([pages[4]!.picturePath, [...file.blobs.keys()], lost]).toEqual(['secret.txt', [id], []]);
    expect(said).toEqual([expect.stringMatching(/^page 5: .*"secret.txt" is not at hand.*another kind/)]);
  });

  it('makes PNG of the backgrounds that browsers do not know [XOJ-3]', async () => {
    const pcx = new Uint8Array(128 + 9);
    pcx.set([10, 5, 1, 8, 0, 0, 0, 0, 1, 0, 0, 0]);
    pcx.set([3, 2], 65);
    pcx.set([0xc1, 255, 0, 0xc2, 0, 0, 0xc1, 255], 128);
    const [redAndBlue, blackAndWhite] = [
      [0, 255, 0, 0, 0, 0, 255],
      [0, 0, 0, 0, 255, 255, 255],
    ];
    for (const [bytes, row] of [
      [pcx, redAndBlue],
      [latin('P6\n# 9\n2 1\n255\n\xff\0\0\0\0\xff'), redAndBlue],
      [latin('P3 2 1 7 7 0 0 0 0 7'), redAndBlue],
      [latin('P4 2 1 \x80'), blackAndWhite],
      [latin('P1 2 1 10'), blackAndWhite],
    ] as const) {
      const { file } = await readXournal(notebookXml(pixmap('absolute', 'a')), 'f.xoj', new Map([['a', bytes]]));
      expect([...unzlibSync([...file.blobs.values()][0]!.subarray(41, -16))]).toEqual(row);
    }
  });
});

describe('a faulty file', () => {
  const xml = notebookXml(pageXml(line() + note('one')) + pageXml(line('10 10 20 20 30 3055', '1')) + pageXml());

  it('gives all before the cut, and lists what was lost [XOJ-8]', async () => {
    const { counts, objects, lost } = await readXournal(xml.slice(0, xml.indexOf('55')));
    expect([counts.pages, objects.at(-1)!.points]).toEqual([2, [10, 10, 20, 20]]);
    expect(lost).toContain('page 2: A <stroke> is not complete. The rest of it is lost.');
    expect(lost).toContain('file: It ends too early. Any pages after page 2 are lost.');
  });

  it('gives what a cut-off gzip or zip holds [XOJ-8]', async () => {
    const strokes = Array.from({ length: 900 }, (_, at) => line(`${at} ${(at * 7919) % 1009} ${at * at} 1`, '1'));
    const long = notebookXml(pageXml(strokes.join('')));
    const pieces: Uint8Array[] = [];
    const stream = new Zip((_error, piece) => pieces.push(piece));
    for (const [name, words] of Object.entries({ 'META-INF/version': 'current=4', 'content.xml': long })) {
      const entry = new ZipDeflate(name);
      stream.add(entry);
      entry.push(encode(words), true);
    }
    for (const whole of [gzipSync(long), zipped(long), Buffer.concat(pieces)]) {
      const { counts, lost } = await readXournal(whole.subarray(0, whole.length >> 1));
      expect(counts.strokes).toBeGreaterThan(350);
      expect(lost[0]).toContain('cut off or damaged');
    }
  });

  it('goes on after damage, and says where that was [XOJ-8]', async () => {
    const { counts, lost } = await readXournal(xml.replace('<stroke tool', '<stroke to"ol').replace('</page>', ''));
    expect(counts).toMatchObject({ pages: 3, strokes: 1, texts: 1 });
    expect(lost.join('\n')).toMatch(
      /page 1: A <page> is not complete[^]*line 4: Damaged markup was skipped: <stroke to"ol/,
    );
  });

  it('loses no page or object to an element that never ends', async () => {
    const { counts, lost } = await readXournal(xml.replace('</title>', '').replace('<layer>', '<layer><odd>'));
    expect([counts, lost]).toMatchObject([
      { pages: 3, strokes: 2, texts: 1 },
      ['page 1: A damaged <odd> was skipped.'],
    ]);
  });

  it('names the cause where nothing can be read', async () => {
    await expect(readXournal(gzipSync(xml).subarray(0, 30))).rejects.toThrow(
      'file.xopp: It is cut off or damaged before',
    );
    await expect(readXournal(notebookXml(''))).rejects.toThrow('no pages');
    await expect(readXournal(notebookXml('<a>'.repeat(100)))).rejects.toThrow('nested more than 64');
  });

  it('refuses an archive that unpacks to too much', async () => {
    const boasting = Buffer.from(zipped(xml));
    boasting.writeUInt32LE(2 ** 30, boasting.lastIndexOf('content.xml') - 22);
    await expect(readXournal(boasting)).rejects.toThrow('It unpacks to more than 256 MiB');
    await expect(gunzip(gzipSync(new Uint8Array(2 << 20)), 1 << 20)).rejects.toThrow('more than 1 MiB');
  });

  it('never crashes on mutations, and what it gives can be saved and read whole', async () => {
    const image = `<image left="0" top="0" right="1" bottom="1">${Buffer.from(DOT_PNG).toString('base64')}</image>`;
    const rich = xml
      .replace('</layer>', `${image}<odd a="1"><b/></odd></layer>`)
      .replace('</xournal>', `${pixmap('clone', '0')}$&`);
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(12),
      fc.constantFrom('', '<', '>', '"', '&', '\0', '-', 'e99', '</', '<page>'),
    );
    const packs = [
      (bytes: Uint8Array) => bytes,
      gzipSync,
      (bytes: Uint8Array) => zipped(Buffer.from(bytes).toString()),
    ];
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1 }), fc.nat(4), async (edits, way) => {
      const mutate = (bytes: Uint8Array) =>
        edits.reduce((all, [place, gone, put]) => {
          const at = (place * 7919) % all.length;
          return Buffer.concat([all.subarray(0, at), encode(put), all.subarray(at + gone)]);
        }, bytes);
      const bytes = way < 3 ? mutate(encode(rich)) : mutate(packs[way - 2]!(encode(rich)));
      const opened = await readXournal(bytes).catch((error: unknown) => {
        expect(error).toBeInstanceOf(Problem);
        // A failure that was not foreseen has no translation.
        if (way < 3) expect((error as Problem).text.de).not.toBe((error as Problem).text.en);
      });
      if (opened?.file.kind !== 'notebook') return;
      const again = await readXournal((await writeXournal(opened.file)).bytes);
      expect([again.counts, again.lost]).toEqual([opened.counts, []]);
    });
    await fc.assert(property, { seed: 7, numRuns: 150, endOnFailure: true });
  });
});

import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { page, stroke } from '../../../../tests/support/notebooks';
import {
  DOT_PNG,
  type Folder,
  notebookXml,
  pageXml,
  readXournal,
  richNotebook,
  SOUND,
  writeXournal,
} from '../../../../tests/support/xournal';
import type { DocumentFile } from '../../files/document';
import { parseXml } from '../../files/xml';
import { Contents } from '../contents';
import { notebookFile } from '../document-kind';

const withLine = (...given: Parameters<typeof stroke>) => notebookFile('', [...page('A'), stroke(...given)]);
const opened = async (pages: string, name?: string, folder?: Folder) =>
  (await readXournal(notebookXml(pages), name, folder)).file;

/** All that a user could tell apart. */
function essence({ records, blobs }: DocumentFile): unknown {
  const contents = new Contents(records);
  const unseen = new Set(['id', 'order', 'page', 'layer', 'picturePath', 'pdfPath']);
  const all = [
    contents.notebook,
    contents.pages.value.map((each) => [
      each,
      contents.layersOf(each.id).map((layer) => [layer, contents.objectsOf(layer.id)]),
    ]),
    records.filter(({ type }) => type === 'recording'),
    [...blobs.keys()].sort(),
  ];
  const plain = (key: string, value: unknown): unknown =>
    typeof value === 'number'
      ? Math.round(value * 1e6) / 1e6
      : key === 'recording'
        ? contents.get(String(value))?.name
        : value;
  return JSON.parse(JSON.stringify(all, (key, value) => (unseen.has(key) ? undefined : plain(key, value))));
}

describe('.xopp', () => {
  it('gives back all of a notebook, as gzip with side files or as zip without [XOJ-8]', async () => {
    const [file, folder] = [await richNotebook(), new Map() as Folder];
    const beside = await writeXournal(file, 'a.xopp', folder);
    expect([...folder.keys()]).toEqual(['a.xopp.bg.pdf', 'a.xopp.bg_1.png', 'talk.ogg']);
    expect(parseXml(beside.xml).attributes.fileversion).toBe('5');
    expect(beside.xml).not.toContain('<time');
    expect(essence((await readXournal(beside.bytes, 'a.xopp', folder)).file)).toEqual(essence(file));

    const packed = await writeXournal(file);
    expect(Object.keys(unzipSync(packed.bytes))).toContain('attachments/bg.pdf');
    expect(essence((await readXournal(packed.bytes, 'renamed.xopp')).file)).toEqual(essence(file));
    expect(packed.warnings).toEqual([
      expect.stringContaining('stand upright'),
      expect.stringContaining('links'),
      expect.stringContaining('turned back'),
    ]);
  });

  it('keeps unknown attributes, values and elements in their places [XOJ-8]', async () => {
    const objects =
      '<stroke tool="brush" color="#000000ff" width="1" capStyle="round" wet="a&amp;b">0 0 1 1</stroke>\n' +
      '<sticker kind="star"><glow/>hi</sticker>\n<text font="Sans" size="1" x="0" y="0" color="#000000ff" lang="de">a</text>';
    const background = '<background type="solid" color="#ffffffff" style="hexagons" grain="2"/>';
    const pages = `<tags>x</tags>\n<page width="9" height="9" mood="ok">\n${background}\n<layer lock="1">\n${objects}\n</layer>\n<ruler/>\n</page>`;
    const { file, lost, pages: read } = await readXournal(notebookXml(pages, 'fileversion="4" owner="me"'));
    const { xml } = await writeXournal(file);
    expect([lost, read[0]!.ruling]).toEqual([[], 'plain']);
    expect(xml).toContain(pages);
    expect(xml).toContain('owner="me"');
  });

  it('keeps text exactly, and a formula’s line breaks [XOJ-6]', async () => {
    const text = '<text font="Serif Bold" size="9" x="1" y="2" color="#ff0000ff"> a&lt;b &amp; c\n\t\n</text>';
    const formula = '<teximage text="a&#10;&quot;b" left="0" top="0" right="1" bottom="1"></teximage>';
    const { file, objects } = await readXournal(notebookXml(pageXml(text + formula)));
    expect(objects).toMatchObject([{ text: ' a<b & c\n\t\n' }, { source: 'a\n"b' }]);
    expect((await writeXournal(file)).xml).toContain(`${text}\n${formula}`);
  });

  it('writes an image as PNG, whatever it was read as [XOJ-7]', async () => {
    const image = (data: string) => `<image left="1" top="2" right="11" bottom="22">${data}</image>`;
    const file = await opened(pageXml(image(`\n${btoa('GIF89a')}\n`)));
    expect(file.records.find(({ type }) => type === 'image')).toMatchObject({ matrix: [1, 0, 0, 1, 1, 2], height: 20 });
    const { xml } = await writeXournal(file, 'a.xopp', undefined, { toPng: async () => DOT_PNG });
    expect(xml).toContain(image(Buffer.from(DOT_PNG).toString('base64')));
    expect((await writeXournal(file)).warnings).toEqual([expect.stringContaining('could not be made PNG')]);
  });

  it('still refers to a side file that is not at hand, under any name [XOJ-3]', async () => {
    const pdf = (more: string) => pageXml('', `<background type="pdf" ${more}/>`);
    const file = await opened(pdf('domain="attach" filename="bg.pdf" pageno="2"') + pdf('pageno="1"'), 'a.xopp');
    const { xml } = await writeXournal(file, 'a.xopp');
    expect(xml).toContain('<background type="pdf" domain="attach" filename="bg.pdf" pageno="2"/>');
    expect(xml).toContain('<background type="pdf" pageno="1"/>');
    expect((await writeXournal(file, 'b.xopp')).xml).toContain('domain="absolute" filename="a.xopp.bg.pdf"');
  });

  it('attaches a linked picture only where its path would lead nowhere [XOJ-3]', async () => {
    const folder: Folder = new Map([['scan.png', DOT_PNG]]);
    const linked = pageXml('', '<background type="pixmap" domain="absolute" filename="scan.png"/>');
    const file = await opened(pageXml() + linked + linked, 'a.xoj', folder);
    expect((await writeXournal(file, 'b.xoj', folder)).xml).toContain('domain="absolute" filename="scan.png"');
    expect((await writeXournal(file, 'b.xoj', new Map())).xml).toMatch(
      /"attach" filename="bg_1.png"[^]*"clone" filename="1"/,
    );
  });

  it('lets no recording’s name choose a folder or replace a file', async () => {
    const linked = '<stroke tool="pen" color="red" width="1" fn="../.profile" ts="1">0 0 1 1</stroke>';
    const file = await opened(pageXml(linked), 'a.xopp', new Map([['../.profile', SOUND]]));
    const folder: Folder = new Map([['recording.ogg', DOT_PNG]]);
    expect((await writeXournal(file, 'a.xopp', folder)).xml).toContain('fn="recording-2.ogg"');
    expect([...folder]).toEqual([
      ['recording.ogg', DOT_PNG],
      ['recording-2.ogg', SOUND],
    ]);
  });
});

describe('.xoj', () => {
  it('rounds to hundredths, splits long segments and names colours [XOJ-4]', async () => {
    const { xml, warnings } = await writeXournal(withLine('s', [0, -0.001, 20, 0], { color: '#3333cc' }), 'a.xoj');
    expect(xml).toContain('color="blue" width="1.41">0.00 0.00 5.00 0.00 10.00 0.00 15.00 0.00 20.00 0.00</stroke>');
    expect(xml).toContain('<background type="solid" color="white" style="plain"/>');
    expect([warnings, (await readXournal(xml)).format]).toEqual([[], 'xoj']);
  });

  it('has times only in the timed export [XOJ-5]', async () => {
    const file = withLine('s', [0, 0, 4, 0, 14, 0], { times: [120, 8, 9], widths: [1, 3] });
    const [timed, plain] = [await writeXournal(file, 'a.timed.xoj'), await writeXournal(file, 'a.xoj')];
    expect(timed.xml).toContain('\n<time = 120 8 4.5 4.5/>\n</stroke>');
    expect((await readXournal(timed.bytes)).objects).toMatchObject([{ times: [120, 8, 4.5, 4.5], widths: [1, 3, 3] }]);
    expect([plain.xml.includes('time'), plain.warnings]).toEqual([false, ['Stroke times are left out (1).']]);
  });

  it('lists what it loses, and has nothing that Xournal would not know [XOJ-1]', async () => {
    const { xml, warnings } = await writeXournal(await richNotebook(), 'a.xoj', new Map(), {
      toPng: async () => DOT_PNG,
    });
    for (const loss of [
      'Fills',
      'ends',
      'Dashed',
      'Recordings',
      'Names',
      'Rulings',
      'Staves',
      'Formulas become images',
      'Links',
    ])
      expect(warnings.join('\n')).toContain(loss);
    expect(xml).not.toMatch(/tactus|teximage|<link|fill=|capStyle|config=|fn=| name=|staves|wrap=/);
    expect((await readXournal(xml)).counts).toMatchObject({ formulas: 0, images: 4, texts: 2 });
  });
});

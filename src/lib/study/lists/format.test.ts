import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { wordDeck } from '../../../../tests/support/decks';
import { CORPUS, ROOT } from '../../../../tests/support/machine';
import { skipWithout } from '../../../../tests/support/vitest';
import { byOrder } from '../../base/records';
import { CATALOGUE } from '../../catalogue';
import type { DocumentFile } from '../../files/document';
import { openFile, saveFile } from '../../files/door';
import { type CharacterSet, encodeText } from '../../files/encode-text';
import { ofKind } from '../document-kind';
import { type Note, noteRecord, type NoteType, noteTypeRecord } from '../records/notes';
import { listTaker } from './format';

const open = (content: string | Uint8Array) => openFile(CATALOGUE, 'words.txt', Buffer.from(content));
const notesOf = ({ records }: DocumentFile) => ofKind<Note>(records, noteRecord).sort(byOrder);
const typesOf = ({ records }: DocumentFile) => ofKind<NoteType>(records, noteTypeRecord);
const read = (content: string | Uint8Array) =>
  notesOf(open(content).file).map(({ values }) => values.join('|').replace(/\|+$/, ''));
const said = (content: string | Uint8Array) =>
  open(content).report.map(({ where, message }) => `${where}: ${message.en}`);
const sample = (name: string) => readFileSync(join(CORPUS, 'study/lists', name));
const contentOf = (file: DocumentFile) =>
  notesOf(file).map(({ values, tags, guid, lesson }) => [
    values,
    tags,
    guid,
    file.records.find(({ id }) => id === lesson)!.name,
  ]);

describe('the lists of the corpus', () => {
  it.for<[string, number, string]>([
    ['jlpt-n5.csv', 718, 'ああ|ああ|Ah!, Oh!'],
    ['semicolons.csv', 27, 'Wilkommen||Bienvenue'],
    ['spreadsheet-bom.csv', 140, 'anfangen||a începe||încep|începi'],
    ['anki-export.tsv', 423, 'dasay|die'],
    ['ragged.txt', 9, '食べる||to eat'],
    ['edict-euc-jp.txt', 12, '丸太|まるた|log'],
  ])('%s has %i notes, which survive a trip through CSV [STU-8] [NAT-5]', ([name, notes, first], { skip }) => {
    skipWithout(skip, 'corpus');
    const { counts, file } = open(sample(name));
    expect(counts).toMatchObject({ notes, cards: notes, noteTypes: 1 });
    expect(notesOf(file)[0]!.values.join('|').slice(0, first.length)).toBe(first);
    expect(contentOf(open(saveFile(CATALOGUE, 'out.csv', file)).file)).toEqual(contentOf(file));
  });

  it('keep their tags, identifiers, HTML and languages, and list their odd rows [STU-8]', ({ skip }) => {
    skipWithout(skip, 'corpus');
    const jlpt = open(sample('jlpt-n5.csv')).file;
    expect(notesOf(jlpt)[0]).toMatchObject({ guid: 'HI-.Ij?HS~', tags: ['JLPT', 'JLPT_4', 'JLPT_5', 'JLPT_N5'] });
    expect(typesOf(jlpt)[0]!.fields[0]).toMatchObject({ name: 'expression', role: 'entry', language: 'ja' });
    const anki = open(sample('anki-export.tsv')).file;
    expect(typesOf(anki)[0]).toMatchObject({ name: 'Thiguka word', style: 'template' });
    expect(notesOf(anki)[2]!.values).toContain('<img src="sun.jpg">');
    expect(said(sample('ragged.txt'))).toEqual([
      expect.stringMatching(/^line 1: .* is a comment/),
      expect.stringMatching(/^line 7: .* has 3 columns, where most rows have 2/),
      expect.stringMatching(/^line 8: .* has 1 column,/),
      expect.stringMatching(/^line 9: .* has no translation/),
      expect.stringMatching(/^line 10: .* has no entry/),
      expect.stringMatching(/^line 6: .* is a duplicate of line 3/),
    ]);
  });
});

describe('a word list', () => {
  it.each([
    ['commas despite colons', 'time,note\n9:00,wake up\n10:30,run', ['9:00||wake up', '10:30||run']],
    ['semicolons despite commas', 'Haus;house, home\nBaum;tree, beam\n', ['Haus||house, home', 'Baum||tree, beam']],
    ['bars and old line ends', 'un|one\rdeux|two, 2\r', ['un||one', 'deux||two, 2']],
    ['a mark and a quoted break', '\ufeffa,"b\r\n""c"""\r\nd,e', ['a||b\n"c"', 'd||e']],
    ['sep=', 'sep=|\r\na,b,c|d\r\ne,f,g|h', ['a,b,c||d', 'e,f,g||h']],
    ['Anki’s lines, padded', '#separator:Comma,,\n#tags column:3,,\na;1;2;3,b,x', ['a;1;2;3||b']],
    ['those lines saved with another separator', '#separator:tab;\na;b\nc;d', ['a||b', 'c||d']],
    ['named columns', '#separator:Semicolon\n#columns:Back;Front\none;un', ['un||one']],
    ['a title, blank rows and a header', 'My words;\n;\nFrench;English\nun;one\n\ndeux;two', ['un||one', 'deux||two']],
    ['a first row that only looks like a header', 'word,Wort\ntree,Baum', ['word||Wort', 'tree||Baum']],
    [
      'values that look like numbers',
      'agent,007\nhalf,1/2\nyes,TRUE\nbig,1e3',
      ['agent||007', 'half||1/2', 'yes||TRUE', 'big||1e3'],
    ],
    ['a stray quote', '"Hi" he said\ta\nb\t5"\nc\td', ['"Hi" he said||a', 'b||5"', 'c||d']],
    ['a gap at its very start', '{{c1::a}}\tb', ['{{c1::a}}|b']],
    ['a fence and a stray zero', '```csv\naaa;b\0\nc;d\n```\n', ['aaa||b', 'c||d']],
    ['a title that is set apart', 'Unit 1\n\na;b\nc;d', ['a||b', 'c||d']],
    ['readings', '女神\tめがみ\tgoddess', ['女神|めがみ|goddess']],
  ])('is read with %s [STU-8]', (_, content, notes) => expect(read(content)).toEqual(notes));

  it.each<[CharacterSet, string, string]>([
    ['windows-1252', 'Windows-1252', 'Größe;size\nélève;l’œuvre\n'],
    ['windows-1252', 'Windows-1252', 'coffee;café'],
    ['shift_jis', 'Shift-JIS', '食べる;to eat\n表;table\n'],
    ['shift_jis', 'Shift-JIS', '日本;Japan\n学校;school\n'],
    ['euc-jp', 'EUC-JP', '食べる;to eat\n学校;school\n'],
    ['euc-kr', 'CP949', '학교;school\n고양이;cat\n'],
    ['gbk', 'GBK', '学校;xuéxiào;school\n中文;zhōngwén;Chinese\n'],
    ['big5', 'Big5', '學校;school\n謝謝;thanks\n我們;we\n朋友;friend\n'],
    ['windows-1251', 'Windows-1251', 'дом;house\nсобака;dog\nмолоко;milk\nчеловек;person\nжизнь;life\n'],
    ['windows-1253', 'Windows-1253', 'θάλασσα;sea\nσκύλος;dog\nνερό;water\n'],
    ['windows-874', 'Windows-874', 'แมว;cat\nบ้าน;house\nโรงเรียน;school\n'],
  ])('in %s is recognised, and says so [STU-8]', (set, name, content) => {
    const { bytes } = encodeText(content, set);
    expect(read(bytes)).toEqual(read(content));
    expect(said(bytes)).toEqual([expect.stringContaining(`so it was read as ${name}`)]);
  });

  it('is read in UTF-16 with and without a mark, and names an encoding that it cannot tell [STU-8]', () => {
    const marked = Buffer.from('\ufeff猫\tcat\r\n', 'utf16le');
    for (const bytes of [marked, Buffer.from(marked).swap16()]) expect(read(bytes)).toEqual(['猫||cat']);
    expect(read(Buffer.from('cat\t猫', 'utf16le'))).toEqual(['cat||猫']);
    expect(said(encodeText('山;hill\n川;river', 'euc-jp').bytes)[0]).toMatch(/ambiguous.* as EUC-JP, but may be .*GBK/);
  });

  it('leaves out a Markdown fence, also one that stands alone, but not one within a cell [STU-8]', () => {
    for (const list of ['\n~~~ csv\nHund;dog\n~~~ \n', 'Hund;dog\n```']) expect(read(list)).toEqual(['Hund||dog']);
    expect(read('猫 [ねこ] /cat/\n犬 [いぬ] /dog/\n```')).toHaveLength(2);
    expect(read('Hund;dog\nZaun;"a\n```\nb"')[1]).toBe('Zaun||a\n```\nb');
  });

  it('gives lines their numbers past breaks and directives, and takes lessons, tags and gaps from Anki’s lines [STU-8]', () => {
    expect(said('#html:false\na,"b\nc"\n\nd,e\na,f\ng,h,i')).toEqual([
      expect.stringMatching(/^line 7: “g” has 3/),
      'line 6: “a” is a duplicate of line 2.',
    ]);
    const { file, counts } = open('#tags:geo\n#deck column:2\n{{c1::Bern}} < {{c2::Rome}}\tCapitals');
    expect(counts).toMatchObject({ notes: 1, cards: 2 });
    expect(contentOf(file)).toEqual([[['{{c1::Bern}} &#60; {{c2::Rome}}'], ['geo'], expect.any(String), 'Capitals']]);
  });

  it.each([
    ['prose', 'Dear Ann, thank you for the letter that came.\nIt was, as ever, a joy to read.\nYours\nBob'],
    ['one sentence', 'Hello, world'],
    ['source code', 'int a = 1;\nint b = 2;\nreturn f(a, b);\n'],
    ['numbers', 'x,y\n1,2.5\n2,3.5\n3,1e3'],
    ['XML', '<?xml version="1.0"?>\n<a b="1,2"/>\n<c d="3,4"/>'],
    ['XML with no declaration', '<JZML>\n<A b="1,2"/>\n<C d="3,4"/>\n<C d="5,6"/>'],
    ['measurements', 'length,width,kind\n5.1,3.5,setosa\n4.9,3.0,setosa'],
    ['a Markdown table', '# Keys\n\n| Key | Does |\n| --- | --- |\n| a | b |'],
    ['a JSON list', '["a","b"],\n["c","d"]'],
    ['binary data', 'a,b\n\x01\x02,\x03\nc,d'],
    ['the README', readFileSync(join(ROOT, 'README.md'), 'utf8')],
  ])('is not found in %s', async (_, content) => {
    expect(() => open(content)).toThrow('in no format that Tactus reads');
    expect(await listTaker(CATALOGUE.formats).claims(new File([content], 'file.txt'))).toBe(false);
  });

  it('goes to the wizard when dropped, unlike a document', async () => {
    const claims = (content: string | Uint8Array, name: string) =>
      listTaker(CATALOGUE.formats).claims(new File([content as BlobPart], name));
    expect(await claims('a;b\nc;d', 'x')).toBe(true);
    expect(await claims('a - b\nc - d', 'x.CSV')).toBe(true);
    expect(await claims(saveFile(CATALOGUE, 'x.tactus', wordDeck([['a|b']])), 'x.csv')).toBe(false);
  });

  it('is refused past its limits, and when it has no rows', () => {
    expect(() => open(`a\tb\n${'c\t'.repeat(300)}\nd\te`)).toThrow('Line 2 has more than 200 columns');
    expect(() => open('a,b\n'.repeat(500_001))).toThrow('more than 500000 lines');
    expect(() => openFile(CATALOGUE, 'a.csv', Buffer.from('a - b\nc - d'))).toThrow('No tab, comma');
    expect(() => open('#separator:tab\n')).toThrow('no rows of words');
  });
});

describe('a deck as CSV', () => {
  const piece = fc.constantFrom(
    '=',
    '+',
    '-',
    '@',
    "'",
    '"',
    ',',
    ';',
    '\t',
    '\r',
    '\n',
    ' ',
    '#',
    '--',
    'sep=',
    'a',
    '猫',
    '<b>',
    '\ufeff',
  );
  const value = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));

  it.each(['.csv', '.tsv'])('has no formula in any cell, and reads back unchanged from %s [NAT-5]', (extension) => {
    fc.assert(
      fc.property(fc.array(fc.tuple(value, value, value, value), { minLength: 2, maxLength: 2 }), (rows) => {
        const deck = wordDeck([['a'], ['b']]);
        const records = deck.records.map((each) =>
          each.type === 'note' ? { ...each, values: rows[Number(each.order) - 1], tags: ['=x', 'two words'] } : each,
        );
        const bytes = saveFile(CATALOGUE, `out${extension}`, { ...deck, records });
        const cells = Papa.parse<string[]>(new TextDecoder().decode(bytes), {
          newline: '\r\n',
          delimiter: extension === '.csv' ? ',' : '\t',
        }).data.flat();
        expect(cells.filter((cell) => /^([\t\r]|\s*[=+\-@])/.test(cell))).toEqual([]);
        expect(contentOf(open(bytes).file)).toEqual(contentOf({ ...deck, records }));
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('keeps note types apart, with their HTML and gaps [NAT-5]', () => {
    const { file } = open(
      '#html:true\n#notetype column:1\nBasic\t<b>a</b>\tb\nCloze\t{{c1::x}} {{c2::y}}\t\nPlain\tp\tq',
    );
    const again = open(saveFile(CATALOGUE, 'out.csv', file));
    expect(contentOf(again.file)).toEqual(
      contentOf(file).map(([values, ...rest]) => [(values as string[]).filter(Boolean), ...rest]),
    );
    expect(typesOf(again.file).map(({ name, style }) => `${name} ${style}`)).toEqual([
      'Basic template',
      'Cloze cloze',
      'Plain plain',
    ]);
    expect(again.counts.cards).toBe(4);
  });
});

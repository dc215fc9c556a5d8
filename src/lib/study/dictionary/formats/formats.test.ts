import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { CORPUS, lacking } from '../../../../../tests/support/machine';
import { finishNow } from '../../../base/slices';
import { encodeText } from '../../../files/encode-text';
import { parseEdictLine, partName } from '../edict';
import { pagesOf } from '../pages';
import { dictionaryTaker } from './detect';
import { type Answers, readDictionary } from './read';

const given = (name: string, content: string | Uint8Array) => ({ name, bytes: Buffer.from(content) });
const corpus = (path: string) => given(path.split('/')[1]!, readFileSync(`${CORPUS}/study/${path}`));
const claims = ({ name, bytes }: ReturnType<typeof given>) => dictionaryTaker.claims(new File([bytes], name));

function read(files: ReturnType<typeof given>[], answers?: Answers) {
  const reading = finishNow(readDictionary(files, answers));
  if (!('content' in reading)) throw new Error(JSON.stringify(reading));
  return { ...reading.content, skipped: reading.skipped, warnings: reading.warnings };
}

const tei = (body: string) => `<TEI><text><body>${body}</body></text></TEI>`;
const HEADER = '　？？？ /EDICT/Copyright/\n';
const GODDESS = '女神 [めがみ] /(n) goddess/female deity/(P)/\n';

describe('EDICT', () => {
  it('gives word, reading, meanings, part of speech and commonness [STZ-18]', () => {
    expect(parseEdictLine(GODDESS)).toEqual({
      word: '女神',
      reading: 'めがみ',
      variants: [],
      meanings: ['goddess', 'female deity'],
      parts: ['n'],
      isCommon: true,
    });
    expect(partName('n').en).toBe('noun');
    expect(parseEdictLine('止まる(P);留まる [とまる] /(v5r,vi) (1) (uk) to stop (moving)/EntL1310620X/')).toMatchObject(
      { variants: ['留まる'], meanings: ['(uk) to stop (moving)'], parts: ['v5r', 'vi'] },
    );
  });

  it('is claimed only when it has the header and is large', async () => {
    const many = GODDESS.repeat(12_000);
    expect(
      await Promise.all([HEADER + many, many, HEADER + GODDESS].map((content) => claims(given('edict', content)))),
    ).toEqual([true, false, false]);
  });

  it('is read from gzip, and names the lines that are none', () => {
    expect(read([given('edict.gz', gzipSync(`${HEADER}${GODDESS}oops\n`))])).toMatchObject({
      entries: 1,
      skipped: [3],
      about: 'EDICT\nCopyright',
    });
    expect(() => read([given('edict.gz', gzipSync(HEADER + GODDESS).subarray(0, 30))])).toThrow('cut off');
  });
});

describe('files as people save them', () => {
  it('reads EDICT in Shift-JIS, and loses only the line that has a stray byte [STZ-18]', () => {
    const inShiftJis = Buffer.from('\x94\x4c [\x82\xcb\x82\xb1] /cat/\n', 'latin1');
    expect(read([given('edict', inShiftJis)]).senses).toMatchObject([{ words: { ja: ['猫'] }, reading: 'ねこ' }]);
    const damaged = Buffer.concat([Buffer.from(GODDESS), Buffer.of(0xff), Buffer.from(GODDESS)]);
    expect(read([given('edict', damaged)])).toMatchObject({ senses: [{ words: { ja: ['女神'] } }], skipped: [2] });
  });

  it.each([
    ['quoted cells', '"eo"\t"de"\t"en"\n"hundo"\t"Hund"\t"dog"'],
    ['capitals', 'EO\tDE\tEN\nhundo\tHund\tdog'],
    ['a title', 'My words\t\t\n\neo\tde\ten\nhundo\tHund\tdog'],
    ['a column of notes', 'eo\tde\tNotes\ten\nhundo\tHund\tpet\tdog'],
  ])('reads a pivot table with %s [ERG-1]', (_, table) => {
    expect(read([given('mine.tsv', table)]).senses).toEqual([{ words: { eo: ['hundo'], de: ['Hund'], en: ['dog'] } }]);
  });

  it.each(['gbk', 'euc-kr', 'euc-jp'] as const)(
    'reads EDICT in %s, and names any but the usual encoding [STZ-18]',
    (set) => {
      const { bytes } = encodeText(`${GODDESS}電車 [でんしゃ] /train/\n友達 [ともだち] /friend/\n`, set);
      const { senses, warnings } = read([given('edict', bytes)]);
      expect(senses.map(({ words }) => words.ja![0])).toEqual(['女神', '電車', '友達']);
      const named = { gbk: ['GBK'], 'euc-kr': ['CP949'], 'euc-jp': [] }[set];
      expect(warnings.map(({ en }) => en)).toEqual(named.map((name) => expect.stringContaining(`read as ${name}`)));
    },
  );

  it.each([
    ['edict', GODDESS],
    ['cedict.u8', '書 书 [shu1] /book/\n'],
    ['mine.tsv', 'eo\tde\nhundo\tHund\n'],
    ['en.txt', 'cat\t/kæt/\n'],
    ['ces-eng.tei', `${tei('<entry><orth>a</orth><tr>and</tr></entry>')}\n`],
  ])('reads %s alike within a Markdown fence [ERG-1]', (name, content) => {
    expect(read([given(name, `\`\`\`text\n${content}\`\`\`\n`)])).toEqual(read([given(name, content)]));
  });

  it('keeps a row whole past line breaks in quoted cells, and past a stray quote [ERG-1]', () => {
    const table = 'eo\tde\ten\r\nhundo\t"Hund\nKöter"\t"dog\r\nhound"\r\ncolo\tZoll\t"\nkato\tKatze\tcat\na\tb\tc\td';
    expect(read([given('mine.tsv', table)])).toMatchObject({
      senses: [
        { words: { eo: ['hundo'], de: ['Hund', 'Köter'], en: ['dog', 'hound'] } },
        { words: { en: ['"'] } },
        { words: { en: ['cat'] } },
      ],
      skipped: [7],
    });
  });

  it('keeps a quoted tab in its cell, and reads IPA beside a further column [ERG-1] [ERG-9]', () => {
    expect(read([given('mine.tsv', 'eo\tde\ntuj\t"auf\tder Stelle"')]).senses[0]!.words.de).toEqual(['auf der Stelle']);
    expect(read([given('en.txt', 'cat\t/kæt/\tchecked')]).senses).toEqual([{ words: { en: ['cat'] }, reading: 'kæt' }]);
    expect(() => read([given('mine.tsv', '')])).toThrow('empty');
  });

  it('takes a spreadsheet’s quotes off a sentence, and leaves those of speech [STZ-18]', () => {
    const file = given('pairs.tsv', '"Sag ""ja"",\nbitte."\tSay yes.\nLos!\t"Go!"');
    expect(read([file], { languages: ['de', 'en'], kind: 'sentences' }).senses).toEqual([
      { words: { de: ['Sag "ja", bitte.'], en: ['Say yes.'] } },
      { words: { de: ['Los!'], en: ['"Go!"'] } },
    ]);
  });

  it('keeps a row whose first language has no word [ERG-1]', () => {
    expect(read([given('mine.tsv', 'de\teo\ten\n\thundo\tdog')])).toMatchObject({ entries: 1, skipped: [] });
  });

  it('says when it has guessed the encoding', () => {
    const { warnings } = read([given('mine.tsv', Buffer.from('eo\tde\nbela\tschön', 'latin1'))]);
    expect(warnings).toMatchObject([{ en: expect.stringContaining('Windows-1252') }]);
  });
});

describe('other formats', () => {
  it('gives CC-CEDICT’s lu:e4 its ü [ERG-9]', () => {
    expect(read([given('cedict.u8', '略 略 [lu:e4] /brief/\n')]).senses[0]!.reading).toBe('lüè');
  });

  it('reads TEI without its examples, and asks for languages that the name does not give', () => {
    const source = tei(
      '<entry><form><orth>dům</orth><pron>duːm</pron></form><sense><cit type="trans"><quote>house</quote></cit><cit type="example"><quote>můj dům</quote><cit type="trans"><quote>my house</quote></cit></cit></sense></entry>',
    );
    expect(read([given('ces-eng.tei', source)]).senses).toEqual([
      { words: { cs: ['dům'], en: ['house'] }, reading: 'duːm', parts: [] },
    ]);
    expect(finishNow(readDictionary([given('mine.xml', source)]))).toHaveProperty('asks');
    expect(() => read([given('ces-eng.tei', source.slice(0, 90))])).toThrow('damaged or cut off');
  });

  it('reads dictd from its two files', async () => {
    const articles = '00-database-short\n  Small\nhundo /ˈhundo/ <n>\n1. dog, hound\n2. cad\n';
    const twice = articles + articles.slice(26);
    const files = [
      given('freedict-epo-eng.index', '00databaseshort\tA\ta\nhundo\ta\tp\nhundo\tBD\tp\n'),
      given('freedict-epo-eng.dict.dz', gzipSync(twice)),
    ];
    expect(await Promise.all(files.map(claims))).toEqual([true, true]);
    expect(finishNow(readDictionary([files[0]!]))).toEqual({ waitsFor: '.dict.dz' });
    expect(read(files)).toMatchObject({
      title: { en: 'Small' },
      senses: [
        { words: { eo: ['hundo'], en: ['dog', 'hound'] }, reading: 'ˈhundo', parts: ['n'] },
        { words: { en: ['cad'] } },
      ],
    });
    expect(() => read([files[0]!, given('freedict-epo-eng.dict', articles.slice(0, 40))])).toThrow(
      'Line 2 of the index',
    );
  });

  it('reads CC-CEDICT, and refuses what is no dictionary', () => {
    expect(read([given('cedict.u8', '# CC-CEDICT\n書 书 [shu1] /book; letter/\n')]).senses).toMatchObject([
      { words: { zh: ['书'], en: ['book', 'letter'] }, reading: 'shū' },
    ]);
    expect(() => read([given('letter.txt', 'Dear all,\nhello')])).toThrow('no dictionary');
    expect(() => read([given('empty.tsv', 'eo\tde\n')])).toThrow('no entries');
  });

  it('cuts a document into pages at headings and length [ERG-11]', () => {
    const pages = pagesOf('Course', `Intro\n# One\n${'a'.repeat(1000)}\n\n${'b'.repeat(1000)}\n# Two\nEnd`);
    expect(pages.map(({ heading }) => heading)).toEqual(['Course', 'One', 'One (2)', 'Two']);
  });
});

describe.skipIf(lacking('corpus'))('the corpus', () => {
  it.each([
    ['ces-eng', 488, 493, 728],
    ['eng-dan', 411, 414, 427],
  ])('%s has its entries, senses and translations', async (name, ...counts) => {
    const file = corpus(`dictionaries/${name}.tei`);
    const { entries, senses, languages, about } = read([file]);
    expect([entries, senses.length, senses.flatMap(({ words }) => words[languages[1]!]).length]).toEqual(counts);
    expect(about).toContain('License');
    expect(await claims(file)).toBe(true);
  });

  it('the pivot table has its rows, and EDICT its entries', async () => {
    const { entries, senses, languages } = read([corpus('dictionaries/esperanto-pivot.tsv')]);
    expect([
      entries,
      ...languages.slice(1).map((tag) => senses.filter(({ words }) => words[tag]!.length > 0).length),
    ]).toEqual([2567, 2513, 2443, 2075, 2539, 2337]);
    expect(read([corpus('lists/edict-euc-jp.txt')])).toMatchObject({ entries: 12, skipped: [] });
    const lists = ['edict-euc-jp.txt', 'anki-export.tsv', 'ragged.txt', 'jlpt-n5.csv'].map((name) =>
      claims(corpus(`lists/${name}`)),
    );
    expect(await Promise.all(lists)).toEqual([false, false, false, false]);
  });
});

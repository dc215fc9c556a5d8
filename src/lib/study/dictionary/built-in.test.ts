import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { list, missed, newService, packs, pair, shown } from '../../../../tests/support/dictionaries';
import { Problem, text } from '../../base/text';
import type { Packs } from '../../files/packs';
import { readingOf } from './analyse';

describe('with nothing imported', () => {
  const service = newService();

  it('translates things and places, and offers what comes close [ERG-1]', async () => {
    expect(shown(await service.translate(pair('de', 'fr'), 'katze'))).toEqual(['cat: chat']);
    expect(shown(await service.translate(pair('de', 'en', 'eo'), 'Belgien'))).toEqual(['Belgujo: Belgium']);
    expect(await service.translate(pair('de', 'fr'), 'Belgique')).toMatchObject({
      isNear: true,
      lines: [{ word: 'Belgien' }],
    });
    expect(await service.translate(pair('fr', 'de'), 'elephant')).toMatchObject({
      isNear: true,
      lines: [{ word: 'éléphant' }],
    });
    await expect(service.translate(pair('en', 'en'), 'cat')).rejects.toThrow('Synonyms');
  });

  it('pages the matches of a pattern, with no limit [ERG-2]', async () => {
    const pages = await Promise.all([0, 3].map((page) => service.translate(pair('de', 'fr'), '*e', page)));
    expect(pages[0]!.words).toBeGreaterThan(200);
    const [first, fourth] = pages.map(({ lines }) => lines.map(({ word }) => word));
    expect(fourth!.filter((word) => !first!.includes(word)).length).toBeGreaterThanOrEqual(40);
    await expect(service.translate(pair('de', 'fr'), 'a*e')).rejects.toThrow('only at the start or the end');
  });

  it('looks up Japanese and Chinese by word, reading or meaning [STZ-18]', async () => {
    for (const typed of ['女神', 'めがみ', 'megami', 'メガミ', 'goddess'])
      expect((await service.lookUp('ja', typed))[0]).toMatchObject({ word: '女神', reading: 'めがみ', isCommon: true });
    for (const typed of ['中文', 'zhong1wen2', 'zhōng wén', 'zhongwen'])
      expect((await service.lookUp('zh', typed)).map(({ word }) => word)).toContain('中文');
  });

  it('finds words in kana alone, among the names of things or by a rare spelling with kanji [STZ-18]', async () => {
    for (const typed of ['アボカド', 'abokado', 'avocado'])
      expect((await service.lookUp('ja', typed))[0]).toMatchObject({ word: 'アボカド', meanings: ['avocado'] });
    expect((await service.lookUp('ja', 'コーヒー')).flatMap(({ meanings }) => meanings)).toContain('coffee');
    const [first] = await service.analyse('ja', 'ハンバーガーを食べる');
    expect(first!.entries).toMatchObject([{ meanings: ['hamburger'] }]);
  });

  it('analyses a text into words, inflected ones too [STZ-18]', async () => {
    const tokens = await service.analyse('ja', '私は本を読んでいます。猫が食べなかった');
    expect(tokens.flatMap(({ entries }) => entries[0]?.word ?? [])).toEqual(['私', '本', '読む', '猫', '食べる']);
    expect(tokens.map(readingOf).slice(-3)).toEqual(['ねこ', 'が', 'たべなかった']);
    expect((await service.analyse('zh', '学中文')).map(readingOf)).toEqual(['xué', 'Zhōng wén']);
  });

  it('gives all readings that may be the usual one, and the usual spelling [STZ-18]', async () => {
    const [year] = await service.lookUp('ja', 'ことし');
    expect([year!.word, year!.reading.split('／').sort(), year!.also]).toEqual(['今年', ['ことし', 'こんねん'], []]);
    expect((await service.lookUp('ja', '魚'))[0]!.reading).toMatch(/^さかな/);
    expect((await service.lookUp('ja', '目'))[0]).toMatchObject({ word: '目', reading: 'め' });
  });

  it('takes 今日は for a greeting only where nothing follows [STZ-18]', async () => {
    const tokens = await service.analyse('ja', '今日は！今日は猫');
    expect(tokens.map(({ text }) => text)).toEqual(['今日は', '！', '今日', 'は', '猫']);
  });

  it('reads the forms of 来る [STZ-18]', async () => {
    const tokens = await service.analyse('ja', '来ます、来ない、来れば、来ました');
    expect(tokens.map(readingOf).join('')).toBe('きます、こない、くれば、きました');
  });

  it('keeps a thing apart from the verb that English spells alike [ERG-1]', async () => {
    const bear = shown(await service.translate(pair('de', 'ja'), 'Bär')).join();
    expect([bear.includes('熊'), bear.includes('耐える')]).toEqual([true, false]);
    expect(shown(await service.translate(pair('ja', 'de'), '耐える'))).toContain('to bear: ');
    expect(shown(await service.translate(pair('en', 'ja'), 'bear')).join()).toContain('耐える');
  });

  it('shows results in pinyin, Kunrei, Latin letters or imported IPA [ERG-9]', async () => {
    expect(shown(await service.translate(pair('de', 'zh'), 'Katze', 0, 'pinyin'))[0]).toMatch(/^cat: māo/);
    expect(shown(await service.translate(pair('en', 'ja'), 'woman', 0, 'kunrei'))[0]).toContain('zyosei');
    expect(shown(await service.translate(pair('de', 'ru'), 'Katze', 0, 'latin'))).toEqual(['cat: koshka']);
    await service.import([new File(['cat\t/ˈkæt/\n'], 'en_US.txt')]);
    expect(shown(await service.translate(pair('de', 'en'), 'Katze', 0, 'ipa'))).toEqual(['cat: ˈkæt']);
  });

  it('finds imported example sentences [STZ-18]', async () => {
    const pairs = new File(['1\t猫が好き。\t2\tI like cats.\n3\t犬だ。\t4\tA dog.\n'], 'pairs.tsv');
    expect(await service.import([pairs])).toHaveProperty('asks');
    await service.import([pairs], { languages: ['ja', 'en'], kind: 'sentences' });
    await service.import([new File(['A: 食べた。\tI ate.#ID=1_2\nB: 食べる{食べた}\n'], 'examples.utf')]);
    expect(await service.sentences('ja', '猫')).toEqual([
      { text: '猫が好き。', translation: 'I like cats.', language: 'en' },
    ]);
    expect(await service.sentences('ja', '食べる')).toMatchObject([{ translation: 'I ate.' }]);
  });

  it('reports a language’s regions, family, character sets and sizes [ERG-11]', async () => {
    const { regions, family, fits, sources } = await service.report('ru');
    expect([regions[0], family]).toEqual(['RU', ['ine', 'sla', 'zle']]);
    expect(Object.fromEntries(fits)).toMatchObject({ 'utf-8': 'full', ibm437: 'none' });
    expect(sources[0]!.sizes.ru).toBeGreaterThan(1900);
  });

  it('works offline with what is kept, and says what is missing', async () => {
    await newService(packs, 'kept').keep('words-fr');
    const load: Packs['load'] = (name) =>
      list[name]!.file.startsWith('core-') ? packs.load(name) : Promise.reject(new Problem(text(name, name)));
    const offline = newService({ ...packs, load }, 'kept');
    expect(shown(await offline.translate(pair('fr', 'de'), 'chat'))).toEqual(['cat: Katze']);
    expect(shown(await offline.translate(pair('fr', 'it'), 'chat'))).toEqual(['cat: ']);
    expect(missed).toEqual(['words-it']);
  });
});

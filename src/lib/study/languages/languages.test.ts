import 'fake-indexeddb/auto';
import { beforeEach, describe, expect, it } from 'vitest';
import { openStore } from '../../store';
import { chartOf, codePointOf, keysOf } from './chart';
import { addLanguage, changeLanguage, fontRules, languageList, removeLanguage } from './languages';
import { letterName } from './letter-names';
import { type Script, SCRIPTS } from './scripts';
import { romaji, transliterate } from './transliteration';
import { erased, typeAll, typingIn } from './typing';
import { assignedKeys, assignKey, digraphSwitches, isInputOn, switchInput } from './typing-settings';

const { settings } = await openStore('languages');
const typed = (tag: string, keys: string) => typeAll(typingIn(settings, tag)!, keys);
const marked = (tag: string, letter: string, keys: string) =>
  [...keys].reduce<string | undefined>((before, key) => before && typingIn(settings, tag)!.mark!(before, key), letter);

beforeEach(() =>
  [languageList, assignedKeys, ...Object.values(digraphSwitches)].forEach((each) =>
    settings.set<unknown>(each, undefined),
  ),
);

describe('languages', () => {
  it('are added and removed, but for the five built in [STZ-16]', () => {
    addLanguage(settings, 'NLD');
    removeLanguage(settings, 'de');
    expect(settings.get(languageList).map(({ tag }) => tag)).toEqual([
      'en',
      'ja',
      'zh',
      'zh-Hant',
      'ko',
      'fr',
      'es',
      'it',
      'ru',
      'nl',
    ]);
    expect(() => removeLanguage(settings, 'ko')).toThrow('built-in');
    expect(() => addLanguage(settings, 'not a tag')).toThrow('no language tag');
  });

  it('have a font, which stays a name, and an input method [STZ-16]', () => {
    changeLanguage(settings, 'ja', { font: 'Kozuka"; } * { x, serif', input: 'system' });
    expect(fontRules(settings.get(languageList))).toBe(
      'body [lang]:lang(ja) { font-family: "Kozuka    x", serif, system-ui, sans-serif !important; }',
    );
    expect(typingIn(settings, 'ja-JP')).toBeUndefined();
  });

  it('give Taiwan’s Chinese the font and input method of the traditional one [STZ-16]', () => {
    changeLanguage(settings, 'zh-Hant', { font: 'Kai', input: 'system' });
    expect(fontRules(settings.get(languageList))).toContain(':lang(zh-TW) { font-family: "Kai"');
    expect(['zh-TW', 'zh-CN'].map((tag) => typingIn(settings, tag) !== undefined)).toEqual([false, true]);
  });
});

describe('typing', () => {
  it('turns romaji into kana, and capitals into katakana [STZ-17]', () => {
    expect(['megami', 'MEGAMI', 'kitte', 'shinbunn'].map((keys) => typed('ja', keys))).toEqual([
      'めがみ',
      'メガミ',
      'きって',
      'しんぶん',
    ]);
    expect(typingIn(settings, 'ja')!.finish!(typed('ja', 'hon'))).toBe('ほん');
  });

  it('turns tone digits into marks [STZ-17]', () => {
    expect(typed('zh', 'nv3 hao3 nu:3 lu4: xiu1 gou3 Zhong1guo2 ma5 er2 2026')).toBe(
      'nǚ hǎo nǚ lǜ xiū gǒu Zhōngguó ma ér 2026',
    );
  });

  it('leaves Korean to the system, and the text of cards alone until it is switched on [STZ-17]', () => {
    expect(typingIn(settings, 'ko')).toBeUndefined();
    expect([isInputOn(settings, 'de', 'card'), isInputOn(settings, 'de', 'dictionary')]).toEqual([false, true]);
    switchInput(settings, 'de', 'card');
    expect(isInputOn(settings, 'de', 'card')).toBe(true);
  });

  it('adds marks in any order, and refuses impossible ones [ERG-6]', () => {
    expect([marked('de', 'u', 'DA'), marked('de', 'u', 'AD')]).toEqual(['\u01d8', '\u01d8']);
    expect(marked('de', 'u', 'DL')).toBe(marked('de', 'u', 'LD'));
    expect(
      ['aA', 'gB', 'cC', 'eG', 'oL', 'zP', 'sQ', 'cS', 'nT', 'aU']
        .map(([letter, key]) => marked('en', letter!, key!))
        .join(''),
    ).toBe('áğĉèōżšçñạ');
    expect([marked('el', 'α', 'UBC'), marked('el', 'α', 'L')]).toEqual(['ᾇ', 'ἀ']);
    expect([marked('en', 'q', 'A'), marked('en', 'a', 'AA'), typingIn(settings, 'hu')!.type('k', '"')]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect([typed('hu', 'o"'), typed('es', 'n\\tu\\a'), typed('en', 'o\\"')]).toEqual(['ő', 'ñú', 'o"']);
  });

  it('follows the script, and erases whole letters but Thai marks singly [ERG-6]', () => {
    expect([typed('ru', 'Moskva*'), typed('el', 'logow'), typed('sr', 'quba'), typed('th', 'ohe')]).toEqual([
      'Москва*',
      'λογος',
      'љуба',
      'น้ำ',
    ]);
    expect(['ae\u0301\u0323', 'ที่', 'ນີ້', 'a𠮟'].map(erased)).toEqual(['a', 'ที', 'ນີ', 'a']);
  });

  it('joins digraphs by language, each with its switch [ERG-7]', () => {
    const cases = ['da Aa', 'nb ae', 'ang ae', 'nl ij', 'fr oe', 'fi oe', 'eu rr', 'de ue', 'en oe', 'th gg', 'lo gg'];
    expect(cases.map((each) => typed(...(each.split(' ') as [string, string]))).join(' ')).toBe(
      'Å æ æ ĳ œ ö ŕ ue oe แ ແ',
    );
    settings.set(digraphSwitches.ue!, true);
    settings.set(digraphSwitches.oe!, false);
    expect(typed('de', 'ue oe')).toBe('ü oe');
  });
});

describe('the chart', () => {
  it('gives each letter its keys, code point and name [ERG-8]', () => {
    expect([keysOf('ǘ', 'Latn'), codePointOf('ǘ'), letterName('ǘ')]).toEqual([
      [['u', 'Ctrl+D', 'Ctrl+A']],
      'U+01D8',
      'LATIN SMALL LETTER U WITH DIAERESIS AND ACUTE',
    ]);
    expect([...'Жάกລ'].map(letterName)).toEqual([
      'CYRILLIC CAPITAL LETTER ZHE',
      'GREEK SMALL LETTER ALPHA WITH TONOS',
      'THAI CHARACTER KO KAI',
      'LAO LETTER LO LOOT',
    ]);
    for (const script of Object.keys(SCRIPTS) as Script[]) {
      expect(chartOf(script).filter((letter) => !letterName(letter))).toEqual([]);
      expect(Object.values(SCRIPTS[script].keys).filter((letter) => !chartOf(script).includes(letter))).toEqual([]);
    }
  });

  it('assigns one key and one function key, in place of earlier uses [ERG-8]', () => {
    for (const [letter, key] of ['é1', 'é2', 'ß3', 'ø3']) assignKey(settings, 'Latn', letter!, key!, false);
    for (const key of ['F2', 'Shift+F3']) assignKey(settings, 'Latn', 'é', key, true);
    expect(keysOf('é', 'Latn', settings.get(assignedKeys).Latn)).toEqual([['2'], ['Shift+F3'], ['e', 'Ctrl+A']]);
    expect([typed('fr', '123'), typingIn(settings, 'fr')!.letterOf!('Shift+F3')]).toEqual(['1éø', 'é']);
  });
});

describe('other letters', () => {
  it.each([
    ['el', 'θάλασσα ουρανός αυτός Ευρώπη άγγελος', 'thálassa ouranós aftós Evrópi ángelos'],
    ['el', 'ΟΥΡΑΝΟΣ ΑΥΤΟΣ ΕΥΡΩΠΗ ΑΓΓΕΛΟΣ', 'OURANOS AFTOS EVROPI ANGELOS'],
    ['th', 'ทราย สร้าง ศรี กรรม บรรทัด จันทร์ บัตร อังกฤษ สวรรค์', 'sai sang si kam banthat chan bat angkrit sawan'],
    ['th', 'ขนมปัง ห้วย ผลไม้ นครปฐม อุดรธานี เสมอ ๑๒', 'khanompang huai phonlamai nakhonpathom udonthani samoe 12'],
    ['lo', 'ຫຼວງພະບາງ ຊຽງຂວາງ ອຸດົມໄຊ ບໍ່ແກ້ວ ອັດຕະປື ເບຍ', 'louangphabang xiangkhouang oudomxai bokeo attapu bia'],
    ['ga', 'leaḃar Ḃí', 'leabhar Bhí'],
    ['ru', 'Щука жёлтый', 'Shchuka zhyoltyy'],
    ['sr', 'Љубав ђак', 'Ljubav đak'],
    [
      'th',
      'แมว น้ำ บ้าน ปลา หมา คน โรงเรียน ประเทศไทย สวน ของ ไก่',
      'maeo nam ban pla ma khon rongrian prathetthai suan khong kai',
    ],
    ['lo', 'ລາວ ນ້ຳ ໝາ ເຂົ້າ ຄົນ ວຽງຈັນ', 'lao nam ma khao khon viangchan'],
  ])('writes %s in Latin ones [ERG-9]', (tag, words, latin) => expect(transliterate(words, tag, 'latin')).toBe(latin));

  it('writes Thai and Lao in IPA [ERG-9]', () => {
    expect(transliterate('หมา บ้าน ไก่ รัก ภาษา', 'th', 'ipa')).toBe('mǎː bâːn kàj rák pʰaː.sǎː');
    expect(transliterate('ตลาด ขนม สนุก', 'th', 'ipa')).toBe('tà.làːt kʰà.nǒm sà.nùk');
    expect(transliterate('ລາວ', 'lo', 'ipa')).toBe('laːw');
  });

  it('writes Japanese in Kunrei or Hepburn [ERG-9]', () => {
    const kana = 'し ち つ ふ じ しゃしん まっちゃ ソファ';
    expect([romaji(kana, true), romaji(kana, false)]).toEqual([
      'si ti tu hu zi syasin mattya sofa',
      'shi chi tsu fu ji shashin matcha sofa',
    ]);
  });
});

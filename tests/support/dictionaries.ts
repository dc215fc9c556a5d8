import { readFileSync } from 'node:fs';
import type { Packs } from '../../src/lib/files/packs';
import type { PackedEntry } from '../../src/lib/study/dictionary/pack-layout';
import { DictionaryService } from '../../src/lib/study/dictionary/service';
import type { Found } from '../../src/lib/study/dictionary/translator';
import { CORPUS } from './machine';
import { builtPacks } from './packs';

export const list = await builtPacks.list();
const loaded = new Map<string, Promise<unknown>>();
/** The real packs, with the large two cut down to words of a few characters, which are quick to index. */
export const packs: Packs = {
  list: async () => list,
  load<T>(name: string) {
    const cut = (pack: unknown) =>
      name.startsWith('dictionary-')
        ? (pack as PackedEntry[]).filter(([[word]]) => /[女私猫食好中文学本読元今来熊耐魚目珈]/.test(word!))
        : pack;
    return (loaded.get(name) ?? loaded.set(name, builtPacks.load(name).then(cut)).get(name)) as Promise<T>;
  },
};

let shelves = 0;
export const missed: string[] = [];
export const newService = (from = packs, shelf = `shelf ${shelves++}`) =>
  new DictionaryService(from, { busy: () => undefined, missed: ({ en }) => missed.push(en) }, shelf);
export const pair = (from: string, to: string, pivot = '') => ({ from, to, pivot });
export const shown = ({ lines }: Found) =>
  lines.map(
    ({ pivot, translations }) => `${pivot}: ${translations.map((word) => word.spelled ?? word.text).join(', ')}`,
  );
export const corpus = (name: string) => new File([readFileSync(`${CORPUS}/study/dictionaries/${name}`)], name);

export const ROWS = [
  'eo\tde\ten\tru',
  'hundo\tHund|Köter\tdog|hound\tсобака',
  'kastelo\tSchloss\tcastle',
  'seruro\tSchloss\t',
  'la\t<Artikel>\tthe',
  'tuj\tauf der Stelle|sofort\tat once',
  'kafejo\tCafé\tcafé',
];
export const table = (rows = ROWS) => new File([rows.join('\n')], 'small.tsv');
/** With no packs but the list of languages, so that a table is all there is. */
export const noWords: Packs = { ...packs, list: async () => ({}) };

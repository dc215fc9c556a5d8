import 'fake-indexeddb/auto';
import { beforeAll, describe, expect, it } from 'vitest';
import { corpus, newService, noWords, pair, ROWS, shown, table } from '../../../../tests/support/dictionaries';
import { lacking } from '../../../../tests/support/machine';
import type { ExportOptions } from './export';

describe.skipIf(lacking('corpus'))('with the corpus', () => {
  const service = newService();
  beforeAll(async () => {
    for (const name of ['esperanto-pivot.tsv', 'ces-eng.tei', 'eng-dan.tei']) await service.import([corpus(name)]);
  });

  it('gives a line for each Esperanto meaning [ERG-1]', async () => {
    const { lines } = await service.translate(pair('de', 'en'), 'Schloss');
    expect(lines.map(({ pivot, translations }) => [pivot, translations.length])).toEqual([
      ['kastelo', 6],
      ['palaco', 1],
      ['seruro', 1],
    ]);
    expect(lines.map(({ translations }) => translations[0]!.text)).toEqual(['castle', 'palace', 'lock']);
  });

  it('matches patterns [ERG-2]', async () => {
    const words = async (typed: string) => [
      ...new Set((await service.translate(pair('en', 'de'), typed)).lines.map(({ word }) => word)),
    ];
    expect([await words('*ix'), await words('c@t')]).toEqual([
      ['mix', 'prefix', 'six', 'suffix'],
      ['cat', 'cut'],
    ]);
  });

  it('goes through English between two TEI files [ERG-1]', async () => {
    expect(shown(await service.translate(pair('cs', 'da'), 'dopis'))).toEqual(['letter: brev, bogstav']);
  });
});

describe('with a pivot table', () => {
  const service = newService(noWords);
  const usual: ExportOptions = {
    isAlone: false,
    which: 'translatable',
    dropsDefinitions: true,
    dropsPhrases: false,
    dropsCapitals: false,
    set: 'utf-8',
  };
  const exported = async (options: Partial<ExportOptions>, to = 'en') =>
    Buffer.from((await service.export(pair('de', to), { ...usual, ...options })).bytes)
      .toString()
      .trim()
      .split('\n');
  beforeAll(() => service.import([table()]));

  it('gives the pivot alone, and synonyms [ERG-1]', async () => {
    expect(shown(await service.translate(pair('de', 'en'), 'Schloss'))).toEqual(['kastelo: castle', 'seruro: ']);
    expect(shown(await service.translate(pair('de', 'de'), 'Hund'))).toEqual(['hundo: Köter']);
  });

  it('exports a pair or one language, with filters [ERG-10]', async () => {
    expect(await exported({ dropsCapitals: true })).toEqual(['sofort = at once']);
    expect(await exported({ dropsPhrases: true }, 'ru')).toEqual(['Hund = собака', 'Köter = собака']);
    expect(await exported({ which: 'untranslatable', dropsPhrases: true }, 'ru')).toEqual([
      'Café = ?',
      'Schloss = ?',
      'sofort = ?',
    ]);
    expect(await exported({ which: 'all' }, 'ru')).toHaveLength(6);
    expect(await exported({ isAlone: true, dropsDefinitions: false, set: 'ascii' })).toEqual([
      '<Artikel>',
      'auf der Stelle',
      'Caf@',
      'Hund',
      'Koeter',
      'Schloss',
      'sofort',
    ]);
  });

  it('refuses a set without the script, and warns of a partial one [ERG-10]', async () => {
    await expect(exported({ set: 'ibm437' }, 'ru')).rejects.toThrow('DOS 437 lacks the script');
    expect((await service.export(pair('de', 'en'), { ...usual, set: 'ascii' })).missing).toEqual(['é', 'ö']);
  });

  it('stops an export, a search for a word and an import, which then changes nothing [ERG-4] [ERG-10]', async () => {
    const choice = { isRandom: true, needsTranslation: true, previous: -1 };
    const work = [
      service.export(pair('de', 'en'), usual),
      service.question(pair('en', 'de'), { first: 1, last: 9 }, choice),
      service.import([table(ROWS.slice(0, 2))]),
    ];
    const outcomes = Promise.allSettled(work);
    await service.stop();
    for (const outcome of await outcomes)
      expect(outcome).toMatchObject({ reason: { message: expect.stringContaining('Stopped') } });
    expect((await service.holdings()).installed).toMatchObject([{ entries: 6 }]);
  });
});

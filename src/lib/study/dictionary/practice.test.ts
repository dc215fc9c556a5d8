import 'fake-indexeddb/auto';
import { beforeEach, describe, expect, it } from 'vitest';
import { newService, noWords, pair, ROWS, table } from '../../../../tests/support/dictionaries';
import { testStudy } from '../../../../tests/support/study';
import { dictionaryOf } from './dictionary';
import { DictionaryService } from './service';
import { applyStartLook, look } from './settings';

describe('lists and practice', () => {
  const visit = async (service: DictionaryService) => {
    const study = testStudy();
    Object.assign(study.workspace.stage, { dictionaries: async () => service });
    const dictionary = study.workspace.part(dictionaryOf);
    dictionary.setPair(pair('de', 'en'));
    await dictionary.book.ready();
    return { ...study, ...dictionary, dictionary };
  };
  let service: DictionaryService;
  let here: Awaited<ReturnType<typeof visit>>;
  const find = (typed: string) => {
    here.query.value = typed;
    return here.translation.search();
  };

  beforeEach(async () => {
    await (service = newService(noWords)).import([table()]);
    const { library } = testStudy().shell;
    for (const { id } of library.entries.value) await library.setTrashed(id, true);
    here = await visit(service);
  });

  it('adds and deletes the lines that are not excluded [ERG-3]', async () => {
    const { translation, book, run } = here;
    const listed = () => book.wordsOf(translation.list!.id).map(({ pivot }) => pivot);
    await run('dictionary-new-list', 'Houses');
    await find('Schloss');
    await run('dictionary-add-words');
    await run('dictionary-add-words');
    expect([translation.list!.name, listed()]).toEqual(['Houses', ['kastelo']]);
    const [castle, lock] = translation.found.value!.lines;
    translation.exclude(lock!, false);
    await run('dictionary-add-words');
    translation.exclude(castle!, true);
    expect(listed()).toHaveLength(2);
    await run('dictionary-delete-words');
    await find('Hund');
    await run('dictionary-delete-words');
    expect([listed(), book.listsOf('en')]).toEqual([['kastelo'], []]);
  });

  it('asks a list from any other language, also after the dictionary has changed [ERG-3]', async () => {
    await find('Hund');
    await here.run('dictionary-add-words');
    await service.import([table([ROWS[0]!, 'abelo\tBiene\tbee', ROWS[1]!])]);
    here.dictionary.setPair({ to: 'ru' });
    await here.practice.set({ list: here.translation.list!.id });
    expect(here.practice.question.value).toMatchObject({ word: 'Hund', prompts: [{ text: 'собака' }] });
    expect(await here.practice.answer('köter')).toBe(true);
  });

  it('goes through a range in order and round, past untranslated words unless told otherwise [ERG-4]', async () => {
    const { practice } = here;
    const round = async () => {
      const asked: string[] = [];
      for (; asked.length < 4; await practice.next()) asked.push(practice.question.value!.pivot);
      return asked;
    };
    await practice.set({ isRandom: false, first: 6, last: 8 });
    expect(await round()).toEqual(['kastelo', 'tuj', 'kastelo', 'tuj']);
    await practice.set({ needsTranslation: false });
    expect([await round(), practice.options.value.showsPivot]).toEqual([['kastelo', 'seruro', 'tuj', 'kastelo'], true]);
    await practice.set({ needsTranslation: true, first: 7, last: 7 });
    expect([practice.question.value, practice.options.value.showsPivot]).toEqual([undefined, false]);
    await practice.set({ isRandom: true, first: 6, last: 8 });
    expect(new Set(await round())).toEqual(new Set(['kastelo', 'tuj']));
  });

  it('takes another meaning of the shown word while the pivot is hidden [ERG-4]', async () => {
    const { practice } = here;
    await service.import([table([ROWS[0]!, 'kluzo\tSchleuse\tlock', 'seruro\tSchloss\tlock', ROWS[1]!])]);
    await practice.set({ first: 4, last: 4 });
    expect(practice.question.value!.word).toBe('Schloss');
    const answers = [];
    for (const typed of ['Schleuse', 'Hund', '*']) answers.push(await practice.answer(typed));
    await practice.set({ showsPivot: true });
    expect([...answers, await practice.answer('Schleuse')]).toEqual([true, false, false, false]);
  });

  it('shows restored lists beside those that were there [ERG-3]', async () => {
    const { book, shell } = here;
    const { library } = shell;
    await book.addWords(await book.addList('Old', 'de'), [{ word: 'Hund', pivot: 'hundo', pivotLanguage: 'eo' }]);
    await book.setPad('old');
    const { id } = library.entries.value.find(({ kind, trashed }) => kind === 'practice' && !trashed)!;
    const saved = await (await library.open(id)).toFile();
    await library.setTrashed(id, true);
    await book.addList('New', 'de');
    await book.setPad('new');
    await library.create(saved);
    await book.ready();
    const counts = () => book.listsOf('de').map(({ id, name }) => `${name} ${book.wordsOf(id).length}`);
    expect([counts(), book.pad.split('\n').sort()]).toEqual([
      ['New 0', 'Old 1'],
      ['new', 'old'],
    ]);
    await book.removeList(book.listsOf('de')[1]!.id);
    expect(counts()).toEqual(['New 0']);
    book.undoOfLast()();
    expect(counts()).toEqual(['New 0', 'Old 1']);
  });

  it('counts wrong answers only, and keeps them for the next visit [ERG-4] [ERG-5]', async () => {
    await here.practice.set({ isRandom: false, first: 4 });
    await here.run('dictionary-peek');
    await here.run('dictionary-next-word');
    expect([here.practice.score.value.wrong, here.practice.hasMistakes]).toEqual([0, false]);
    await here.run('dictionary-answer', 'Katze');
    expect(here.practice.score.value.wrong).toBe(1);
    await here.run('dictionary-score');
    expect(here.practice.score.value.wrong).toBe(0);

    const { practice, run, book } = await visit(service);
    await practice.set({ onlyErrors: true });
    expect([practice.question.value!.word, practice.count.value, book.mistakesIn('en')]).toEqual(['Köter', 1, []]);
    await run('dictionary-erase');
    expect([practice.hasMistakes, practice.options.value.onlyErrors]).toEqual([false, false]);
  });

  it('starts with the colours and fonts that were chosen for that [ERG-11]', () => {
    const { settings } = here.shell;
    settings.set(look.fonts, 'custom');
    settings.set(look.coloursAtStart, 'custom');
    settings.set(look.fontsAtStart, 'usual');
    applyStartLook(settings);
    expect([settings.get(look.colours), settings.get(look.fonts)]).toEqual(['custom', 'usual']);
  });
});

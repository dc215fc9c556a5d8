import { describe, expect, it } from 'vitest';
import { testDeck, testStudy, wordDeck } from '../../../../tests/support/study';
import { range } from '../../base/numbers';
import { finishNow } from '../../base/slices';
import { type CharacterSet, encodeText } from '../../files/encode-text';
import { newCard } from '../cards';
import type { Deck } from '../deck';
import { standardType } from '../new-deck';
import { tabbedText } from '../table/clipboard';
import type { StudyWorkspace } from '../workspace';
import { type ExportKind, exportList } from './export-list';
import { ListReader } from './reader';
import { type Choices, shownWizard, takeList, Wizard } from './wizard';

async function start(workspace: StudyWorkspace, choices: Partial<Choices>): Promise<Wizard> {
  const wizard = new Wizard(workspace, choices);
  await wizard.connect(new ListReader());
  return wizard;
}
const shown = (deck: Deck) =>
  deck.notes.map(({ lesson, values }) => `${deck.stored.get(lesson)!.name}: ${values.join('|').replace(/\|+$/, '')}`);
const fileOf = (name: string, content: string | Uint8Array) => new File([content as BlobPart], name);

describe('the wizard', () => {
  it('cuts at end markers, maps tokens, starts lessons at a prefix, and restarts with the same mapping [STZ-15]', async () => {
    const { workspace } = testStudy();
    const wizard = await start(workspace, {
      source: '* One\ncat = 猫 (ねこ)\n\n* Two\nbig dog = 犬 (いぬ)\n',
      name: 'Animals',
    });
    await wizard.cut({ separator: 'markers', ends: [' = ', ' (', ')'], prefix: '*' });
    void wizard.map(0, { use: 'meaning', name: 'English', language: 'en' });
    void wizard.map(1, { use: 'entry' });
    await wizard.map(2, { use: 'reading' });
    expect(wizard.preview.value).toMatchObject({ notes: 2, lessons: 2, findings: [] });
    expect(workspace.decks.value).toEqual([]);

    await wizard.finish(true);
    await wizard.choose({ source: 'bird = 鳥 (とり)', name: 'Three' });
    await wizard.finish();
    const { deck } = workspace.current.value!;
    expect(shown(deck)).toEqual(['One: 猫|ねこ|cat', 'Two: 犬|いぬ|big dog', 'Three: 鳥|とり|bird']);
    expect([deck.stored.title, deck.about.language, deck.noteTypes.length]).toEqual(['Animals', 'ja', 1]);
    expect(deck.noteTypes[0]!.fields[2]).toMatchObject({ name: 'English', language: 'en' });
  });

  it('reads records of several lines, and lists one that ends early [STZ-15]', async () => {
    const wizard = await start(testStudy().workspace, {
      source: 'a\nb\n\nc\nd\n',
      layout: { separator: 'markers', ends: ['\n', '\n'] },
    });
    expect(wizard.preview.value!.rows).toMatchObject([
      { line: 1, cells: ['a', 'b'] },
      { line: 4, cells: ['c', 'd'] },
    ]);
    await wizard.choose({ source: 'a:b\nc\nd:e', layout: { separator: 'markers', ends: [':', '\n'] } });
    expect(wizard.preview.value).toMatchObject({ notes: 3, findings: [{ where: 'line 2' }] });
  });

  it('lists odd rows in the order of their lines [STZ-15]', async () => {
    const { preview } = await start(testStudy().workspace, { source: 'a\tb\na\tb\nc\td\ne' });
    expect(preview.value!.findings.map(({ where }) => where)).toEqual(['line 2', 'line 4']);
  });

  it('takes the table of a web page [STZ-15]', async () => {
    const html =
      '<p>x</p><table><tr><td rowspan=2><ruby>猫<rt>ねこ</rt></ruby><td> a &amp;\n b<br>c<tr><td>d<script>e</script></table>';
    const wizard = await start(testStudy().workspace, { source: tabbedText('plain', html) });
    expect(wizard.preview.value!.rows.map(({ cells }) => cells)).toEqual([
      ['猫', 'a & b\nc'],
      ['', 'd'],
    ]);
  });

  it('lets the preview overrule the encoding and the separator [STU-8]', async () => {
    const wizard = await start(testStudy().workspace, {
      source: [fileOf('ru.txt', encodeText('дом:house, home', 'windows-1251').bytes)],
    });
    expect(wizard.preview.value!.layout.separator).toBe(',');
    await wizard.choose({ encoding: 'windows-1251', layout: { separator: ':' } });
    expect(wizard.preview.value).toMatchObject({ rows: [{ cells: ['дом', 'house, home'] }], findings: [] });
  });

  it('adds to a stack as one step of undo, and leaves out duplicates on request [STZ-14] [STZ-15]', async () => {
    const { workspace, deck } = await testDeck(wordDeck([['a||1'], ['b||2']]));
    const wizard = await start(workspace, { source: 'a\tx\nc\ty\nc\tz', target: 'lesson', lesson: 'L2', column: 4 });
    expect(wizard.preview.value!.findings.map(({ where }) => where)).toEqual(['line 1', 'line 3']);
    await wizard.choose({ skipsDuplicates: true });
    await wizard.finish();
    expect(shown(deck)).toEqual(['L1: a||1', 'L2: b||2', 'L2: c||y']);
    expect([...deck.cards.values()].map((card) => deck.scheduler.columnOf(deck.progressOf(card)))).toEqual([1, 1, 4]);
    deck.stored.undo();
    expect(deck.cards.size).toBe(2);
  });

  it('makes a lesson of each dropped file, whatever its format [STZ-14]', async () => {
    const { workspace, deck } = await testDeck(wordDeck([]));
    await takeList(workspace, fileOf('Verbs.txt', encodeText('食べる\tたべる\tto eat', 'shift_jis').bytes));
    await takeList(
      workspace,
      fileOf('Nouns.edict', encodeText('女神 [めがみ] /(n) goddess/female deity/(P)/', 'euc-jp').bytes),
    );
    const wizard = workspace.part(shownWizard).value!;
    await wizard.connect(new ListReader());
    await wizard.finish();
    expect(shown(deck)).toEqual(['Verbs: 食べる|たべる|to eat', 'Nouns: 女神|めがみ|goddess; female deity']);
    expect(deck.noteTypes.map(({ fields }) => fields[0]!.language)).toEqual(['ja']);
    expect(deck.notes[1]!.tags).toEqual(['n', 'common']);
    expect(workspace.part(shownWizard).value).toBeUndefined();
  });

  it('updates a note that it knows by its identifier, which keeps its progress [NAT-5]', async () => {
    const { workspace, deck, card } = await testDeck(wordDeck([['a||old']]));
    deck.answer(card('a'), 3);
    await (await start(workspace, { source: 'word,meaning,guid\na,new,a' })).finish();
    expect(shown(deck)).toEqual(['L1: a||new']);
    expect(deck.progressOf(card('a')).successes).toBe(1);
  });

  it('leaves an updated note its reverse card, though another type has the same fields [NAT-5]', async () => {
    const both = { ...standardType(''), order: 1, cards: [newCard(), newCard({ ord: 1 })] };
    const { workspace, deck } = await testDeck(
      wordDeck([['a||old']], '', [both, { ...standardType(''), id: 'first' }]),
    );
    await (await start(workspace, { source: 'word,meaning,guid\na,new,a' })).finish();
    expect([shown(deck), [...deck.cards.keys()]]).toEqual([['L1: a||new'], ['a:0', 'a:1']]);
  });

  it('changes nothing when a file is bad or the import is cancelled', async () => {
    const { workspace, deck } = await testDeck(wordDeck([['a']]));
    const wizard = await start(workspace, { source: [fileOf('good.csv', 'b,c'), fileOf('bad.csv', 'PK\x03\x04\x01')] });
    await wizard.finish();
    expect(wizard.problem.value!.en).toBe('bad.csv: It is not text.');
    await wizard.choose({
      source: range(600)
        .map((at) => `w${at},x`)
        .join('\n'),
    });
    wizard.progress.watch((share) => share && share > 0.5 && wizard.close());
    await wizard.finish();
    expect([deck.cards.size, deck.lessons.length]).toEqual([1, 1]);
  });

  it('leaves no new deck when it is cancelled while it stores [STU-4]', async () => {
    const { workspace } = testStudy();
    const source = range(600).map((at) => `w${at},x`);
    const before = workspace.overview.length;
    const wizard = await start(workspace, { source: source.join('\n') });
    wizard.progress.watch((share) => share && share > 0.5 && wizard.close());
    await wizard.finish();
    expect([workspace.overview.length, workspace.decks.value]).toEqual([before, []]);
  });
});

describe('an exported selection', () => {
  const file = wordDeck([['女神|めがみ|goddess; deity|secret', 'ああ||ah/oh']], 'ja');

  it.each<[ExportKind, CharacterSet, string]>([
    ['tabs', 'utf-8', '女神\tめがみ\t"goddess; deity"\r\nああ\t\tah/oh\r\n'],
    ['tabs', 'shift_jis', '女神\tめがみ\t"goddess; deity"\r\nああ\t\tah/oh\r\n'],
    ['edict', 'euc-jp', '女神 [めがみ] /goddess/deity/\nああ /ah／oh/\n'],
    ['jfc', 'euc-jp', '女神\tめがみ\tgoddess; deity\r\nああ\tah/oh\r\n'],
  ])('as %s in %s has no comments, and imports again [STZ-14]', async (kind, set, expected) => {
    const { deck, workspace } = await testDeck(file);
    const blob = finishNow(exportList(deck, deck.notes, kind, set));
    expect(new TextDecoder(set).decode(await blob.arrayBuffer())).toBe(expected);
    await (await start(workspace, { source: [new File([blob], 'Again')], target: 'deck' })).finish();
    expect(workspace.current.value!.deck.notes[0]!.values).toEqual(['女神', 'めがみ', 'goddess; deity', '']);
  });

  it('is refused where the code page lacks a letter [STZ-14]', async () => {
    const { deck } = await testDeck(file);
    expect(() => finishNow(exportList(deck, deck.notes, 'tabs', 'windows-1252'))).toThrow('Windows-1252 has no “女”');
  });
});

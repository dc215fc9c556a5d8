import { Cell } from '../../base/cell';
import type { DocRecord } from '../../base/records';
import { finishInSlices, type Work } from '../../base/slices';
import { counted, explain, joinTexts, text, type Text } from '../../base/text';
import { undoOfLast } from '../../store/undoing';
import type { Deck } from '../deck';
import type { OpenDeck } from '../open-deck';
import { selectedStacks } from '../stacks/selection';
import type { StudyWorkspace } from '../workspace';
import { addToDeck, deckOf } from './into-deck';
import { noteKey } from './note-text';
import type { Layout } from './read-list';
import type { Preview, Request } from './reader';
import { type Column, titleOf } from './uses';

/** A `ListReader`, which may be in another thread. */
export interface Reader {
  preview(request: Request): Promise<Preview | { problem: Text }>;
  take(): string | Promise<string>;
}

export interface Choices {
  readonly source: Request['source'];
  readonly encoding: string | undefined;
  readonly layout: Partial<Layout>;
  readonly target: 'deck' | 'lessons' | 'lesson';
  /** Of the new deck, and of the lesson for rows that name none. */
  readonly name: string;
  /** For the target `lesson`. A column of 0 is where new cards start. */
  readonly lesson: string;
  readonly column: number;
  readonly skipsDuplicates: boolean;
}

/** The wizard that shows, if one does. */
export const shownWizard = (): Cell<Wizard | undefined> => new Cell<Wizard | undefined>(undefined);

function* contentsOf(deck: Deck): Work<{ keys: string[]; guids: string[] }> {
  const [keys, guids] = [[] as string[], [] as string[]];
  for (const { note } of deck.cards.values()) {
    keys.push(noteKey(note.values, deck.typeOf(note)));
    if (guids.push(note.guid || note.id) % 200 === 0) yield;
  }
  return { keys, guids };
}

/** An import in the making. Nothing is stored before `finish`. */
export class Wizard {
  readonly choices: Cell<Choices>;
  readonly preview = new Cell<Preview | undefined>(undefined);
  readonly problem = new Cell<Text | undefined>(undefined);
  /** From 0 to 1, while notes are being added. */
  readonly progress = new Cell<number | undefined>(undefined);
  /** The deck that notes can be added to. */
  readonly open: Cell<OpenDeck | undefined>;
  /** Settles when the preview shows the latest choices. */
  settled: Promise<void> = Promise.resolve();
  #reader: Reader | undefined;
  #isClosed = false;

  constructor(
    private readonly workspace: StudyWorkspace,
    given: Partial<Choices> = {},
  ) {
    const open = workspace.current.value;
    const places = open ? selectedStacks(open) : [];
    const isOneLesson = places.length > 0 && places.every(({ lesson }) => lesson === places[0]!.lesson);
    this.open = new Cell(open);
    this.choices = new Cell<Choices>({
      source: '',
      encoding: undefined,
      layout: {},
      target: isOneLesson ? 'lesson' : open ? 'lessons' : 'deck',
      name: '',
      lesson: places[0]?.lesson ?? open?.deck.lessons[0]?.id ?? '',
      column: places.length === 1 ? places[0]!.column : 0,
      skipsDuplicates: false,
      ...given,
    });
  }

  /** The name that is used unless one is typed. */
  get usualName(): string {
    const { source, target } = this.choices.value;
    if (typeof source !== 'string' && source.length === 1) return titleOf(source[0]!);
    const number = (this.open.value?.deck.lessons.length ?? 0) + 1;
    const name = target === 'deck' ? text('Word list', 'Wortliste') : text(`Lesson ${number}`, `Lektion ${number}`);
    return name[this.workspace.stage.language()];
  }

  connect(reader: Reader): Promise<void> {
    this.#reader = reader;
    return this.choose({});
  }

  choose(change: Partial<Choices>): Promise<void> {
    const choices = (this.choices.value = { ...this.choices.value, ...change });
    // One at a time, and only the latest, so that typing does not pile up work.
    return (this.settled = this.settled.then(() => (choices === this.choices.value ? this.#look(choices) : undefined)));
  }

  /** Cut in another way, the columns are others, so they are guessed again. */
  cut(change: Partial<Layout>): Promise<void> {
    const { columns: _, ...layout } = this.choices.value.layout;
    return this.choose({ layout: { ...layout, ...change } });
  }

  map(at: number, change: Partial<Column>): Promise<void> {
    const { layout } = this.choices.value;
    const columns = this.preview.value!.layout.columns.map((column, index) => ({
      ...(layout.columns?.[index] ?? column),
      ...(index === at && change),
    }));
    return this.choose({ layout: { ...layout, columns } });
  }

  addFiles(files: readonly File[]): Promise<void> {
    const { source } = this.choices.value;
    return this.choose({ source: [...(typeof source === 'string' ? [] : source), ...files] });
  }

  /** With `restarts`, it stays open for the next lot, which is mapped alike and goes into the same deck. */
  async finish(restarts = false): Promise<void> {
    await this.settled;
    const [preview, { target, name, column }] = [this.preview.value, this.choices.value];
    if (!preview?.notes || this.progress.value !== undefined) return;
    const { workspace } = this;
    this.progress.value = 0;
    try {
      const records: DocRecord[] = [];
      for (let some: DocRecord[]; (some = JSON.parse(await this.#reader!.take()) as DocRecord[]).length > 0;)
        records.push(...some);
      if (this.#isClosed) return;
      const goesOn = (share: number): boolean => {
        this.progress.value = share;
        return !this.#isClosed;
      };
      const deck = target === 'deck' ? undefined : this.open.value!.deck;
      if (!deck) {
        const file = deckOf(name || this.usualName, records, workspace.stage.language());
        const stored = await workspace.shell.library.createOrRefuse(file, goesOn);
        if (!stored) return;
        this.open.value = await workspace.open(stored);
        workspace.shell.navigate(`/study/${stored.id}`);
      } else if (!(await addToDeck(deck, records, target === 'lesson' ? column : 0, goesOn))) return;
      const count = counted(preview.notes, text('note', 'Notiz'), text('notes', 'Notizen'));
      workspace.shell.notices.info(joinTexts([count, text('imported', 'importiert')]), deck && undoOfLast(deck.stored));
    } catch (error) {
      // The reader has handed its records over, so it must read again.
      void this.choose({});
      throw error;
    } finally {
      this.progress.value = undefined;
    }
    if (!restarts) return this.close();
    const { hasHeader: _, ...layout } = preview.layout;
    await this.choose({
      source: '',
      name: '',
      layout,
      target: target === 'deck' ? 'lessons' : target,
      lesson: this.choices.value.lesson || this.open.value!.deck.lessons[0]!.id,
    });
  }

  /** Also cancels an import that is under way. */
  close(): void {
    this.#isClosed = true;
    const shown = this.workspace.part(shownWizard);
    if (shown.value === this) shown.value = undefined;
  }

  async #look({ source, encoding, layout, target, name, lesson, skipsDuplicates }: Choices): Promise<void> {
    if (!this.#reader) return;
    const deck = target === 'deck' ? undefined : this.open.value?.deck;
    const to = {
      words: this.workspace.stage.language(),
      skipsDuplicates,
      ...(deck && { types: deck.noteTypes, lessons: deck.lessons, ...(await finishInSlices(contentsOf(deck))) }),
      ...(target === 'lesson' && lesson && { lesson }),
    };
    const outcome =
      source.length === 0
        ? undefined
        : await this.#reader
            .preview({ source, encoding, layout, lessonName: name || this.usualName, to })
            .catch((error: unknown) => ({ problem: explain(error) }));
    this.problem.value = outcome && 'problem' in outcome ? outcome.problem : undefined;
    this.preview.value = outcome && 'problem' in outcome ? undefined : outcome;
  }
}

/** A dropped list joins the wizard that shows, or else starts one that makes a new deck. */
export async function takeList(workspace: StudyWorkspace, file: File): Promise<void> {
  const shown = workspace.part(shownWizard);
  const open = workspace.current.value;
  shown.value ??= new Wizard(workspace, open?.deck.cards.size === 0 ? {} : { target: 'deck' });
  workspace.shell.navigate(open ? `/study/${open.deck.stored.id}` : '/study');
  await shown.value.addFiles([file]);
}

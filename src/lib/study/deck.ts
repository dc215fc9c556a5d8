import { Cell } from '../base/cell';
import type { Fields, Kind, Values } from '../base/fields';
import { memo, memoWeak } from '../base/memo';
import { createRecord } from '../base/record-kinds';
import { byOrder, type Changes, type DocRecord, newId } from '../base/records';
import { finishInSlices, type Work } from '../base/slices';
import type { Draft } from '../store/draft';
import type { StoredDocument } from '../store/stored-document';
import { type Card, cardsOf, standInType } from './cards';
import { unusedId } from './records/ids';
import {
  type Lesson,
  lessonRecord,
  type Note,
  noteRecord,
  type NoteType,
  noteTypeRecord,
  type Skill,
  skillRecord,
} from './records/notes';
import { type About, aboutRecord, type Schedule, scheduleRecord } from './records/options';
import {
  entriesOf,
  type Entry,
  type Grade,
  packEntries,
  type Progress,
  progressRecord,
  type Reviews,
  reviewsRecord,
} from './records/progress';
import type { Calendar } from './scheduling/days';
import { blankProgress, Scheduler } from './scheduling/scheduler';
import { usualSkills } from './skills';

const RECORDS_PER_STEP = 500;
const NOTHING: ReadonlySet<string> = new Set();
const defaultsOf = memoWeak((kind: Kind) => memo((id: string) => createRecord(kind, id)));

/** The ids of the cards that have come, gone or changed, in themselves or in their progress. Undefined for all. */
export type DeckListener = (cards: ReadonlySet<string> | undefined) => void;

/** A stored deck as one profile has it: its cards, and where that profile stands with each. */
export class Deck {
  /** Grows with each change. Reading it makes a screen follow the deck. */
  readonly revision = new Cell(0);
  readonly listeners = new Set<DeckListener>();
  readonly #cards = new Map<string, Card>();
  readonly #cardsOfNote = new Map<string, readonly Card[]>();
  readonly #progress = new Map<string, Progress>();
  /** The ids of the records that hold each card's answers. */
  readonly #reviews = new Map<string, Set<string>>();
  /** All but notes, progress and reviews, by kind. */
  readonly #others = new Map<string, Set<string>>();
  /** The card that each record of this profile's is about. */
  readonly #cardOfRecord = new Map<string, string>();
  readonly #schedulerOf = memoWeak((options: Schedule) => new Scheduler(options, this.calendar));
  readonly #blank: Progress;
  #topOrder = 0;
  #stop: (() => void) | undefined;

  constructor(
    readonly stored: StoredDocument,
    readonly profile: string,
    readonly calendar: Calendar,
  ) {
    this.#blank = blankProgress(profile, '');
  }

  async load(): Promise<this> {
    this.#stop = this.stored.onChange((changes) => this.#follow(changes));
    await finishInSlices(this.#index(this.stored.all()));
    return this;
  }

  close(): void {
    this.#stop?.();
  }

  get cards(): ReadonlyMap<string, Card> {
    void this.revision.value;
    return this.#cards;
  }

  /** In the defined order. */
  get notes(): Note[] {
    void this.revision.value;
    return Array.from(this.#cardsOfNote.values(), ([card]) => card!.note).sort(byOrder);
  }

  get about(): About {
    return this.options(aboutRecord);
  }

  get scheduler(): Scheduler {
    return this.#schedulerOf(this.options(scheduleRecord));
  }

  /** In their order. */
  get lessons(): Lesson[] {
    return this.all<Lesson>(lessonRecord).sort(byOrder);
  }

  get noteTypes(): NoteType[] {
    return this.all<NoteType>(noteTypeRecord).sort(byOrder);
  }

  get skills(): Skill[] {
    const own = this.all<Skill>(skillRecord).sort(byOrder);
    return own.length > 0
      ? own
      : usualSkills(this.about.language).map((skill) => ({ ...skill, id: this.freeId(skill.id) }));
  }

  /** Of any kind but notes, progress and reviews. */
  all<R extends DocRecord>({ kind }: Kind): R[] {
    void this.revision.value;
    return [...(this.#others.get(kind) ?? NOTHING)].flatMap((id) => (this.stored.get(id) as R | undefined) ?? []);
  }

  /** The one record of a kind, or its defaults. */
  options<F extends Fields>(kind: Kind<F>): Values<F> & DocRecord {
    const record = this.stored.get(kind.kind);
    if (record?.type === kind.kind) return record as Values<F> & DocRecord;
    return (this.all(kind)[0] ?? defaultsOf(kind)(this.freeId(kind.kind))) as Values<F> & DocRecord;
  }

  /** A file may have given an id such as `schedule` to a note, which must not be overwritten. */
  freeId(wanted: string): string {
    return unusedId(wanted, (id) => this.stored.get(id) !== undefined);
  }

  /** One that is not `undoable` does not come between the answers of a session and their undoing. */
  setOptions<F extends Fields>(kind: Kind<F>, values: Partial<Values<F>>, undoable = true): void {
    this.stored.edit((draft) => draft.put({ ...this.options(kind), ...values }), {
      undoable,
      merge: `${kind.kind} ${Object.keys(values)}`,
    });
  }

  typeOf(note: Note): NoteType {
    const type = this.stored.get(note.noteType);
    return type?.type === noteTypeRecord.kind ? (type as NoteType) : standInType(note);
  }

  cardsOfNote(id: string): readonly Card[] {
    return this.#cardsOfNote.get(id) ?? [];
  }

  /** After all notes that there are. */
  nextOrder(): number {
    return ++this.#topOrder;
  }

  /** For reading. One that was never asked shares a blank with no id, so change it only through `changeProgress`. */
  progressOf({ id }: Pick<Card, 'id'>): Progress {
    return this.#progress.get(id) ?? this.#blank;
  }

  /** Also for a card that the same draft brings. */
  changeProgress(draft: Draft, { id }: Pick<Card, 'id'>, change: (progress: Progress) => Progress): void {
    const blank = blankProgress(this.profile, id);
    const before = (draft.get(blank.id) as Progress | undefined) ?? blank;
    const after = change(before);
    if (after !== before) draft.put(after);
  }

  /** Oldest first. */
  historyOf({ id }: Pick<Card, 'id'>): Entry[] {
    const records = [...(this.#reviews.get(id) ?? NOTHING)].map((each) => this.stored.get(each) as Reviews);
    return records.flatMap(entriesOf).sort((a, b) => a.time - b.time);
  }

  /** Returns the id of the entry's record. */
  log(draft: Draft, { id: card }: Pick<Card, 'id'>, entry: Entry): string {
    const record = createRecord(reviewsRecord, newId(), { profile: this.profile, card, entries: packEntries([entry]) });
    draft.put(record);
    return record.id;
  }

  /** Takes a card's progress and answers away, for this profile. */
  forget(draft: Draft, { id }: Pick<Card, 'id'>): void {
    for (const record of [this.#progress.get(id)?.id ?? [], ...(this.#reviews.get(id) ?? NOTHING)].flat())
      draft.remove(record);
  }

  /** Stores an answer as one step of undo, and returns the id of its record. `duration` is in ms. */
  answer(card: Card, grade: Grade, duration = 0): string {
    const { scheduler } = this;
    let id = '';
    this.stored.edit((draft) =>
      this.changeProgress(draft, card, (before) => {
        const after = scheduler.answer(before, grade);
        id = this.log(draft, card, scheduler.entryOf(before, after, grade, duration));
        return after;
      }),
    );
    return id;
  }

  *#index(records: readonly DocRecord[]): Work<void> {
    const revision = this.stored.revision.value;
    for (let at = 0; at < records.length; at++) {
      // As it is now, since it may have changed between two slices.
      const record = this.stored.revision.value === revision ? records[at] : this.stored.get(records[at]!.id);
      if (record) this.#put(record);
      if (at % RECORDS_PER_STEP === 0) yield;
    }
    this.#tell(undefined);
  }

  #follow({ put, removed }: Changes): void {
    const changed = new Set<string>();
    const isOwn = (id: string): boolean => this.#cardsOfNote.has(id) || this.#cardOfRecord.has(id);
    const kinds = [
      ...put.map(({ type }) => type),
      ...removed.flatMap((id) =>
        isOwn(id) ? [] : [...this.#others].flatMap(([kind, ids]) => (ids.has(id) ? kind : [])),
      ),
    ];
    for (const id of removed) this.#remove(id, changed);
    for (const record of put) this.#put(record, changed);
    if (kinds.includes(noteTypeRecord.kind))
      for (const [card] of [...this.#cardsOfNote.values()]) this.#put(card!.note);
    const isOfCards = (kind: string): boolean =>
      kind === noteRecord.kind || kind === progressRecord.kind || kind === reviewsRecord.kind;
    this.#tell(kinds.every(isOfCards) ? changed : undefined);
  }

  #put(record: DocRecord, changed?: Set<string>): void {
    const { id, type } = record;
    if (type === noteRecord.kind) {
      const note = record as Note;
      if (this.#cardsOfNote.has(id)) this.#remove(id, changed);
      const cards = cardsOf(note, this.stored.get(note.noteType) as NoteType | undefined);
      this.#cardsOfNote.set(id, cards);
      this.#topOrder = Math.max(this.#topOrder, Math.ceil(note.order));
      for (const card of cards) this.#cards.set(card.id, card);
      for (const card of changed ? cards : []) changed!.add(card.id);
    } else if (type !== progressRecord.kind && type !== reviewsRecord.kind) {
      this.#others.set(type, (this.#others.get(type) ?? new Set<string>()).add(id));
    } else if (record.profile === this.profile) {
      const card = String(record.card);
      this.#cardOfRecord.set(id, card);
      if (type === progressRecord.kind) this.#progress.set(card, record as Progress);
      else this.#reviews.set(card, (this.#reviews.get(card) ?? new Set<string>()).add(id));
      changed?.add(card);
    }
  }

  #remove(id: string, changed?: Set<string>): void {
    for (const card of this.cardsOfNote(id)) if (this.#cards.delete(card.id)) changed?.add(card.id);
    this.#cardsOfNote.delete(id);
    for (const ids of this.#others.values()) ids.delete(id);
    const card = this.#cardOfRecord.get(id);
    if (card === undefined) return;
    this.#cardOfRecord.delete(id);
    this.#reviews.get(card)?.delete(id);
    if (this.#progress.get(card)?.id === id) this.#progress.delete(card);
    changed?.add(card);
  }

  #tell(cards: ReadonlySet<string> | undefined): void {
    for (const listener of [...this.listeners]) listener(cards);
    this.revision.value++;
  }
}

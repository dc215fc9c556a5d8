import { Cell } from '../base/cell';
import { partsOf } from '../base/memo';
import { type Language, Problem, text } from '../base/text';
import type { DocumentFile } from '../files/document';
import type { Packs } from '../files/packs';
import type { Shell } from '../shell';
import type { Entry } from '../store/library';
import { learner } from '../store/profiles';
import type { StoredDocument } from '../store/stored-document';
import { Deck } from './deck';
import type { Dictionaries, Listener } from './dictionary/service';
import { deckKind } from './document-kind';
import { OpenDeck } from './open-deck';
import { aboutRecord } from './records/options';
import type { Calendar } from './scheduling/days';
import type { Fitter } from './scheduling/fitting-run';
import type { Session } from './sessions/session';
import { keepSummary, type Summary, summaryOf } from './summaries';

export const DECKS = 'decks';
const PHASES = ['question', 'answer', 'done'];

const guestOnly = text(
  'A guest can edit, but keeps no progress. Choose a profile in Settings.',
  'Ein Gast kann bearbeiten, behält aber keinen Fortschritt. Wähle in den Einstellungen ein Profil.',
);

/** What the workspace needs of the browser. */
export interface Stage {
  readonly calendar: Calendar;
  readonly packs: Packs;
  /** That of the screen, for the names in new decks. */
  language(): Language;
  /** The system's, which browsers give only to secure pages. */
  readonly clipboard?: { readText(): Promise<string>; writeText(words: string): Promise<void> };
  /** Without, parameters are fitted on this thread. */
  readonly fit?: Fitter;
  /** Starts them in a worker. Without, they run on this thread. */
  dictionaries?(listener: Listener): Promise<Dictionaries>;
}

interface Listed {
  readonly entry: Entry;
  readonly summary: Summary | undefined;
}

/** The open decks, and the sections beside them. */
export class StudyWorkspace {
  readonly decks = new Cell<readonly OpenDeck[]>([]);
  /** The deck in front. Without one, the section shows. */
  readonly current = new Cell<OpenDeck | undefined>(undefined);
  /** The id of a section, such as the list of decks or the dictionary. */
  readonly section = new Cell(DECKS);
  readonly pending = new Cell<StoredDocument | undefined>(undefined);
  /** They get each note that is played into the workspace. A velocity of 0 is a release. */
  readonly noteListeners = new Set<(pitch: number, velocity: number) => void>();
  /** They play the card's sound again. */
  readonly replayListeners = new Set<() => void>();
  readonly #loading = new Map<StoredDocument, Promise<OpenDeck>>();
  /** A section's own state, made on first use. */
  readonly part = partsOf<StudyWorkspace>(this);
  #refreshing: Promise<unknown> = Promise.resolve();

  constructor(
    readonly shell: Shell,
    readonly stage: Stage,
  ) {
    const { library, settings } = shell;
    library.entries.watch(() =>
      this.decks.value.filter(({ deck }) => !library.find(deck.stored.id)).forEach((open) => this.close(open)),
    );
    settings.follow([learner], () =>
      this.decks.value.filter(({ deck }) => deck.profile !== this.profile).forEach((open) => this.close(open)),
    );
  }

  get profile(): string {
    return this.shell.settings.get(learner).id;
  }

  get session(): Session | undefined {
    return this.current.value?.session.value;
  }

  /** This profile's decks, most recently changed first. A summary is missing until `refresh` has made it. */
  get overview(): Listed[] {
    return this.#listed.filter(({ summary }) => !summary?.isHidden);
  }

  /** With those that this profile has deleted, which may come back. */
  get #listed(): Listed[] {
    const { library, settings } = this.shell;
    const entries = library.entries.value.filter(
      ({ kind, trashed }) => kind === deckKind.kind && trashed === undefined,
    );
    return entries.map((entry) => ({ entry, summary: summaryOf(settings, entry.id, this.profile) }));
  }

  /** Brings a deck to the front. */
  async open(document: StoredDocument): Promise<OpenDeck> {
    if (!this.decks.value.some(({ deck }) => deck.stored === document)) this.pending.value = document;
    else this.pending.value = undefined;
    const wasPending = this.pending.value === document;
    const open = await this.load(document);
    if (wasPending && this.pending.value !== document) return open;
    this.pending.value = undefined;
    return (this.current.value = open);
  }

  /** Opens a deck behind the others. */
  load(document: StoredDocument): Promise<OpenDeck> {
    const load = async (): Promise<OpenDeck> => {
      const open = new OpenDeck(await new Deck(document, this.profile, this.stage.calendar).load());
      this.decks.value = [...this.decks.value, open];
      return open;
    };
    if (!this.#loading.has(document)) this.#loading.set(document, load());
    return this.#loading.get(document)!;
  }

  /** Puts a deck into the library, and in front. */
  async create(file: DocumentFile): Promise<OpenDeck> {
    const document = await this.shell.library.create(file);
    const open = await this.open(document);
    this.shell.navigate(`/study/${document.id}`);
    return open;
  }

  /** For work on a deck that need not get a tab. */
  async withDeck<T>(id: string, work: (deck: Deck) => T | Promise<T>): Promise<T> {
    const document = await this.shell.library.open(id);
    const open = await this.#loading.get(document);
    const deck = open?.deck ?? (await new Deck(document, this.profile, this.stage.calendar).load());
    try {
      return await work(deck);
    } finally {
      if (!open) deck.close();
    }
  }

  show(section: string): void {
    this.pending.value = this.current.value = undefined;
    this.section.value = section;
  }

  /** It stays in the library. */
  close(open: OpenDeck): void {
    if (open.session.value) this.end(open);
    open.close();
    this.#loading.delete(open.deck.stored);
    this.decks.value = this.decks.value.filter((other) => other !== open);
    if (this.current.value === open) this.show(DECKS);
  }

  /** Counts again for the decks that have changed, or whose day has. */
  refresh(): Promise<unknown> {
    const count = async (): Promise<void> => {
      for (const { entry, summary } of this.#listed)
        if (summary?.modified !== entry.modified || summary.until <= this.stage.calendar.now())
          await this.withDeck(entry.id, (deck) => keepSummary(this.shell.settings, deck, entry.modified));
    };
    return (this.#refreshing = this.#refreshing.then(() => this.shell.notices.attempt(count)));
  }

  /** Starts a sitting, and tells the bus how it goes. */
  start<S extends Session>(open: OpenDeck, make: (deck: Deck) => S): S {
    if (this.shell.settings.get(learner).isGuest) throw new Problem(guestOnly);
    open.session.value?.close();
    const { about, profile } = open.deck;
    // One who has deleted a shared deck and studies it again wants it back in the overview.
    if (about.hiddenFor.includes(profile))
      open.deck.setOptions(aboutRecord, { hiddenFor: about.hiddenFor.filter((each) => each !== profile) }, false);
    const session = make(open.deck);
    const told = new Map<string, number>();
    const tellChanged = (name: string, value: number): void => {
      if (told.get(name) !== value) this.#tell(name, value);
      told.set(name, value);
    };
    const follow = (): void => {
      tellChanged('phase', PHASES.indexOf(session.phase));
      tellChanged('due', session.left);
    };
    session.showing.watch(follow);
    session.results.add(({ grade }) => this.#tell('result', grade));
    open.session.value = session;
    follow();
    return session;
  }

  end(open: OpenDeck): void {
    if (open.session.value?.phase !== 'done') this.#tell('phase', PHASES.indexOf('done'));
    open.session.value?.close();
    open.session.value = undefined;
  }

  #tell(name: string, value: number): void {
    void this.shell.engine.control.announce({ address: `/study/${name}`, types: 'i', args: [value] });
  }
}

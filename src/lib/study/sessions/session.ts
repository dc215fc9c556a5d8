import { Cell } from '../../base/cell';
import { sameJson } from '../../base/records';
import { type Card, partOf } from '../cards';
import type { Deck } from '../deck';
import type { Skill } from '../records/notes';
import { sessionRecord } from '../records/options';
import { AGAIN, GOOD, type Grade, HARD } from '../records/progress';
import { stepsOf } from '../skills';

export type Tool = 'review' | 'test' | 'learn' | 'match';
export type Phase = 'question' | 'answer' | 'done';
/** How a typed, played or written answer went. */
export type Verdict = 'right' | 'retried' | 'wrong';

const PROPOSALS = { right: GOOD, retried: HARD, wrong: AGAIN } as const;
/** A card that is left on screen counts as this long, in ms. */
const LONGEST_ANSWER = 60_000;

/** One card on screen. */
export interface Showing {
  readonly card: string;
  /** Tells one showing of a card from the next. */
  readonly turn: number;
  /** How many of its steps show, from 1. */
  readonly step: number;
  readonly proposal?: Grade | undefined;
}

export interface Result {
  readonly card: Card;
  readonly grade: Grade;
}

/** One sitting with a tool. Its state is immutable, so taking a move back is going back to the state before. */
export abstract class Sitting<State> {
  abstract readonly tool: Tool;
  readonly state: Cell<State>;
  readonly showing = new Cell<Showing | undefined>(undefined);
  /** The answers so far. */
  readonly tally = new Cell({ known: 0, unknown: 0 });
  /** While an answer is on its way to storage, its card stays, and takes no input. */
  readonly isStoring = new Cell(false);
  readonly results = new Set<(result: Result) => void>();
  readonly #moves: {
    readonly state: State;
    readonly showing: Showing | undefined;
    readonly tally: { known: number; unknown: number };
    readonly isUndone?: (() => boolean) | undefined;
  }[] = [];
  #turns = 0;
  #shownAt = 0;
  /** How often the card on screen had been answered when the deck last changed. */
  #answers = 0;
  #isClosed = false;

  constructor(
    readonly deck: Deck,
    state: State,
  ) {
    this.state = new Cell(state);
    deck.listeners.add(this.#follow);
  }

  /** How many cards are still to come, with the one on screen. */
  abstract get left(): number;

  /** Goes on from the card on screen, which has been answered, or without a grade, put back. */
  protected abstract advance(grade?: Grade): void;

  get card(): Card | undefined {
    return this.deck.cards.get(this.showing.value?.card ?? '');
  }

  get skillOption(): 'testSkill' | 'learnSkill' {
    return this.tool === 'learn' ? 'learnSkill' : 'testSkill';
  }

  /** The card's own, or else the one that is chosen. */
  get skill(): Skill | undefined {
    const { card, deck } = this;
    const own = card && partOf(card, deck.typeOf(card.note)).skill;
    const { skills } = deck;
    return (
      skills.find(({ id }) => id === own) ??
      skills.find(({ id }) => id === deck.options(sessionRecord)[this.skillOption]) ??
      skills[0]
    );
  }

  /** The fields that each step adds. A card with templates has two steps, and no fields in them. */
  get steps(): readonly (readonly number[])[] {
    const { card } = this;
    const type = card && this.deck.typeOf(card.note);
    return type?.style === 'plain' ? stepsOf(card!.note, type, this.skill) : [[], []];
  }

  get isRevealed(): boolean {
    return (this.showing.value?.step ?? 0) >= Math.max(2, this.steps.length);
  }

  get phase(): Phase {
    return !this.showing.value ? 'done' : this.showing.value.step > 1 ? 'answer' : 'question';
  }

  get canUndo(): boolean {
    void this.showing.value;
    return this.#moves.length > 0 && !this.isStoring.value;
  }

  mayGrade(_grade: Grade): boolean {
    return this.phase === 'answer' && !this.isStoring.value;
  }

  /** The next step. */
  reveal(): void {
    if (this.showing.value && !this.isRevealed)
      this.showing.value = { ...this.showing.value, step: this.showing.value.step + 1 };
  }

  revealAll(proposal?: Grade): void {
    if (this.showing.value && !this.isStoring.value)
      this.showing.value = { ...this.showing.value, step: Infinity, proposal };
  }

  /** Reveals the card, with the grade that the answer suggests. The user has the last word. */
  propose(verdict: Verdict): void {
    this.revealAll(PROPOSALS[verdict]);
  }

  /** For one button or pedal: reveals, and then gives the proposed grade, or Good. */
  async next(): Promise<void> {
    if (this.isRevealed) await this.grade(this.showing.value?.proposal ?? GOOD);
    else this.reveal();
  }

  /** The next card shows once the answer is stored. Before the reveal it does nothing. */
  async grade(grade: Grade): Promise<void> {
    const { card, deck } = this;
    if (!card || !this.mayGrade(grade)) return;
    this.isStoring.value = true;
    const review = deck.answer(card, grade, Math.min(deck.calendar.now() - this.#shownAt, LONGEST_ANSWER));
    await deck.stored.log.settled();
    this.isStoring.value = false;
    // Meanwhile the answer may have been undone, or the sitting ended.
    if (this.#isClosed || !deck.stored.get(review)) return;
    this.remember(() => !deck.stored.get(review));
    const { known, unknown } = this.tally.value;
    this.tally.value = grade === AGAIN ? { known, unknown: unknown + 1 } : { known: known + 1, unknown };
    for (const listener of this.results) listener({ card, grade });
    this.advance(grade);
  }

  /** Puts the card back unchanged. */
  skip(): void {
    if (!this.showing.value || this.isStoring.value) return;
    this.remember();
    this.advance();
  }

  /** Goes on without an answer, after `change` has stored why, as that the card is suspended. */
  setAside(change: () => void): void {
    const { card, deck } = this;
    if (!card || this.isStoring.value) return;
    const before = deck.progressOf(card);
    change();
    this.remember(() => sameJson(deck.progressOf(card), before));
    this.advance();
  }

  /** An answer is taken back by the deck's own history, and the session follows that. */
  undo(): void {
    if (!this.canUndo) return;
    if (!this.#moves.at(-1)!.isUndone) this.#goBack(this.#moves.length - 1);
    else this.deck.stored.undo();
  }

  close(): void {
    this.#isClosed = true;
    this.deck.listeners.delete(this.#follow);
  }

  /** `isUndone` is for a move that has changed the deck: whether that has been taken back. */
  protected remember(isUndone?: () => boolean): void {
    this.#moves.push({ state: this.state.value, showing: this.showing.value, tally: this.tally.value, isUndone });
  }

  /** Undefined ends the session. */
  protected show(card: string | undefined, step = 1): void {
    this.#shownAt = this.deck.calendar.now();
    this.showing.value = card === undefined ? undefined : { card, turn: ++this.#turns, step };
    this.#countAnswers();
  }

  /** Whether the card on screen has got an answer since the last count. */
  #countAnswers(): boolean {
    const { successes, failures } = this.deck.progressOf({ id: this.showing.value?.card ?? '' });
    const before = this.#answers;
    this.#answers = successes + failures;
    return this.#answers > before;
  }

  #goBack(to: number): void {
    const { state, showing, tally } = this.#moves.splice(to)[0]!;
    this.state.value = state;
    this.tally.value = tally;
    this.showing.value = showing && { ...showing, turn: ++this.#turns };
    this.#countAnswers();
  }

  readonly #follow = (): void => {
    for (;;) {
      const last = this.#moves.findLastIndex(({ isUndone }) => isUndone);
      if (last < 0 || !this.#moves[last]!.isUndone!()) break;
      this.#goBack(last);
    }
    // An answer that this sitting is not storing comes from another tab, or from Redo. The card must not get a second.
    const isAnswered = this.#countAnswers();
    if (this.showing.value && (isAnswered || !this.card) && !this.isStoring.value) this.advance();
  };
}

/** With any tool. */
export type Session = Omit<Sitting<unknown>, 'state'>;

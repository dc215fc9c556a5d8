import { Cell } from '../base/cell';
import { partsOf } from '../base/memo';
import type { Card } from './cards';
import type { Deck } from './deck';
import type { Note } from './records/notes';
import type { Session } from './sessions/session';
import { selectionOf } from './stacks/selection';

/** A deck in a tab, with what is going on in it. */
export class OpenDeck {
  /** The id of one of the deck's pages. */
  readonly page = new Cell('stacks');
  readonly session = new Cell<Session | undefined>(undefined);
  /** The note in the dialog. A new one is not stored until that is confirmed. */
  readonly editing = new Cell<Note | undefined>(undefined);
  /** A page's own state for this deck, made on first use. */
  readonly part = partsOf<OpenDeck>(this);
  readonly #stops: (() => unknown)[] = [];

  constructor(readonly deck: Deck) {}

  /** What Test, Learn and Match ask, in that order. */
  studySet = (): readonly Card[] => selectionOf(this).studySet();

  onClose(stop: () => unknown): void {
    this.#stops.push(stop);
  }

  close(): void {
    this.session.value?.close();
    for (const stop of this.#stops.splice(0)) stop();
    this.deck.close();
  }
}

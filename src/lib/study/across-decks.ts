import { finishInSlices, type Work } from '../base/slices';
import type { Entry } from '../store/library';
import { localValue, type Setting } from '../store/settings';
import { undoOfLast } from '../store/undoing';
import type { Deck } from './deck';
import { plainText } from './plain-text';
import { OPTION_KINDS } from './records/options';
import { cardMatcher } from './search';
import type { StudyWorkspace } from './workspace';

const MAX_RECENT = 5;
export const MAX_HITS = 50;
const CARDS_PER_STEP = 200;

const recentOf = ({ profile }: StudyWorkspace): Setting<readonly string[]> => localValue(`study.recent.${profile}`, []);

/** Notes each deck that comes to the front. */
export function keepRecent(workspace: StudyWorkspace): void {
  const { settings } = workspace.shell;
  workspace.current.watch((open) => {
    if (!open) return;
    const [recent, { id }] = [recentOf(workspace), open.deck.stored];
    settings.set(recent, [id, ...settings.get(recent).filter((other) => other !== id)].slice(0, MAX_RECENT));
  });
}

/** The latest first. */
export function recentDecks(workspace: StudyWorkspace): Entry[] {
  const entries = workspace.overview.map(({ entry }) => entry);
  return workspace.shell.settings
    .get(recentOf(workspace))
    .flatMap((id) => entries.find((entry) => entry.id === id) ?? []);
}

export interface Found {
  readonly entry: Entry;
  /** Of notes. Only the first are listed. */
  readonly count: number;
  readonly hits: readonly { readonly note: string; readonly values: readonly string[] }[];
}

function* search(deck: Deck, query: string, signal: AbortSignal): Work<Omit<Found, 'entry'>> {
  const [matches, notes, hits] = [cardMatcher(deck, query), new Set<string>(), [] as Found['hits'][number][]];
  let looked = 0;
  for (const card of deck.cards.values()) {
    if (++looked % CARDS_PER_STEP === 0) yield;
    if (signal.aborted) break;
    const { note } = card;
    if (notes.has(note.id) || !matches(card) || notes.add(note.id).size > MAX_HITS) continue;
    hits.push({ note: note.id, values: note.values.map((value) => plainText(value, deck.typeOf(note))) });
  }
  return { count: notes.size, hits };
}

/** Gives one result for each of the profile's decks as it is done, open or not. */
export async function* searchDecks(
  workspace: StudyWorkspace,
  query: string,
  signal: AbortSignal,
): AsyncGenerator<Found> {
  for (const { entry } of workspace.overview) {
    const found = await workspace.withDeck(entry.id, (deck) => finishInSlices(search(deck, query, signal)));
    if (signal.aborted) return;
    yield { entry, ...found };
  }
}

/** The skills replace the deck's own, but for those that its cards name. */
function takeOptions(deck: Deck, from: Deck): void {
  const named = new Set(deck.noteTypes.flatMap(({ cards }) => cards.map(({ skill }) => skill)));
  const own = deck.skills;
  const kept = own.filter(({ id }) => named.has(id));
  const given = from.skills
    .filter(({ id }) => !kept.some((skill) => skill.id === id))
    .map((skill) => (own.some(({ id }) => id === skill.id) ? skill : { ...skill, id: deck.freeId(skill.id) }));
  const options = OPTION_KINDS.map((kind) => ({ ...from.options(kind), id: deck.options(kind).id }));
  deck.stored.edit((draft) => {
    for (const { id } of own) if (!named.has(id) && deck.stored.get(id)) draft.remove(id);
    draft.putAll([...kept, ...given, ...options]);
  });
}

/** Returns the function that takes it back. */
export async function giveOptions(workspace: StudyWorkspace, from: Deck, ids: readonly string[]): Promise<() => void> {
  const changed: Deck['stored'][] = [];
  for (const id of ids)
    await workspace.withDeck(id, (deck) => {
      const before = deck.stored.revision.value;
      takeOptions(deck, from);
      if (deck.stored.revision.value !== before) changed.push(deck.stored);
    });
  return undoOfLast(...changed);
}

import { Cell } from '../../base/cell';
import { memo } from '../../base/memo';
import { range } from '../../base/numbers';
import type { Card } from '../cards';
import type { Deck } from '../deck';
import type { OpenDeck } from '../open-deck';
import { COLUMNS, type Progress } from '../records/progress';
import { inDefinedOrder } from '../scheduling/agenda';
import { Band, isWithin, type Mask, momentOf, NO_MASK } from './band';
import { type ModeId, stacksRecord } from './options';

/** Where a stack lies: its lesson's id, and its column from 1. Cards whose lesson is missing have that of ''. */
export interface Place {
  readonly lesson: string;
  readonly column: number;
}

export const ALL_COLUMNS = range(COLUMNS, 1);
export const keyOf = (lesson: string, column: number): string => `${column}${lesson}`;
const placeOf = (key: string): Place => ({ lesson: key.slice(1), column: Number(key[0]) });
export const keysOf = (lessons: readonly string[], columns: readonly number[] = ALL_COLUMNS): string[] =>
  lessons.flatMap((lesson) => columns.map((column) => keyOf(lesson, column)));

export const newSeed = (): number => Math.floor(Math.random() * 2 ** 32);

/** A number that looks random, and is the same for the same id and seed. */
export function lotOf(id: string, seed: number): number {
  let lot = seed;
  for (let at = 0; at < id.length; at++) {
    lot = Math.imul(lot ^ id.charCodeAt(at), 0x9e3779b1);
    lot ^= lot >>> 15;
  }
  return Math.imul(lot, 0x85ebca6b) >>> 0;
}

/** What has been picked on a deck's board. None of it is stored. */
export class Selection {
  readonly keys = new Cell<ReadonlySet<string>>(new Set());
  /** The seed of each stack that has been shuffled. */
  readonly shuffles = new Cell<ReadonlyMap<string, number>>(new Map());
  readonly #mask = new Cell({ band: '', mask: NO_MASK });
  readonly #seed = newSeed();

  constructor(readonly deck: Deck) {}

  /** Without those of lessons that have gone. */
  get places(): Place[] {
    return [...this.keys.value].map(placeOf).filter(({ lesson }) => lesson === '' || this.deck.stored.get(lesson));
  }

  set(keys: Iterable<string>): void {
    this.keys.value = new Set(keys);
  }

  /** Takes them out if all are in, and otherwise adds them. */
  toggle(keys: readonly string[], among = this.keys.value): void {
    const toggled = new Set(keys);
    this.set(keys.every((key) => among.has(key)) ? [...among].filter((key) => !toggled.has(key)) : [...among, ...keys]);
  }

  /** A mask lasts as long as the band that it was set on. */
  maskOn({ key, length }: Band): Mask {
    const { band, mask } = this.#mask.value;
    return band === key ? [mask[0], Math.min(mask[1], length)] : [0, length];
  }

  setMask(mask: Mask): void {
    this.#mask.value = { band: new Band(this.deck).key, mask };
  }

  /** Unmasks all cards, and sorts them again. */
  setMode(mode: ModeId): void {
    this.deck.setOptions(stacksRecord, { mode }, false);
    this.shuffles.value = new Map();
    this.setMask(NO_MASK);
  }

  /** Undefined for a stack that is sorted. */
  seedOf(key: string, { options }: Band): number | undefined {
    return this.shuffles.value.get(key) ?? (options.sorted ? undefined : this.#seed);
  }

  /** The unmasked cards of the selected stacks, or of all while none is selected, in the defined order. */
  pick(): { readonly card: Card; readonly key: string; readonly rank: number }[] {
    const picked: ReturnType<Selection['pick']> = [];
    this.#visit((card, key, rank) => picked.push({ card, key, rank }));
    return picked;
  }

  /** Those of `pick` that are not resting, the darkest first. Those of shuffled stacks follow at random. */
  studySet(): Card[] {
    const { deck } = this;
    const [band, moment] = [new Band(deck), momentOf(deck)];
    const seedOf = memo((key: string) => ({ seed: this.seedOf(key, band) }));
    const { mode } = band;
    // In columns, since an object for each card would cost more than the sorting.
    const [cards, layers, scores, details] = [[] as Card[], [] as number[], [] as number[], [] as number[]];
    this.#visit((card, key, rank, progress) => {
      if (moment.scheduler.isResting(progress, moment.today)) return;
      const { seed } = seedOf(key);
      cards.push(card);
      layers.push(seed === undefined ? band.layerOf(mode.isUntested(progress)) : 2);
      scores.push(seed === undefined ? mode.score(progress, moment, rank) : lotOf(card.id, seed));
      details.push((seed === undefined && mode.detail?.(progress, moment)) || 0);
    });
    return cards
      .map((_, at) => at)
      .sort((a, b) => layers[a]! - layers[b]! || scores[a]! - scores[b]! || details[a]! - details[b]!)
      .map((at) => cards[at]!);
  }

  #visit(take: (card: Card, key: string, rank: number, progress: Progress) => void): void {
    const { deck } = this;
    const [band, moment, keys] = [new Band(deck), momentOf(deck), this.places.length > 0 ? this.keys.value : undefined];
    const [mask, strays] = [this.maskOn(band), keysOf([''])];
    const stacks = new Map(deck.lessons.map(({ id }) => [id, keysOf([id])]));
    const isMasking = mask[0] > 0 || mask[1] < band.length;
    let rank = 0;
    for (const card of inDefinedOrder(deck, deck.cards.values())) {
      const progress = deck.progressOf(card);
      const key = (stacks.get(card.lesson) ?? strays)[moment.scheduler.columnOf(progress) - 1]!;
      rank++;
      if ((keys?.has(key) ?? true) && (!isMasking || isWithin(mask, band.stepOf(progress, moment, rank))))
        take(card, key, rank, progress);
    }
  }
}

const newSelection = ({ deck }: OpenDeck): Selection => new Selection(deck);
export const selectionOf = (open: OpenDeck): Selection => open.part(newSelection);

export const selectedStacks = (open: OpenDeck): readonly Place[] => selectionOf(open).places;

/** Undefined unless exactly one is selected. */
export function selectedStack(open: OpenDeck): Place | undefined {
  const places = selectedStacks(open);
  return places.length === 1 ? places[0] : undefined;
}

/** The unmasked cards of the selected stacks, or of all while none is selected, in the defined order. */
export const selectedCards = (open: OpenDeck): Card[] =>
  selectionOf(open)
    .pick()
    .map(({ card }) => card);

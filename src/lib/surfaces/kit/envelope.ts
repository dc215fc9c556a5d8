import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import { numberOf } from '../values';
import type { Seen, VariableSpec } from '../widgets/kind';

export const FRAME_SECONDS = 1 / 60;
/** Sixtieths do not add up exactly. */
const SLACK = 1e-9;

export const ENVELOPE_VARIABLES = {
  attack: { label: text('Attack in seconds', 'Attack in Sekunden'), initial: 0, role: 'parameter' },
  decay: { label: text('Decay in seconds', 'Decay in Sekunden'), initial: 0, role: 'parameter' },
  sustain: { label: text('Sustain level', 'Sustain-Pegel'), initial: 1, role: 'parameter' },
  release: { label: text('Release in seconds', 'Release in Sekunden'), initial: 0, role: 'parameter' },
  hold: { label: text('Hold', 'Halten'), initial: 0, role: 'parameter' },
} as const satisfies Record<string, VariableSpec>;

type Stage = 'attack' | 'decay' | 'sustain' | 'release' | 'rest';
const NEXT = { attack: 'decay', decay: 'sustain', release: 'rest' } as const;

/**
 * The level of one pad or ball. It reads `ENVELOPE_VARIABLES` of its object, at `index` where they are vectors.
 * Call `advance()` each frame while `isMoving`, and `advance(0)` when one of those variables changes.
 */
export class Envelope {
  level = 0;
  #stage: Stage = 'rest';
  /** The level at which this stage began, and the seconds since. */
  #from = 0;
  #elapsed = 0;
  #isPressed = false;
  /** As with a sustain pedal, what is struck during a hold still sounds. */
  #isStruckInHold = false;

  constructor(
    private readonly object: Pick<Seen, 'get'>,
    private readonly index = 0,
  ) {}

  get isResting(): boolean {
    return this.#stage === 'rest';
  }

  get isMoving(): boolean {
    return !this.isResting && this.#stage !== 'sustain' && !this.#isFrozen;
  }

  get #isFrozen(): boolean {
    return this.#read('hold') > 0 && !(this.#isStruckInHold && this.#stage !== 'sustain');
  }

  press(): void {
    this.#isPressed = true;
    this.#isStruckInHold = this.#read('hold') > 0;
    this.#enter('attack', 0);
    this.advance(0);
  }

  /** The release waits for the end of the decay. */
  lift(): void {
    this.#isPressed = false;
    this.advance(0);
  }

  advance(seconds = FRAME_SECONDS): void {
    if (this.#read('hold') === 0) this.#isStruckInHold = false;
    if (!this.#isFrozen) this.#elapsed += seconds;
    while (!this.#isFrozen) {
      const stage = this.#stage;
      const sustain = clamp(this.#read('sustain'), 0, 1);
      if (stage === 'rest') return;
      if (stage === 'sustain') {
        this.level = sustain;
        if (this.#isPressed) return void (this.#elapsed = 0);
        this.#enter('release', this.#elapsed);
        continue;
      }
      const [length, goal] = [this.#read(stage), { attack: 1, decay: sustain, release: 0 }[stage]];
      const isOver = this.#elapsed + SLACK >= length;
      this.level = isOver ? goal : this.#from + ((goal - this.#from) * this.#elapsed) / length;
      if (!isOver) return;
      this.#enter(NEXT[stage], Math.max(0, this.#elapsed - length));
    }
  }

  #enter(stage: Stage, elapsed: number): void {
    [this.#stage, this.#from, this.#elapsed] = [stage, this.level, elapsed];
  }

  #read(name: keyof typeof ENVELOPE_VARIABLES): number {
    return Math.max(0, numberOf(this.object.get(name), this.index) || 0);
  }
}

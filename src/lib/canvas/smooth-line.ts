import { clamp } from '../base/numbers';
import { distance, type Point } from './geometry';

/** A point of a line that is written by hand. */
export interface Sample extends Point {
  /** As a share of the pen's. */
  readonly width: number;
  readonly time: number;
}

/** In pixels: samples closer than this are noise, a bend is rounded over at most this, and a curve may be this far off. */
const [LEAST_STEP, MOST_ROUNDED, TOLERANCE] = [1, 24, 0.1];
/** The cosine of 80°. A sharper turn is meant as a corner. */
const CORNER = 0.17;

export function blend(from: Sample, to: Sample, share: number): Sample {
  return {
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
    width: from.width + (to.width - from.width) * share,
    time: from.time + (to.time - from.time) * share,
  };
}

/**
 * Rounds the bends between samples as they come, each with a parabola of as few points as it needs. The line always reaches
 * the latest sample, and only its last segment ever changes.
 */
export class SmoothLine {
  /** All but the last are final. */
  readonly samples: Sample[];
  /** The two latest that were far enough apart. */
  #before: Sample | undefined;
  #bend: Sample;
  #settled = 1;

  /** `pixel` is the size of one in the line's units. */
  constructor(
    first: Sample,
    private readonly pixel = 1,
  ) {
    this.samples = [(this.#bend = first)];
  }

  add(next: Sample): void {
    const { samples, pixel } = this;
    const [before, bend] = [this.#before, this.#bend];
    const out = distance(bend, next);
    if (out < LEAST_STEP * pixel) return;
    samples.length = this.#settled;
    if (before) this.#round(before, bend, next, out);
    this.#settled = samples.length;
    samples.push(next);
    [this.#before, this.#bend] = [bend, next];
  }

  #round(before: Sample, bend: Sample, next: Sample, out: number): void {
    const { samples, pixel } = this;
    const into = distance(before, bend);
    const cosine = ((bend.x - before.x) * (next.x - bend.x) + (bend.y - before.y) * (next.y - bend.y)) / (into * out);
    // A mouse's steps from pixel to pixel are no corners.
    const isCorner = cosine < CORNER && Math.max(into, out) > 2 * LEAST_STEP * pixel;
    if (isCorner || cosine > 1 - 1e-9) return void samples.push(bend);
    const entry = blend(bend, before, Math.min(0.5, (MOST_ROUNDED * pixel) / into));
    const exit = blend(bend, next, Math.min(0.5, (MOST_ROUNDED * pixel) / out));
    const bulge = (distance(entry, exit) / 8) * Math.sqrt(1 - clamp(cosine, 0, 1) ** 2);
    const count = Math.ceil(Math.sqrt(bulge / (TOLERANCE * pixel))) || 1;
    for (let step = 0; step < count; step++) {
      const share = (step + 0.5) / count;
      samples.push(blend(blend(entry, bend, share), blend(bend, exit, share), share));
    }
  }
}

import type { DisplayList } from '../../canvas/display-list';
import {
  type Box,
  box,
  centreOf,
  distance,
  inflate,
  intersects,
  type Point,
  transformBox,
  translation,
  union,
} from '../../canvas/geometry';
import type { Sample } from '../../canvas/smooth-line';
import type { Decoration, Growth } from '../../canvas/view';
import { strokeLook } from '../looks/stroke';
import type { Stroke } from '../records';

/** A run has this many segments, or this many runs of the level below. */
const FAN = 8;

interface Run {
  readonly bounds: Box;
  readonly length: number;
  readonly widest: number;
}

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

const merged = (a: Run, b: Run): Run => ({
  bounds: union(a.bounds, b.bounds)!,
  length: a.length + b.length,
  widest: Math.max(a.widest, b.widest),
});

/**
 * A stroke while it is being written. It is drawn as the stored one will be, but a frame draws only what lies near the new
 * part, so that it costs the same however long the stroke is.
 */
export class WetStroke implements Growth {
  /** By level: the final segments, then runs of those, and so on. */
  #runs: Run[][] = [[]];
  #changed: Box | undefined;
  /** Round the last segment, which may yet change. */
  #tip: Box | undefined;
  #widest = 0;

  /** `samples` grow, and all but the last are final. `corner` is the page's in the scene. */
  constructor(
    private readonly blank: Stroke,
    private readonly samples: readonly Sample[],
    private readonly corner: () => Point,
  ) {}

  /** `pause` is the time before it, in ms. */
  finished(pause: number): Stroke {
    const samples = this.#all;
    const moments = samples.map(({ time }) => Math.round(10 * (time - samples[0]!.time)));
    const times = moments.map((moment, at) =>
      at === 0 ? Math.round(pause) : Math.max(0, moment - moments[at - 1]!) / 10,
    );
    return { ...this.#strokeOf(samples), times };
  }

  /** Takes in the new samples. With `isAnew`, the earlier ones have changed too. */
  update(isAnew = false): Decoration {
    const { samples, blank } = this;
    if (isAnew) [this.#runs, this.#widest] = [[[]], 0];
    let changed = this.#tip;
    for (let at = this.#runs[0]!.length; at + 2 < samples.length; at++)
      changed = union(changed, this.#settle(this.#segment(samples[at]!, samples[at + 1]!)));
    const last = this.#segment(samples.at(-2) ?? samples[0]!, samples.at(-1)!);
    // The join before it changes too.
    this.#tip = union(last.bounds, this.#runs[0]!.at(-1)?.bounds);
    changed = union(changed, this.#tip)!;
    if (blank.fill >= 0) changed = union(changed, this.#segment(samples[0]!, samples[0]!).bounds)!;
    this.#changed = union(this.#changed, inflate(changed, this.#reach));
    const whole = (): DisplayList => this.#lookOf(this.#all);
    return {
      units: 'scene',
      growth: this,
      get display() {
        return whole();
      },
    };
  }

  takeChanged(): Box | undefined {
    const [changed, { x, y }] = [this.#changed, this.corner()];
    this.#changed = undefined;
    return changed && transformBox(translation(x, y), changed);
  }

  displayIn(region: Box): DisplayList {
    const { samples } = this;
    const { x, y } = this.corner();
    const near = inflate(transformBox(translation(-x, -y), region), this.#reach);
    const kept = [samples[0]!];
    for (let at = 0; at + 1 < samples.length;) {
      // The longest run from here that stays away.
      const level = this.#runs.findLastIndex((runs, each) => {
        const run = each > 0 && runs[at / FAN ** each];
        return run && !intersects(run.bounds, near);
      });
      const end = at + (level < 0 ? 1 : FAN ** level);
      if (level > 0) kept.push(...this.#shortCut(this.#runs[level]![at / FAN ** level]!, at, end, near));
      kept.push(samples[(at = end)]!);
    }
    return this.#lookOf(kept.length > 1 ? kept : this.#all);
  }

  get #reach(): number {
    return this.#widest * this.blank.width;
  }

  /** A dot is two points. */
  get #all(): readonly Sample[] {
    const { samples } = this;
    return samples.length > 1 ? samples : [samples[0]!, samples[0]!];
  }

  /** Stands for the inside of a run that lies away from `near`. A spur makes up the length, so the dashes stay in place. */
  #shortCut({ length, widest }: Run, start: number, end: number, near: Box): Sample[] {
    const { samples, blank } = this;
    const [from, to] = [samples[start + 1]!, samples[end - 1]!];
    const direct = distance(samples[start]!, from) + distance(from, to) + distance(to, samples[end]!);
    const period = blank.dash.reduce((sum, each) => sum + each, 0);
    const centre = centreOf(near);
    const away = period > 0 ? ((length - direct) % period) / 2 / distance(from, centre) : 0;
    const spur = {
      ...from,
      width: widest,
      x: from.x + (from.x - centre.x) * away,
      y: from.y + (from.y - centre.y) * away,
    };
    return [from, spur, { ...from, width: widest }, to];
  }

  #segment(from: Sample, to: Sample): Run {
    const widest = Math.max(from.width, to.width);
    this.#widest = Math.max(this.#widest, widest);
    return { bounds: box(from.x, from.y, to.x, to.y), length: distance(from, to), widest };
  }

  #settle(segment: Run): Box {
    for (let [level, run] = [0, segment]; ; level++) {
      const runs = (this.#runs[level] ??= []);
      if (runs.push(run) % FAN !== 0) return segment.bounds;
      run = runs.slice(-FAN).reduce(merged);
    }
  }

  #strokeOf(samples: readonly Sample[]): Stroke {
    const { blank } = this;
    const widths = samples.slice(1).map(({ width }, at) => rounded((blank.width * (width + samples[at]!.width)) / 2));
    return {
      ...blank,
      points: samples.flatMap(({ x, y }) => [rounded(x), rounded(y)]),
      widths: widths.every((width) => width === blank.width) ? [] : widths,
    };
  }

  #lookOf(samples: readonly Sample[]): DisplayList {
    const { x, y } = this.corner();
    return [{ op: 'group', matrix: translation(x, y), ops: strokeLook(this.#strokeOf(samples)) }];
  }
}

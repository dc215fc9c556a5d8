import { distance } from '../../canvas/geometry';
import { blend, type Sample } from '../../canvas/smooth-line';
import type { Settings } from '../../store/settings';
import {
  averaging,
  deadZoneRadius,
  inertiaDrag,
  inertiaMass,
  keepsCusps,
  meanCount,
  preprocessor,
  velocitySigma,
} from '../input/settings';

/** Takes each sample after the first, and gives those that stand for it. */
export type Filter = (sample: Sample) => Sample[];

/** The weighted average looks no further back than this many samples, or than a weight of this. */
const [MOST_WEIGHED, LEAST_WEIGHT] = [100, 0.01];

/** It has the time of the first. */
function average(samples: readonly Sample[], weights?: readonly number[]): Sample {
  let [mean, total] = [samples[0]!, 0];
  for (const [at, sample] of samples.entries()) {
    const weight = weights?.[at] ?? 1;
    mean = blend(mean, sample, weight / (total += weight));
  }
  return { ...mean, time: samples[0]!.time };
}

function mean(first: Sample, count: number): Filter {
  const recent = Array<Sample>(count).fill(first);
  return (sample) => {
    recent.pop();
    recent.unshift(sample);
    return [average(recent)];
  };
}

/** A sample's weight falls off as a bell curve of the speeds since, so slow, shaky lines are steadied and quick ones left. */
function velocityWeighted(first: Sample, sigma: number): Filter {
  const [recent, speeds] = [[first], [0]];
  return (sample) => {
    speeds.unshift(distance(sample, recent[0]!) / Math.max(1, sample.time - recent[0]!.time));
    recent.unshift(sample);
    const weights: number[] = [];
    for (let sum = 0; weights.length < Math.min(recent.length, MOST_WEIGHED); sum += speeds[weights.length - 1]!) {
      const weight = Math.exp(-(sum * sum) / (2 * sigma * sigma));
      if (weight < LEAST_WEIGHT) break;
      weights.push(weight);
    }
    recent.length = speeds.length = weights.length;
    return [average(recent, weights)];
  };
}

/** The ink is pulled along on a string of this length. */
function deadZone(first: Sample, radius: number, withCusps: boolean): Filter {
  let ink = first;
  /** Where the pen was when it last pulled. */
  let pulled: Sample | undefined;
  return (sample) => {
    if (distance(ink, sample) <= radius) return [];
    const turnsBack = pulled && (pulled.x - ink.x) * (sample.x - ink.x) + (pulled.y - ink.y) * (sample.y - ink.y) < 0;
    const cusp = withCusps && turnsBack ? [(ink = pulled!)] : [];
    const { x, y } = blend(sample, ink, Math.min(1, radius / distance(ink, sample)));
    pulled = sample;
    return [...cusp, (ink = { ...sample, x, y })];
  };
}

/** The ink is a mass on a spring. */
function inertia(first: Sample, mass: number, drag: number): Filter {
  let { x, y } = first;
  let [speedX, speedY] = [0, 0];
  return (sample) => {
    speedX = speedX * (1 - drag) + (sample.x - x) / mass;
    speedY = speedY * (1 - drag) + (sample.y - y) / mass;
    return [{ ...sample, x: (x += speedX), y: (y += speedY) }];
  };
}

const asItIs: Filter = (sample) => [sample];

/** The preprocessor and then the averaging, for one stroke. `pixel` is the size of one in the samples' units. */
export function steadying(settings: Settings, first: Sample, pixel: number): Filter {
  const prepare = {
    none: () => asItIs,
    deadZone: () => deadZone(first, settings.get(deadZoneRadius) * pixel, settings.get(keepsCusps)),
    inertia: () => inertia(first, settings.get(inertiaMass), settings.get(inertiaDrag)),
  }[settings.get(preprocessor)]();
  const smooth = {
    none: () => asItIs,
    mean: () => mean(first, settings.get(meanCount)),
    velocity: () => velocityWeighted(first, settings.get(velocitySigma) * pixel),
  }[settings.get(averaging)]();
  return (sample) => prepare(sample).flatMap(smooth);
}

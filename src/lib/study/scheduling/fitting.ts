import { CLAMP_PARAMETERS, clipParameters, default_w, migrateParameters, S_MAX, S_MIN, W17_W18_Ceiling } from 'ts-fsrs';
import { clamp, range } from '../../base/numbers';
import type { Log } from './fitting-log';

/** Only an answer on a later day than the one before says anything of memory. These many are needed, to fit and to judge. */
export const LEAST = { earlier: 160, later: 40 };
const EARLIER_SHARE = 0.8;
/** The work is the same for any log that is longer than a batch. */
const [STEPS, BATCH] = [200, 1024];
const [RATE, NUDGE, MOMENTUM, MEMORY] = [0.08, 1e-5, 0.9, 0.99];
const BOUNDS = CLAMP_PARAMETERS(W17_W18_Ceiling, true) as [number, number][];

export interface Job {
  readonly log: Log;
  /** Those in use. Undefined for the defaults. */
  readonly parameters: readonly number[] | undefined;
  readonly relearningSteps: number;
}

export interface Fit {
  /** How many answers it was fitted to, and judged by. */
  readonly earlier: number;
  readonly later: number;
  /** Mean log loss on the later ones, where lower is better. Undefined if there were too few. */
  readonly loss?: { readonly before: number; readonly after: number };
  /** Only if they are better. */
  readonly parameters?: number[] | undefined;
}

/**
 * FSRS-6 over some runs: the summed log loss of its predictions for the days from `first` up to but without `end`. It is
 * written out here since fitting runs it millions of times, and a test holds it to the scheduler's.
 */
export function lossOf(
  w: readonly number[],
  { starts, grades, days }: Log,
  runs: readonly number[],
  first: number,
  end: number,
): number {
  const [decay, growth] = [-w[20]!, Math.exp(w[8]!)];
  const [factor, leastDrop] = [0.9 ** (1 / decay) - 1, Math.exp(w[17]! * w[18]!)];
  const firstDifficulty = (grade: number): number => w[4]! - Math.exp((grade - 1) * w[5]!) + 1;
  const easiest = firstDifficulty(4);
  let loss = 0;
  for (const run of runs) {
    let at = starts[run]!;
    let stability = Math.max(w[grades[at]! - 1]!, 0.1);
    let difficulty = clamp(firstDifficulty(grades[at]!), 1, 10);
    for (at++; at < starts[run + 1]! && days[at]! < end; at++) {
      const grade = grades[at]!;
      const waited = days[at]! - days[at - 1]!;
      if (waited <= 0) {
        const gain = stability ** -w[19]! * Math.exp(w[17]! * (grade - 3 + w[18]!));
        stability *= grade > 1 ? Math.max(gain, 1) : gain;
      } else {
        const recall = (1 + (factor * waited) / stability) ** decay;
        if (days[at]! >= first) loss -= Math.log(Math.max(1e-6, grade > 1 ? recall : 1 - recall));
        if (grade === 1) {
          const left =
            w[11]! * difficulty ** -w[12]! * ((stability + 1) ** w[13]! - 1) * Math.exp((1 - recall) * w[14]!);
          stability = Math.min(stability / leastDrop, left);
        } else {
          const bonus = grade === 2 ? w[15]! : grade === 4 ? w[16]! : 1;
          stability *= 1 + growth * (11 - difficulty) * stability ** -w[9]! * Math.expm1((1 - recall) * w[10]!) * bonus;
        }
      }
      stability = clamp(stability, S_MIN, S_MAX);
      const moved = difficulty - (w[6]! * (grade - 3) * (10 - difficulty)) / 9;
      difficulty = clamp(w[7]! * easiest + (1 - w[7]!) * moved, 1, 10);
    }
  }
  return loss;
}

/** The search runs in units in which 0 is a parameter's default and 1 a fair way off. The first stabilities move by factors. */
const unitOf = (at: number): number => (BOUNDS[at]![1] - BOUNDS[at]![0]) / 10;
const valueOf = (way: number, at: number): number =>
  at < 4 ? default_w[at]! * Math.exp(way) : default_w[at]! + way * unitOf(at);
const wayTo = (value: number, at: number): number =>
  at < 4 ? Math.log(value / default_w[at]!) : (value - default_w[at]!) / unitOf(at);

/**
 * A better first grade must not leave a weaker memory. Nothing in the log ensures that for a grade that is seldom given,
 * so the stabilities of rarer grades yield to those of commoner ones. `uses` counts the first answers of each grade.
 */
function inOrder(w: readonly number[], uses: readonly number[]): number[] {
  const ordered = [...w];
  const byUse = range(uses.length).sort((a, b) => uses[b]! - uses[a]!);
  for (const [rank, at] of byUse.entries())
    for (const settled of byUse.slice(0, rank))
      ordered[at] = (settled < at ? Math.max : Math.min)(ordered[at]!, ordered[settled]!);
  return ordered;
}

/** Adam, with slopes by finite differences. A pull towards the defaults keeps a short log from fitting its noise. */
function descend(
  { log, relearningSteps }: Job,
  counts: readonly number[],
  end: number,
  onProgress: (share: number) => void,
): number[] {
  const total = counts.reduce((sum, count) => sum + count);
  const useful = range(counts.length).filter((run) => counts[run]! > 0);
  const uses = range(4, 1).map((grade) => useful.filter((run) => log.grades[log.starts[run]!] === grade).length);
  const [momentum, squares] = [default_w.map(() => 0), default_w.map(() => 0)];
  let [w, drawn] = [[...default_w], 0];
  for (let step = 1; step <= STEPS; step++) {
    let [batch, size] = [useful, total];
    // Steps of the golden ratio cover the deck evenly, and give the same result each time.
    if (total > BATCH)
      for ([batch, size] = [[], 0]; size < BATCH; size += counts[batch.at(-1)!]!)
        batch.push(useful[Math.floor(((++drawn * 0.618033988749895) % 1) * useful.length)]!);
    const [here, rate] = [lossOf(w, log, batch, -Infinity, end), RATE * Math.cos(((step / STEPS) * Math.PI) / 2)];
    const next = w.map((value, at) => {
      const way = wayTo(value, at);
      const there = lossOf(w.with(at, valueOf(way + NUDGE, at)), log, batch, -Infinity, end);
      const slope = (there - here) / NUDGE / size + way / total;
      momentum[at] = MOMENTUM * momentum[at]! + (1 - MOMENTUM) * slope;
      squares[at] = MEMORY * squares[at]! + (1 - MEMORY) * slope ** 2;
      const spread = Math.sqrt(squares[at] / (1 - MEMORY ** step)) + 1e-6;
      return valueOf(way - (rate * momentum[at]) / (1 - MOMENTUM ** step) / spread, at);
    });
    w = clipParameters(next, relearningSteps, true);
    onProgress(step / STEPS);
  }
  return inOrder(w, uses).map((value) => Number(value.toFixed(4)));
}

/** Fits to the earlier answers, and judges by the later ones, which the fit has not seen. */
export function fit(job: Job, onProgress: (share: number) => void = () => undefined): Fit {
  const { log } = job;
  const runs = range(log.starts.length - 1);
  const telling = runs.map((run) =>
    log.days.subarray(log.starts[run], log.starts[run + 1]).filter((day, at, days) => day > (days[at - 1] ?? day)),
  );
  const all = Int32Array.from(telling.flatMap((days) => [...days])).sort();
  const split = all[Math.floor(EARLIER_SHARE * all.length)] ?? 0;
  const earlier = Math.max(0, all.indexOf(split));
  const later = all.length - earlier;
  if (earlier < LEAST.earlier || later < LEAST.later) return { earlier, later };

  const counts = telling.map((days) => days.filter((day) => day < split).length);
  const fitted = descend(job, counts, split, onProgress);
  const present = migrateParameters(job.parameters, job.relearningSteps, true);
  const [before, after] = [present, fitted].map((w) => lossOf(w, log, runs, split, Infinity) / later) as [
    number,
    number,
  ];
  return { earlier, later, loss: { before, after }, parameters: after < before ? fitted : undefined };
}

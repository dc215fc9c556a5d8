import { type Remote, wrap } from 'comlink';
import { Problem, text, type Text } from '../../lib/base/text';
import type { MediaService, Outcome } from './media.worker';

const PATIENCE_S = 20;

export interface JobOptions {
  /** How long it may take, in seconds. */
  readonly patience?: number;
  /** It waits for all others, since nothing on screen waits for it. */
  readonly isIdle?: boolean;
}

const tooSlow = (seconds: number): Text =>
  text(
    `It could not be read within ${seconds} seconds.`,
    `Sie ließ sich nicht innerhalb von ${seconds} Sekunden lesen.`,
  );
const failed = text('The reader for pictures has stopped.', 'Der Leser für Bilder ist stehen geblieben.');

const waiting: (() => Promise<void>)[] = [];
let running: { readonly worker: Worker; readonly service: Remote<MediaService> } | undefined;
let isBusy = false;

async function work(): Promise<void> {
  if (isBusy) return;
  for (isBusy = true; waiting.length > 0;) await waiting.pop()!();
  isBusy = false;
}

/** A worker that takes too long is ended, and the next job gets a new one. */
async function run<T>(job: (service: Remote<MediaService>) => Promise<Outcome<T>>, patience: number): Promise<T> {
  const worker =
    running?.worker ?? new Worker(new URL('./media.worker.ts', import.meta.url), { type: 'module', name: 'media' });
  running ??= { worker, service: wrap<MediaService>(worker) };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stopped = new Promise<Outcome<T>>((resolve) => {
    const stop = (outcome: Outcome<T>): void => {
      worker.terminate();
      running = undefined;
      resolve(outcome);
    };
    timer = setTimeout(() => stop({ problem: tooSlow(patience) }), 1000 * patience);
    worker.onerror = () => stop({ problem: failed });
  });
  const outcome = await Promise.race([job(running.service), stopped]).finally(() => clearTimeout(timer));
  if ('problem' in outcome) throw new Problem(outcome.problem);
  return outcome.value;
}

/** One job at a time, and the latest first, since that is for what the user sees now. */
export function inMediaWorker<T>(
  job: (service: Remote<MediaService>) => Promise<Outcome<T>>,
  { patience = PATIENCE_S, isIdle = false }: JobOptions = {},
): Promise<T> {
  return new Promise((resolve, reject) => {
    waiting[isIdle ? 'unshift' : 'push'](() => run(job, patience).then(resolve, reject));
    void work();
  });
}

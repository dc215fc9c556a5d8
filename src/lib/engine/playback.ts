import { ANY_PORT, type EventLine, type InputPayload } from '../protocols/event-lines';
import type { Engine } from './engine';
import { type Origin, PLAYBACK_ORIGIN } from './ports';
import { LOOK_AHEAD, type Task } from './scheduler';

/** A MIDI cable carries 3,125 bytes a second. */
const MS_PER_BYTE = 0.32;

/** Stand-ins for the inputs that a recording names, so that it plays the same with no hardware. */
export class RecordedOrigins {
  readonly #origins = new Map<string, Origin>([[ANY_PORT, PLAYBACK_ORIGIN]]);

  of(alias: string): Origin {
    let origin = this.#origins.get(alias);
    if (!origin)
      this.#origins.set(alias, (origin = { id: `playback:${alias}`, name: alias, aliases: [alias], general: true }));
    return origin;
  }

  get ids(): string[] {
    return [...this.#origins.values()].map((origin) => origin.id);
  }
}

/** Runs `step` for each index at its time, with only one task waiting. `done` follows the last, or a cancel. */
function sequence(
  engine: Engine,
  times: readonly number[],
  lead: number,
  step: (index: number, time: number) => void,
  done: () => void,
): Task {
  const { scheduler, clock } = engine.runtime;
  const start = clock.now() + lead;
  let pending: Task | undefined;
  let finished = false;
  const finish = (): void => {
    pending?.cancel();
    if (!finished) done();
    finished = true;
  };
  const schedule = (index: number): void => {
    if (index >= times.length) return finish();
    const run = (time: number): void => {
      if (engine.runtime.halted) return finish();
      step(index, time);
      schedule(index + 1);
    };
    pending = scheduler.at(start + times[index]!, run, lead);
  };
  schedule(0);
  return { cancel: finish };
}

/** Plays recorded input into a document in real time, and lets go of whatever it leaves held. */
export function playEvents(
  engine: Engine,
  projectId: string,
  events: readonly EventLine<InputPayload>[],
  done: () => void,
): Task {
  const origins = new RecordedOrigins();
  const first = events[0]?.time ?? 0;
  const times = events.map((event) => event.time - first);
  const step = (index: number): void =>
    engine.inject(projectId, events[index]!.payload, origins.of(events[index]!.port));
  return sequence(engine, times, 0, step, () => {
    for (const id of origins.ids) engine.releaseFrom(id);
    done();
  });
}

/** Sends SysEx messages with `gap` ms of silence between the end of one on the cable and the start of the next. */
export function sendSysex(
  engine: Engine,
  projectId: string,
  aliases: readonly string[],
  messages: readonly Uint8Array[],
  gap: number,
  done: () => void,
): Task {
  let elapsed = 0;
  const times = messages.map((message) => {
    const time = elapsed;
    elapsed += message.length * MS_PER_BYTE + gap;
    return time;
  });
  const step = (index: number, time: number): void => {
    const outputs = engine.projects.get(projectId)?.outputs;
    for (const port of outputs?.portsOf(aliases) ?? []) outputs!.emitMidi(port, messages[index]!, 0, time);
  };
  return sequence(engine, times, LOOK_AHEAD, step, done);
}

import { type Language, text, type Text } from '../base/text';
import {
  type EventLine,
  formatEventLine,
  formatPayload,
  type InputPayload,
  kindOf,
  type Payload,
} from '../protocols/event-lines';
import { describeMidi } from '../protocols/midi/describe';
import { isTiming, SYSEX } from '../protocols/midi/messages';
import type { Observer } from './host';
import type { Message } from './message';
import type { Outcome } from './reasons';

/** Entries kept for filtering. */
const CAPACITY = 4096;
export const MAX_RECORDED_EVENTS = 500_000;
const MAX_SHOWN_LENGTH = 400;
const MAX_SHOWN_DETAILS = 12;

export type TrafficKind = ReturnType<typeof kindOf>;

export interface MonitorFilter {
  readonly projectId: string;
  readonly kinds: readonly TrafficKind[];
  readonly directions: readonly ('in' | 'out')[];
  readonly timing: boolean;
  readonly search: string;
  readonly language: Language;
  readonly limit: number;
}

export interface TrafficLine {
  readonly kind: TrafficKind;
  readonly port: string;
  readonly words: string;
  /** Hex for MIDI; otherwise the same as `words`. */
  readonly raw: string;
  readonly midi: Uint8Array | undefined;
}

export interface MonitorRow {
  readonly serial: number;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly input: TrafficLine | undefined;
  readonly outputs: readonly TrafficLine[];
  readonly verdicts: readonly {
    readonly mappingId: string;
    readonly reason: string | undefined;
    readonly error: boolean;
  }[];
  readonly remark: string | undefined;
}

interface Entry {
  readonly serial: number;
  readonly time: number;
  readonly projectId: string;
  readonly input: EventLine<InputPayload> | undefined;
  readonly outputs: EventLine[];
  readonly verdicts: { mappingId: string; outcome: Outcome }[];
  remark?: Text;
}

interface Recording {
  readonly projectId: string;
  readonly entries: Entry[];
}

const noMatch = text('No mapping has this source.', 'Keine Zuordnung hat diese Quelle.');
const shorten = (words: string): string =>
  words.length > MAX_SHOWN_LENGTH ? `${words.slice(0, MAX_SHOWN_LENGTH)}…` : words;
const isTimingPayload = (payload: Payload): boolean => payload.kind === 'midi' && isTiming(payload.bytes);

function toLine({ port, payload }: EventLine, language: Language): TrafficLine {
  const midi = payload.kind === 'midi' ? payload.bytes : undefined;
  const raw = shorten(formatPayload(midi ? { kind: 'midi', bytes: midi.subarray(0, MAX_SHOWN_LENGTH) } : payload));
  return {
    kind: kindOf(payload),
    port,
    raw,
    words: midi ? describeMidi(midi)[language] : raw,
    midi: midi?.[0] === SYSEX ? undefined : midi,
  };
}

/** Keeps recent traffic as it is, and puts into words only what the screen asks for. */
export class Monitor implements Observer {
  /** Counts entries, so that a viewer can tell when there is news. */
  serial = 0;
  #ring: Entry[] = [];
  #current: Entry | undefined;
  #recording: Recording | undefined;

  get recordedCount(): number | undefined {
    return this.#recording?.entries.length;
  }

  begin(projectId: string, message: Message): void {
    const payload: InputPayload = message.midi ? { kind: 'midi', bytes: message.midi } : { kind: 'osc', message };
    const entry = (this.#current = this.#add(projectId, message.time, {
      time: message.time,
      port: message.origin.name,
      payload,
    }));
    const recording = this.#recording;
    // What a document fed back to itself will be made again by the replay.
    const isOwnEcho = message.hops > 0 && !message.midi;
    if (recording?.projectId === projectId && !isOwnEcho && recording.entries.length < MAX_RECORDED_EVENTS)
      recording.entries.push(entry);
  }

  verdict(mappingId: string, outcome: Outcome): void {
    this.#current?.verdicts.push({ mappingId, outcome });
  }

  output(projectId: string, port: string, payload: Payload, time: number): void {
    (this.#current ?? this.#add(projectId, time, undefined)).outputs.push({ time, port, payload });
  }

  remark(remark: Text): void {
    if (this.#current) this.#current.remark = remark;
  }

  end(): void {
    this.#current = undefined;
  }

  clear(): void {
    this.#ring = [];
    this.serial++;
  }

  /** The newest matching entries, newest first. */
  view(filter: MonitorFilter): MonitorRow[] {
    const rows: MonitorRow[] = [];
    const search = filter.search.trim().toLowerCase();
    for (const entry of this.#newestFirst(filter.projectId)) {
      const row = this.#toRow(entry, filter);
      if (!row) continue;
      const lines = row.input ? [row.input, ...row.outputs] : row.outputs;
      if (search && !lines.some(({ port, words, raw }) => `${port} ${words} ${raw}`.toLowerCase().includes(search)))
        continue;
      if (rows.push(row) === filter.limit) break;
    }
    return rows;
  }

  /** The SysEx messages received since the monitor was last cleared, oldest first. */
  receivedSysex(projectId: string): Uint8Array[] {
    const payloads = [...this.#newestFirst(projectId)].map((entry) => entry.input?.payload).reverse();
    return payloads.flatMap((payload) =>
      payload?.kind === 'midi' && payload.bytes[0] === SYSEX ? [payload.bytes] : [],
    );
  }

  startRecording(projectId: string): void {
    this.#recording = { projectId, entries: [] };
  }

  /** The inputs as event lines from time 0, each followed by its outputs as comments. Lazy, as it may be long. */
  stopRecording(): Iterable<string> {
    const entries = this.#recording?.entries ?? [];
    this.#recording = undefined;
    const start = entries[0]?.time ?? 0;
    const format = (event: EventLine): string => formatEventLine({ ...event, time: event.time - start });
    return (function* () {
      for (const { input, outputs } of entries)
        yield [format(input!), ...outputs.map((output) => `#   ${format(output)}`)].join('\n');
    })();
  }

  #add(projectId: string, time: number, input: Entry['input']): Entry {
    const serial = ++this.serial;
    return (this.#ring[serial % CAPACITY] = { serial, time, projectId, input, outputs: [], verdicts: [] });
  }

  *#newestFirst(projectId: string): Generator<Entry> {
    for (let serial = this.serial; serial > Math.max(0, this.serial - CAPACITY); serial--) {
      const entry = this.#ring[serial % CAPACITY];
      if (entry?.serial === serial && (entry.projectId === projectId || entry.projectId === '')) yield entry;
    }
  }

  #toRow({ serial, time, input, outputs, verdicts, remark }: Entry, filter: MonitorFilter): MonitorRow | undefined {
    const { language } = filter;
    const passes = ({ payload }: EventLine, direction: 'in' | 'out'): boolean =>
      filter.directions.includes(direction) &&
      filter.kinds.includes(kindOf(payload)) &&
      (filter.timing || !isTimingPayload(payload));
    const shownInput = input && passes(input, 'in') ? input : undefined;
    const shownOutputs = outputs.filter((output) => passes(output, 'out')).slice(0, MAX_SHOWN_DETAILS);
    if (!shownInput && shownOutputs.length === 0) return undefined;
    const unexplained = input && verdicts.length === 0 && outputs.length === 0;
    return {
      serial,
      time,
      input: shownInput && toLine(shownInput, language),
      outputs: shownOutputs.map((output) => toLine(output, language)),
      verdicts: verdicts.slice(0, MAX_SHOWN_DETAILS).map(({ mappingId, outcome }) => ({
        mappingId,
        reason: outcome?.text[language],
        error: outcome?.error ?? false,
      })),
      remark: (remark ?? (unexplained ? noMatch : undefined))?.[language],
    };
  }
}

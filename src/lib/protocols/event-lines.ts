import { fromHex, toHex } from '../base/hex';
import { parseDecimal } from '../base/numbers';
import type { Work } from '../base/slices';
import { excerpt, Problem, text, within } from '../base/text';
import { MidiStream } from './midi/stream';
import type { OsAction } from './os-input';
import type { OscMessage } from './osc/message';
import { formatOsc, parseOsc } from './osc/text';
import { quoteWord, splitWords } from './words';

/** Stands for any input that a document listens to, and for the output of an action that names no port. */
export const ANY_PORT = '*';
export const MAX_EVENTS = 2_000_000;

export type InputPayload =
  { readonly kind: 'midi'; readonly bytes: Uint8Array } | { readonly kind: 'osc'; readonly message: OscMessage };
export type Payload =
  | InputPayload
  | { readonly kind: 'os'; readonly action: OsAction }
  | { readonly kind: 'command'; readonly message: OscMessage };

export interface EventLine<P extends Payload = Payload> {
  /** Milliseconds. */
  readonly time: number;
  readonly port: string;
  readonly payload: P;
}

const short = (value: number): string => String(Number(value.toFixed(3)));

function formatOsAction(os: OsAction): string {
  switch (os.action) {
    case 'key':
      return `${os.down ? 'down' : 'up'} ${os.code}`;
    case 'button':
      return `${os.down ? 'down' : 'up'} ${os.button}`;
    case 'place':
      return `place ${os.axis} ${short(os.value)} ${os.unit}`;
    default:
      return `${os.action} ${short(os.dx)} ${short(os.dy)}`;
  }
}

export function kindOf(payload: Payload): 'midi' | 'osc' | 'key' | 'mouse' | 'command' {
  if (payload.kind !== 'os') return payload.kind;
  return payload.action.action === 'key' ? 'key' : 'mouse';
}

export function formatPayload(payload: Payload): string {
  if (payload.kind === 'midi') return toHex(payload.bytes);
  return payload.kind === 'os' ? formatOsAction(payload.action) : formatOsc(payload.message);
}

export function formatEventLine({ time, port, payload }: EventLine): string {
  return `${short(time)} ${kindOf(payload)} ${quoteWord(port)} ${formatPayload(payload)}`;
}

function parseMidiWords(words: readonly string[]): Uint8Array {
  const digits = words.map((word) => {
    const bare = word.replace(/^0x/i, '');
    const pairs = bare.length === 1 ? `0${bare}` : bare;
    const shown = excerpt(word);
    if (!pairs || !fromHex(pairs))
      throw new Problem(text(`"${shown}" is not a hex byte.`, `„${shown}“ ist kein Hex-Byte.`));
    return pairs;
  });
  return fromHex(digits.join(''))!;
}

const faults = {
  shape: text(
    'An event is a time in ms, a kind, a port and a payload, as in: 0 midi * B0 07 20',
    'Ein Ereignis besteht aus Zeit in ms, Art, Port und Inhalt, etwa: 0 midi * B0 07 20',
  ),
  time: (word: string) =>
    text(
      `"${word}" is not a time in ms from 0 up. Comments start with #.`,
      `„${word}“ ist keine Zeit in ms ab 0. Kommentare beginnen mit #.`,
    ),
  kind: (word: string) =>
    text(
      `"${word}" is not a kind of input. Use midi or osc.`,
      `„${word}“ ist keine Eingabeart. Verwende midi oder osc.`,
    ),
  tooMany: text(`There are more than ${MAX_EVENTS} events.`, `Es sind mehr als ${MAX_EVENTS} Ereignisse.`),
};

/** Reads input events and sorts them by time. Each port's MIDI is a byte stream, so a message may span lines. */
export function* readEventLines(source: string): Work<EventLine<InputPayload>[]> {
  const events: EventLine<InputPayload>[] = [];
  const streams = new Map<string, { stream: MidiStream; lastLine: number }>();
  const atLine = (line: number, work: () => void): void => within(text(`line ${line}`, `Zeile ${line}`), work);
  let time = 0;

  const openStream = (port: string): MidiStream =>
    new MidiStream(
      (bytes) => events.push({ time, port, payload: { kind: 'midi', bytes } }),
      (fault) => {
        throw new Problem(fault);
      },
    );

  const readLine = (line: string, number: number): void => {
    const [timeWord, kind, port, ...payload] = splitWords(line).map((word) => word.text);
    if (timeWord === undefined) return;
    time = parseDecimal(timeWord);
    if (!(time >= 0 && time <= Number.MAX_SAFE_INTEGER)) throw new Problem(faults.time(excerpt(timeWord)));
    if (kind === undefined || port === undefined || payload.length === 0) throw new Problem(faults.shape);
    if (events.length >= MAX_EVENTS) throw new Problem(faults.tooMany);
    if (kind.toLowerCase() === 'osc') events.push({ time, port, payload: { kind: 'osc', message: parseOsc(payload) } });
    else if (kind.toLowerCase() === 'midi') {
      const stream = streams.get(port)?.stream ?? openStream(port);
      streams.set(port, { stream, lastLine: number });
      stream.push(parseMidiWords(payload));
    } else throw new Problem(faults.kind(excerpt(kind)));
  };

  let number = 0;
  for (const [, line] of source.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    atLine(++number, () => readLine(line!, number));
    if (number % 256 === 0) yield;
  }
  for (const { stream, lastLine } of streams.values()) atLine(lastLine, () => stream.end());
  return events.sort((a, b) => a.time - b.time);
}

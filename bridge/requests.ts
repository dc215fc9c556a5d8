import { isObject } from '../src/lib/base/records';
import type { ToBridge } from '../src/lib/protocols/bridge-wire';
import { OS_KEYS } from '../src/lib/protocols/os-input';
import { hostProblem } from '../src/lib/protocols/osc/destination';

type Check = (value: unknown) => boolean;

const MAX_LIST = 256;

const string: Check = (value) => typeof value === 'string' && value.length <= 1000;
const boolean: Check = (value) => typeof value === 'boolean';
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const oneOf =
  (...options: unknown[]): Check =>
  (value) =>
    options.includes(value);
const integer =
  (min: number, max: number): Check =>
  (value) =>
    Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
const list =
  (check: Check, max = MAX_LIST): Check =>
  (value) =>
    Array.isArray(value) && value.length <= max && value.every(check);
const object =
  (fields: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries(fields).every(([name, check]) => check(value[name]));
const tagged =
  (tag: string, variants: Record<string, Record<string, Check>>): Check =>
  (value) =>
    isObject(value) &&
    typeof value[tag] === 'string' &&
    Object.hasOwn(variants, value[tag]) &&
    object(variants[value[tag]]!)(value);

const port = integer(1, 65535);
const offset = { dx: Number.isFinite, dy: Number.isFinite };

const osAction = tagged('action', {
  key: { code: (code) => OS_KEYS.has(code as string), down: boolean },
  button: { button: oneOf('left', 'right', 'middle'), down: boolean },
  move: offset,
  scroll: offset,
  place: { axis: oneOf('x', 'y'), value: Number.isFinite, unit: oneOf('px', 'share') },
});

const request = tagged('type', {
  hello: { version: Number.isInteger, name: string, token: optional(string), code: optional(string) },
  listen: { ports: list(port) },
  destination: {
    channel: integer(0, 65535),
    destination: object({
      host: (host) => string(host) && !hostProblem(host as string),
      port,
      transport: oneOf('udp', 'tcp', 'slip'),
    }),
  },
  os: { action: osAction },
  prepareOs: {},
  midiWishes: {
    wishes: object({
      inputs: list(string),
      outputs: list(string),
      virtual: list(object({ id: string, name: string })),
    }),
  },
  midi: { device: string, bytes: list(integer(0, 255), 1 << 20) },
  revoke: { id: string },
  ping: {},
} satisfies Record<ToBridge['type'], unknown>);

/** Undefined for anything but a well-formed request: these reach sockets and native code. */
export function parseRequest(json: string): ToBridge | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return request(value) ? (value as ToBridge) : undefined;
  } catch {
    return undefined;
  }
}

// The osc-min package behind our own types: the oracle for the codec tests, and its peer in the benchmark.
import {
  fromBuffer,
  toBuffer,
  type OscArgOrArrayInput,
  type OscArgOutputOrArray,
  type OscPacketInput,
  type OscPacketOutput,
} from 'osc-min';
import { IMPLIED_VALUES, isBundle, type OscPacket, type OscValue, shapedMessage } from '../message';

const TYPE_NAMES: Readonly<Record<string, string>> = {
  i: 'integer',
  f: 'float',
  d: 'double',
  h: 'bigint',
  t: 'timetag',
  s: 'string',
  S: 'symbol',
  c: 'character',
  b: 'blob',
  m: 'midi',
  r: 'color',
  T: 'true',
  F: 'false',
  N: 'null',
  I: 'bang',
};
const TAGS = Object.fromEntries(Object.entries(TYPE_NAMES).map(([tag, name]) => [name, tag]));

const joinTime = ([seconds, fraction]: [number, number]): bigint => (BigInt(seconds) << 32n) | BigInt(fraction);
const splitTime = (tag: bigint): [number, number] => [Number(tag >> 32n), Number(tag & 0xffffffffn)];

function flatten(args: OscArgOutputOrArray[], values: OscValue[]): string {
  let tags = '';
  for (const arg of args) {
    if (arg.type === 'array') {
      tags += `[${flatten(arg.value, values)}]`;
      continue;
    }
    tags += TAGS[arg.type];
    if (arg.type === 'blob')
      values.push(new Uint8Array(arg.value.buffer, arg.value.byteOffset, arg.value.byteLength).slice());
    else if (arg.type === 'midi') values.push(Uint8Array.from(arg.value));
    else if (arg.type === 'color')
      values.push(Uint8Array.of(arg.value.red, arg.value.green, arg.value.blue, arg.value.alpha));
    else if (arg.type === 'timetag') values.push(joinTime(arg.value));
    else values.push(arg.type === 'bang' ? Infinity : arg.value);
  }
  return tags;
}

function fromOscMin(packet: OscPacketOutput): OscPacket {
  if (packet.oscType === 'bundle')
    return { timeTag: joinTime(packet.timetag), elements: packet.elements.map(fromOscMin) };
  const values: OscValue[] = [];
  return shapedMessage(packet.address, flatten(packet.args, values), values);
}

function toArgument(tag: string, value: OscValue): unknown {
  if (tag === 't') return splitTime(value as bigint);
  if (tag === 'm') return [...(value as Uint8Array)];
  if (tag !== 'r') return value;
  const [red, green, blue, alpha] = value as Uint8Array;
  return { red, green, blue, alpha };
}

function toOscMin(packet: OscPacket): OscPacketInput {
  if (isBundle(packet)) return { timetag: splitTime(packet.timeTag), elements: packet.elements.map(toOscMin) };
  const open: unknown[][] = [[]];
  let index = 0;
  for (const tag of packet.shape ?? packet.types) {
    if (tag === '[') open.push([]);
    else if (tag === ']') open.at(-2)!.push({ type: 'array', value: open.pop() });
    else {
      const value = toArgument(tag, packet.args[index++]!);
      open.at(-1)!.push(tag in IMPLIED_VALUES ? { type: TYPE_NAMES[tag] } : { type: TYPE_NAMES[tag], value });
    }
  }
  return { address: packet.address, args: open[0] as OscArgOrArrayInput[] };
}

export function decodeWithOscMin(bytes: Uint8Array): OscPacket {
  return fromOscMin(fromBuffer(bytes));
}

export function encodeWithOscMin(packet: OscPacket): Uint8Array {
  const view = toBuffer(toOscMin(packet));
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

import { range } from '../base/numbers';
import type { Patch, PortSpec } from './ports';

export type Direction = 'in' | 'out';

export interface Device {
  readonly id: string;
  readonly name: string;
  readonly direction: Direction;
  readonly kind: 'hardware' | 'builtin' | 'bus';
}

/** Which device an alias means on this computer. Ids can change between boots, so name and order are kept too. */
export interface Binding {
  readonly id: string;
  readonly name: string;
  /** The ids of all devices of that name, this one among them, in their order. */
  readonly twins: readonly string[];
}

export interface DeviceState extends Device {
  /** The name, numbered where several devices share it. */
  readonly label: string;
  readonly binding: Binding;
  readonly open: boolean;
}

export interface AliasState {
  readonly alias: string;
  readonly direction: Direction;
  /** `unsure`: devices of the right name are there, but nothing tells which one is meant. */
  readonly state: 'connected' | 'missing' | 'unsure' | 'unknown';
  readonly device?: DeviceState;
  readonly binding?: Binding;
}

export interface PortWishes {
  readonly devices: readonly Device[];
  readonly aliases: Readonly<Record<Direction, readonly string[]>>;
  /** By `portKey` of the alias. */
  readonly bindings: Readonly<Record<string, Binding>>;
  /** The user's own choices, by `portKey` of the device's label. */
  readonly opened: Readonly<Record<string, boolean>>;
}

export interface PortPlan {
  readonly devices: readonly DeviceState[];
  readonly aliases: readonly AliasState[];
  readonly patch: Patch;
}

export const SYNTH_ALIAS = 'synth';
export const MAX_VIRTUAL_PAIRS = 9;

export function portKey(direction: Direction, name: string): string {
  return `${direction}:${name}`;
}

export function busDevices(id: string, name: string): Device[] {
  return (['in', 'out'] as const).map((direction) => ({ id, name, direction, kind: 'bus' }));
}

/** The shared virtual pairs. `name` is the alias, which stays the same whatever other programs see as `systemName`. */
export function virtualPairs(count: number, shortNames: boolean): { id: string; name: string; systemName: string }[] {
  return range(count, 1).map((number) => ({
    id: `virtual:${number}`,
    name: `Virtual ${number}`,
    systemName: shortNames ? `TCT ${number}` : `Tactus Virtual Port ${number}`,
  }));
}

type Labelled = Omit<DeviceState, 'open'>;

function label(devices: readonly Device[]): Labelled[] {
  return devices.map((device) => {
    const twins = devices.filter((other) => other.name === device.name && other.direction === device.direction);
    const index = twins.indexOf(device);
    const binding = { id: device.id, name: device.name, twins: twins.map(({ id }) => id) };
    return { ...device, binding, label: index === 0 ? device.name : `${device.name} #${index + 1}` };
  });
}

function findBound(
  binding: Binding,
  devices: readonly Labelled[],
  claimedIds: ReadonlySet<string>,
): Labelled | 'missing' | 'unsure' {
  const named = devices.filter(
    (device) => device.name === binding.name || (device.kind !== 'hardware' && device.id === binding.id),
  );
  const exact = named.find((device) => device.id === binding.id);
  if (exact) return exact;
  const free = named.filter((device) => !claimedIds.has(device.id) && !binding.twins.includes(device.id));
  if (free.length === 0) return 'missing';
  const byOrder = named.length === binding.twins.length ? named[binding.twins.indexOf(binding.id)] : undefined;
  if (byOrder && free.includes(byOrder)) return byOrder;
  return free.length === 1 && named.length >= binding.twins.length ? free[0]! : 'unsure';
}

function findUnbound(alias: string, devices: readonly Labelled[]): Labelled | 'unknown' {
  const sameName = devices.find((device) => device.label.toLowerCase() === alias.toLowerCase());
  const builtIn = alias === SYNTH_ALIAS ? devices.find((device) => device.kind === 'builtin') : undefined;
  return sameName ?? builtIn ?? 'unknown';
}

function planDirection(
  direction: Direction,
  all: readonly Labelled[],
  wishes: PortWishes,
): Omit<PortPlan, 'patch'> & { ports: PortSpec[] } {
  const labelled = all.filter((device) => device.direction === direction);
  const claimedIds = new Set(
    Object.entries(wishes.bindings).flatMap(([key, { id }]) => (key.startsWith(`${direction}:`) ? id : [])),
  );
  const found = [...new Set(wishes.aliases[direction])].map((alias) => {
    const binding = wishes.bindings[portKey(direction, alias)];
    return { alias, binding, match: binding ? findBound(binding, labelled, claimedIds) : findUnbound(alias, labelled) };
  });
  const aliasesOf = (id: string): string[] =>
    found.flatMap(({ alias, match }) => (typeof match !== 'string' && match.id === id ? alias : []));

  // Inputs open by themselves, so that a new controller just shows up. An output waits until something names it.
  const devices = labelled.map((device) => {
    const wanted = direction === 'in' || device.kind !== 'hardware' || aliasesOf(device.id).length > 0;
    return { ...device, open: device.kind === 'bus' || (wishes.opened[portKey(direction, device.label)] ?? wanted) };
  });
  const aliases = found.map(({ alias, binding, match }): AliasState => {
    if (typeof match === 'string') return { alias, direction, binding, state: match };
    return { alias, direction, binding, state: 'connected', device: devices[labelled.indexOf(match)] };
  });
  const ports = devices
    .filter((device) => device.open)
    .map(({ id, label, kind }) => ({
      id,
      name: aliasesOf(id)[0] ?? label,
      aliases: aliasesOf(id),
      general: kind !== 'bus',
      bus: kind === 'bus',
      twinInput:
        direction === 'out' && kind === 'hardware'
          ? all.find((other) => other.direction === 'in' && other.label === label)?.id
          : undefined,
    }));
  return { devices, aliases, ports };
}

/** Decides which device each alias means and which devices are open. */
export function planPorts(wishes: PortWishes): PortPlan {
  const labelled = label(wishes.devices);
  const inputs = planDirection('in', labelled, wishes);
  const outputs = planDirection('out', labelled, wishes);
  return {
    devices: [...inputs.devices, ...outputs.devices],
    aliases: [...inputs.aliases, ...outputs.aliases],
    patch: { inputs: inputs.ports, outputs: outputs.ports },
  };
}

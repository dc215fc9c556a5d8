import type { Changes, DocRecord } from '../../base/records';
import type { Work } from '../../base/slices';
import { text } from '../../base/text';
import { keysOf } from '../../engine/kinds';
import type { Message } from '../../engine/message';
import { OWN_SCREEN } from '../../engine/performer';
import { MAPPING_ORIGIN } from '../../engine/ports';
import { reasons } from '../../engine/reasons';
import type { LiveObject } from '../live/object';
import type { LiveSurface, Organ } from '../live/surface';
import type { Variable } from '../live/variable';
import type { Input } from '../protocol';
import type { TargetName } from '../records';
import { itemsOf, type Value } from '../values';
import { Arrivals, Source } from './arrivals';
import { nameOf } from './connection';
import { Connections } from './connections';
import { Controls } from './controls';
import { TOUCH } from './kind';
import { variableKey } from './link';
import { CHANGING_ADDRESS } from './osc';
import { playRecorded, receiveUnmapped } from './remote';
import { scriptSenders } from './send';
import { keysTargetId, midiTargetId, TARGETS } from './targets';

const taken = text('Received.', 'Empfangen.');

/** Takes changes of variables out, and messages in. */
export class Wiring implements Organ {
  readonly #arrivals = new Arrivals();
  readonly connections: Connections;
  readonly #controls: Controls;

  constructor(private readonly surface: LiveSurface) {
    this.connections = new Connections(surface, this.#arrivals);
    this.#controls = new Controls(surface, this.connections, this.#arrivals);
  }

  *edited(changes: Changes, before: ReadonlyMap<string, DocRecord>): Work<void> {
    const { midi, keys } = this.surface.part(scriptSenders);
    const release = (through: TargetName, target: number): void => {
      (through === 'midiTarget' ? midi : keys)[target]!.release();
      for (const { kind, targets, sender } of this.connections.all())
        if (kind.through === through && targets.includes(target)) sender.release();
    };
    const { tree } = this.surface;
    for (const target of TARGETS) {
      const [ofMidi, ofKeys] = [midiTargetId(target), keysTargetId(target)];
      if (before.has(ofMidi) && before.get(ofMidi)!.output !== tree.get(ofMidi)?.output) release('midiTarget', target);
      if (before.has(ofKeys) || changes.put.some(({ id }) => id === ofKeys)) release('keysTarget', target);
    }
    yield* this.connections.edited(changes, before);
    this.#controls.forgetAddresses();
  }

  start(): void {
    this.#controls.start();
  }

  changed(variable: Variable, before: Value, given: unknown): void {
    const { watching, listening } = this.connections;
    const source = given instanceof Source ? given : undefined;
    const { length } = itemsOf(variable.value);
    if (this.connections.of(variable).some((each) => each && each.size !== length))
      this.connections.link(variable.owner.id);
    this.#arrivals.changed(variable, before);
    if (!this.surface.isPlaying) return;
    for (const connection of watching.get(variable)) connection.changed(variable, before, source);
    if (listening.size > 0)
      for (const [{ wire }] of listening.get(variableKey(variable.owner.id, variable.name)))
        wire.follow?.(variable, source);
    this.#controls.changed(variable, before, source);
  }

  restated(variable: Variable): void {
    for (const connection of this.connections.of(variable)) connection?.sender.release();
  }

  touched(object: LiveObject): void {
    const touch = object.variables.get(TOUCH);
    if (touch && !touch.spec && !touch.record?.expression) touch.set(Number(object.fingers.size > 0));
    for (const { wire } of this.connections.ofObject(object.id)) wire.touched?.();
  }

  settled(): void {
    this.#arrivals.flush();
  }

  receive(message: Message): boolean {
    const { surface, connections } = this;
    if (message.origin === MAPPING_ORIGIN) return this.#controls.receive(message);
    if (!message.midi && playRecorded(surface, connections, message)) return true;
    const { observer } = surface.runtime;
    const names: string[] = [];
    let isMeant = !message.midi && receiveUnmapped(surface, connections, this.#arrivals, message);
    for (const key of message.midi ? keysOf(message) : [message.address, CHANGING_ADDRESS]) {
      for (const [{ wire, variable }, item] of connections.listening.get(key)) {
        if (!wire.receive?.(message, item)) continue;
        isMeant = true;
        if (observer) names.push(nameOf(variable));
      }
    }
    if (isMeant)
      observer?.remark(names.length > 0 ? text(`Sets ${names.join(', ')}.`, `Setzt ${names.join(', ')}.`) : taken);
    return isMeant;
  }

  has(address: string): boolean {
    return this.#controls.has(address);
  }

  hear(screen: string, input: Input): void {
    if (input.type !== 'test' || screen !== OWN_SCREEN || !this.surface.isPlaying) return;
    const record = this.surface.tree.get(input.record);
    const variable = this.surface.objects.get(String(record?.owner))?.variables.get(String(record?.name));
    const connection = variable && variable.record === record && this.connections.of(variable)[input.wire];
    if (!connection) return;
    const outcome = connection.kind.through && connection.targets.length === 0 ? reasons.noTarget : connection.test();
    if (outcome) this.surface.runtime.host.notice(connection.named(outcome.text));
  }

  release(origin: string | undefined): void {
    if (origin === undefined) this.#controls.release();
  }
}

export const wiringOf = (surface: LiveSurface): Wiring => new Wiring(surface);

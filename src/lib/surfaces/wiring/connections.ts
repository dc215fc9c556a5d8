import { type Part, withDefaults } from '../../base/fields';
import { type Changes, type DocRecord, sameJson } from '../../base/records';
import type { Work } from '../../base/slices';
import { explain, joinTexts } from '../../base/text';
import type { IndexKey } from '../../engine/kinds';
import type { LiveObject } from '../live/object';
import type { LiveSurface } from '../live/surface';
import type { Variable } from '../live/variable';
import { isObject, ROOT, surfaceRecord, variableRecord } from '../records';
import { WIRES } from '.';
import type { Arrivals } from './arrivals';
import { Connection, nameOf } from './connection';
import type { WireValues } from './kind';
import { Lookup } from './lookup';

/** The fields of an object that the addresses and targets of all within it follow. */
const INHERITED = ['name', 'parent', 'midiTarget', 'oscTarget', 'keysTarget'];

interface Linked {
  /** By variable, in the order of its wires. One that is not well written leaves a gap. */
  readonly wires: ReadonlyMap<Variable, readonly (Connection | undefined)[]>;
  readonly removals: readonly (() => void)[];
}

/** The objects whose own addresses or targets an edit has changed, and those of all within them. */
export function movedBy({ tree }: LiveSurface, changes: Changes, before: ReadonlyMap<string, DocRecord>): Set<string> {
  const ids = new Set<string>();
  for (const id of [...changes.removed, ...changes.put.map((record) => record.id)]) {
    const [was, is] = [before.get(id), tree.get(id)];
    const isSurface = (is ?? was)?.type === surfaceRecord.kind;
    if (!isSurface && !isObject(is ?? was)) continue;
    if (ids.has(id) || INHERITED.every((name) => was?.[name] === is?.[name])) continue;
    const top = isSurface ? ROOT : id;
    for (const each of [top, ...tree.within(top).map((object) => object.id)]) ids.add(each);
  }
  return ids;
}

/** Every wire of a running surface, found by what makes it send and by what it listens for. */
export class Connections {
  readonly watching = new Lookup<Variable, Connection>();
  readonly listening = new Lookup<IndexKey, readonly [Connection, item: number]>();
  /** By their path, such as `/Mix/Vol`. That of the surface and its pages is empty. */
  readonly objects = new Lookup<string, LiveObject>();
  readonly #linked = new Map<string, Linked>();
  /** The objects that have to be linked again when their neighbours change. */
  readonly #indexed = new Set<string>();

  constructor(
    private readonly surface: LiveSurface,
    private readonly arrivals: Arrivals,
  ) {}

  of(variable: Variable): readonly (Connection | undefined)[] {
    return this.#linked.get(variable.owner.id)?.wires.get(variable) ?? [];
  }

  ofObject(id: string): Connection[] {
    return [...(this.#linked.get(id)?.wires.values() ?? [])].flat().filter((each) => each !== undefined);
  }

  all(): Connection[] {
    return [...this.#linked.keys()].flatMap((id) => this.ofObject(id));
  }

  *edited(changes: Changes, before: ReadonlyMap<string, DocRecord>): Work<void> {
    const ids = movedBy(this.surface, changes, before);
    let isReordered = false;
    for (const record of [...before.values(), ...changes.put]) {
      if (record.type === variableRecord.kind) ids.add(record.owner as string);
      if (!isObject(record)) continue;
      const [was, is] = [before.get(record.id), this.surface.tree.object(record.id)];
      isReordered ||= was?.order !== is?.order || was?.parent !== is?.parent;
      if (!sameJson(was?.widget, is?.widget)) ids.add(record.id);
    }
    for (const id of new Set([...ids, ...(isReordered ? this.#indexed : [])])) {
      this.link(id);
      yield;
    }
  }

  /** A wire that comes out as it was goes on holding what it holds. Any other lets go. */
  link(id: string): void {
    const old = new Set(this.ofObject(id));
    const object = this.surface.objects.get(id);
    for (const remove of this.#linked.get(id)?.removals ?? []) remove();
    this.#linked.delete(id);
    this.#indexed.delete(id);
    if (object && (id === ROOT || this.surface.tree.lineTo(id).length > 0)) {
      const removals = [this.objects.add(object.path.map((name) => `/${name}`).join(''), object)];
      const wires = new Map<Variable, (Connection | undefined)[]>();
      for (const variable of object.variables.values()) {
        const connections = (variable.record?.wires ?? []).map((wire) => this.#connect(variable, wire, old));
        if (connections.length > 0) wires.set(variable, connections);
        for (const connection of connections) if (connection) this.#file(connection, removals);
      }
      this.#linked.set(id, { wires, removals });
    }
    for (const connection of old) connection.sender.release();
  }

  #connect(variable: Variable, wire: Part, old: Set<Connection>): Connection | undefined {
    const { runtime, projectId } = this.surface;
    const kind = WIRES.get(wire.kind);
    try {
      const made = kind && new Connection(variable, kind, withDefaults(kind.fields, wire) as WireValues, this.arrivals);
      const kept = [...old].find((each) => each.variable === variable && each.signature === made?.signature);
      if (!kept || !old.delete(kept)) return made;
      if (variable.record?.sends === false) kept.sender.release();
      return kept;
    } catch (error) {
      (runtime.observer ?? runtime.logger)?.log(projectId, joinTexts([nameOf(variable), explain(error)], ': '));
      return undefined;
    }
  }

  #file(connection: Connection, removals: (() => void)[]): void {
    const { variable, triggers, wire, values } = connection;
    if (wire.usesIndex) this.#indexed.add(variable.owner.id);
    for (const name of triggers.keys()) {
      const watched = variable.owner.variables.get(name);
      if (watched) removals.push(this.watching.add(watched, connection));
    }
    for (const [key, item] of (values.receive && wire.keys) || [])
      removals.push(this.listening.add(key, [connection, item]));
  }
}

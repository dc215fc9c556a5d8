import { Cell } from '../base/cell';
import type { Kind } from '../base/fields';
import { createRecord, type RecordOf } from '../base/record-kinds';
import { byOrder, type Changes, type DocRecord } from '../base/records';
import {
  isObject,
  isOwned,
  type Owned,
  ROOT,
  SURFACE_ID,
  type SurfaceObject,
  surfaceRecord,
  type SurfaceRecord,
} from './records';
import { pageWidget } from './widgets/page';

const BLANK = createRecord(surfaceRecord, SURFACE_ID);
/** Deeper objects are kept, and neither show nor play. */
export const MAX_DEPTH = 48;

/** Records by the id of what holds them. */
class Holders<R extends DocRecord & { readonly order: number }> {
  readonly #members = new Map<string, Map<string, R>>();
  readonly #sorted = new Map<string, readonly R[]>();

  of(id: string): readonly R[] {
    const members = this.#members.get(id);
    if (!members) return [];
    return this.#sorted.get(id) ?? this.#sorted.set(id, [...members.values()].sort(byOrder)).get(id)!;
  }

  add(holder: string, record: R): void {
    this.#members.set(holder, (this.#members.get(holder) ?? new Map<string, R>()).set(record.id, record));
    this.#sorted.delete(holder);
  }

  delete(holder: string, { id }: R): void {
    const members = this.#members.get(holder);
    if (members?.delete(id) && members.size === 0) this.#members.delete(holder);
    this.#sorted.delete(holder);
  }
}

/** A surface's records as pages and objects. It needs no store, so the engine, the editor and each tablet have one. */
export class SurfaceTree {
  /** Grows with every change. */
  readonly revision = new Cell(0);
  /** Told of each change, with those records as they were. */
  readonly listeners = new Set<(changes: Changes, before: ReadonlyMap<string, DocRecord>) => void>();
  readonly #records = new Map<string, DocRecord>();
  readonly #members = new Holders<SurfaceObject>();
  readonly #aliases = new Holders<SurfaceObject>();
  readonly #owned = new Holders<Owned>();

  constructor(records: readonly DocRecord[] = []) {
    this.apply({ put: records, removed: [] });
  }

  get surface(): SurfaceRecord {
    const record = this.get(SURFACE_ID);
    return record?.type === surfaceRecord.kind ? (record as SurfaceRecord) : BLANK;
  }

  get pages(): SurfaceObject[] {
    return this.membersOf(ROOT).filter(({ widget }) => widget.kind === pageWidget.kind);
  }

  get(id: string): DocRecord | undefined {
    void this.revision.value;
    return this.#records.get(id);
  }

  all(): DocRecord[] {
    void this.revision.value;
    return [...this.#records.values()];
  }

  object(id: string): SurfaceObject | undefined {
    const record = this.get(id);
    return isObject(record) ? record : undefined;
  }

  /** From the back. */
  membersOf(id: string): readonly SurfaceObject[] {
    void this.revision.value;
    return this.#members.of(id);
  }

  aliasesOf(id: string): readonly SurfaceObject[] {
    return id === ROOT ? [] : this.#aliases.of(id);
  }

  ownedBy<K extends Kind>(id: string, { kind }: K): RecordOf<K>[] {
    return this.allOwnedBy(id).filter(({ type }) => type === kind) as unknown as RecordOf<K>[];
  }

  allOwnedBy(id: string): readonly Owned[] {
    void this.revision.value;
    return this.#owned.of(id);
  }

  /** From the outermost down to the object itself. Empty for one that hangs from nothing. */
  lineTo(id: string): SurfaceObject[] {
    const line: SurfaceObject[] = [];
    for (let object = this.object(id); object && line.length < MAX_DEPTH; object = this.object(object.parent)) {
      line.unshift(object);
      if (object.parent === ROOT) return line;
    }
    return [];
  }

  /** All that lies in it, each before its own members. */
  within(id: string, depth = 0): SurfaceObject[] {
    return depth < MAX_DEPTH
      ? this.membersOf(id).flatMap((member) => [member, ...this.within(member.id, depth + 1)])
      : [];
  }

  /** Returns the changed records as they were. */
  apply(changes: Changes): ReadonlyMap<string, DocRecord> {
    const before = new Map<string, DocRecord>();
    const file = (record: DocRecord, how: 'add' | 'delete'): void => {
      if (isOwned(record)) this.#owned[how](record.owner, record);
      if (!isObject(record)) return;
      this.#members[how](record.parent, record);
      if (record.original) this.#aliases[how](record.original, record);
    };
    for (const id of [...changes.removed, ...changes.put.map((record) => record.id)]) {
      const old = this.#records.get(id);
      if (old && this.#records.delete(id)) file(before.set(id, old).get(id)!, 'delete');
    }
    for (const record of changes.put) file(this.#records.set(record.id, record).get(record.id)!, 'add');
    for (const listener of [...this.listeners]) listener(changes, before);
    this.revision.value++;
    return before;
  }
}

import type { Changes, DocRecord } from '../../base/records';
import { isObject, isOwned } from '../records';
import type { SurfaceTree } from '../tree';
import { compile, type Flaw, type Program } from './compiler';
import { type Fault, faultOf, type PlacedPiece } from './faults';
import { isSeeThrough, Scope } from './scope';

/** A piece of code in a running surface. */
export interface Unit {
  readonly piece: PlacedPiece;
  program: Program;
  /** What went wrong as it ran. An error has stopped it. */
  mishap: Flaw | undefined;
  /** Its names may mean something else now. */
  recompiled?(): void;
  stopped?(): void;
}

export const canRun = ({ program, mishap }: Unit): boolean => program.flaws.length === 0 && mishap?.level !== 'error';

/** All that the meaning of names depends on. */
const nameFacts = (record: DocRecord | undefined): string =>
  JSON.stringify(
    isObject(record)
      ? [record.name, record.parent, record.original, record.widget.kind]
      : isOwned(record) && [record.name, record.owner, record.type, record.parameters],
  );

/** The compiled code of a surface. It knows where each piece looked for names, so an edit compiles only those again that it concerns. */
export class Units {
  /** How often anything was compiled. */
  compilations = 0;
  /** By holder, then by name. */
  readonly #lookers = new Map<string, Map<string, Set<Unit>>>();
  readonly #looked = new Map<Unit, (readonly [holder: string, name: string])[]>();
  readonly #faulty = new Set<Unit>();
  #hasNews = false;

  constructor(private readonly tree: SurfaceTree) {}

  get faults(): Fault[] {
    return [...this.#faulty].flatMap(({ piece, program, mishap }) => [
      ...program.flaws.map((flaw) => faultOf(this.tree, piece, flaw)),
      ...(mishap ? [faultOf(this.tree, piece, mishap, true)] : []),
    ]);
  }

  /** Whether the faults have changed since it was last asked. */
  takeNews(): boolean {
    const hasNews = this.#hasNews;
    this.#hasNews = false;
    return hasNews;
  }

  add(piece: PlacedPiece): Unit {
    const unit = { piece } as Unit;
    this.#compile(unit);
    return unit;
  }

  remove(unit: Unit): void {
    for (const [holder, name] of this.#looked.get(unit) ?? []) {
      const names = this.#lookers.get(holder);
      if (names?.get(name)?.delete(unit) && names.get(name)!.size === 0) names.delete(name);
      if (names?.size === 0) this.#lookers.delete(holder);
    }
    this.#looked.delete(unit);
    if (this.#faulty.delete(unit)) this.#hasNews = true;
  }

  noteMishap(unit: Unit, mishap: Flaw | undefined): void {
    unit.mishap = mishap;
    this.#faulty[mishap && this.#looked.has(unit) ? 'add' : 'delete'](unit);
    this.#hasNews = true;
  }

  /** Gives all that was stopped another try. */
  forgive(): void {
    for (const unit of [...this.#faulty]) if (unit.mishap) this.#recompile(unit);
  }

  /** Says whether any name may have come, gone or moved. */
  followNames({ put, removed }: Changes, before: ReadonlyMap<string, DocRecord>): boolean {
    if (this.#looked.size === 0) return true;
    const concerned = new Set<Unit>();
    const concern = (holder: string, name?: string): void => {
      const names = this.#lookers.get(holder);
      for (const units of name === undefined ? (names?.values() ?? []) : [names?.get(name) ?? []])
        for (const unit of units) concerned.add(unit);
    };
    const renamed = [...removed, ...put.map(({ id }) => id)]
      .map((id) => [before.get(id), this.tree.get(id)])
      .filter(([was, is]) => nameFacts(was) !== nameFacts(is));
    for (const record of renamed.flat()) {
      if (isOwned(record)) concern(record.owner, record.name);
      if (!isObject(record)) continue;
      concern(record.id);
      concern(record.parent, isSeeThrough(record) ? undefined : record.name);
    }
    for (const unit of concerned) this.#recompile(unit);
    return renamed.length > 0;
  }

  #recompile(unit: Unit): void {
    this.remove(unit);
    this.#compile(unit);
    unit.recompiled?.();
  }

  #compile(unit: Unit): void {
    const looked: [string, string][] = [];
    const scope = new Scope(this.tree, unit.piece.owner, (holder, name) => {
      const names = this.#lookers.get(holder) ?? new Map<string, Set<Unit>>();
      const units = names.get(name) ?? new Set();
      if (!units.has(unit)) looked.push([holder, name]);
      this.#lookers.set(holder, names.set(name, units.add(unit)));
    });
    this.compilations++;
    [unit.program, unit.mishap] = [compile(unit.piece, scope), undefined];
    this.#looked.set(unit, looked);
    if (canRun(unit)) return;
    this.#faulty.add(unit);
    this.#hasNews = true;
  }
}

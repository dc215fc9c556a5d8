import { type Changes, type DocRecord, sameJson } from '../../base/records';
import type { Work } from '../../base/slices';
import { text } from '../../base/text';
import type { Message } from '../../engine/message';
import { CLOCK, SONG_POSITION, START, value14 } from '../../protocols/midi/messages';
import type { LiveObject } from '../live/object';
import type { LiveSurface, Organ } from '../live/surface';
import { savedValue, type Variable } from '../live/variable';
import type { Input } from '../protocol';
import { isObject, isOwned, type Owned, type VariableRecord } from '../records';
import { fires } from '../triggers';
import { itemsOf, numberOf, sameValue, type Value } from '../values';
import { isFromTarget } from '../wiring/targets';
import { isVariable, piecesOf, type PlacedPiece } from './faults';
import type { Follower, Source } from './formulas';
import { Machine } from './machine';
import { isScript, type ScriptRecord } from './records';
import { type Script, Scripts } from './scripts';
import { canRun, type Unit } from './units';

/** Whose scope an expression is in, and under which record and name its faults are told. */
export type Whereabouts = Pick<PlacedPiece, 'id' | 'field' | 'owner' | 'name'>;

export interface Followed {
  /** Up to date, even if its follower has not been told yet. 0 for an expression that cannot run. */
  readonly value: Value;
  readonly canRun: boolean;
  stop(): void;
}

/** A little less than a frame, whose timer may come early. */
const BUDGET_MS = 15;
const TICKS_PER_SIXTEENTH = 6;
const tooGreedy = text(
  'All code together needs more time than there is, and this needs the most.',
  'Aller Code zusammen braucht mehr Zeit, als da ist, und dieser am meisten.',
);

/** What of a record its code depends on. A variable's mappings are no part of that. */
const codeOf = (record: DocRecord | undefined): unknown =>
  isVariable(record) ? [record.owner, record.name, record.expression] : record && { ...record, order: 0 };

/** The variables, functions and scripts of a running surface. */
export class Language implements Organ {
  readonly machine: Machine;
  readonly #scripts: Scripts;
  /** What undoes each record's installation. */
  readonly #installed = new Map<string, (() => void)[]>();
  /** On-load scripts that an edit has brought. */
  readonly #fresh: Script[] = [];
  #renewed: { readonly time: number; readonly message?: Message } = { time: -Infinity };

  constructor(private readonly surface: LiveSurface) {
    this.machine = new Machine(surface);
    this.#scripts = new Scripts(this.machine);
  }

  /** `follower` hears the first value and each change, before the present input's effects are over. */
  follow(where: Whereabouts, source: string, follower: Follower): Followed {
    const { formulas, units } = this.machine;
    const unit = units.add({ ...where, form: 'expression', source });
    const result: Source = { value: 0 };
    let isFirst = true;
    const tell: Follower = (value, before) => {
      if (!isFirst && sameValue(result.value, value)) return;
      [result.value, isFirst] = [value, false];
      follower(value, before);
    };
    const end = formulas.add(unit, tell, result, 0);
    return {
      get value() {
        return formulas.read(result);
      },
      get canRun() {
        return canRun(unit);
      },
      stop() {
        end();
        units.remove(unit);
      },
    };
  }

  *edited(changes: Changes, before: ReadonlyMap<string, DocRecord>): Work<void> {
    const { machine } = this;
    const due = this.#toInstall(changes, before);
    machine.isQuiet = true;
    machine.budget.renew();
    for (const id of due) for (const undo of this.#installed.get(id) ?? []) undo();
    if (machine.units.followNames(changes, before)) this.#scripts.readdress();
    if ([...before.values(), ...changes.put].some((each) => isObject(each) || isOwned(each)))
      machine.signal(machine.signals.names);
    for (const id of due) {
      this.#install(id, before.get(id));
      yield;
    }
    for (const record of changes.put.filter(isVariable)) {
      const variable = this.#variableOf(record);
      if (variable) machine.formulas.changed(variable);
    }
    yield* machine.formulas.refreshing();
    for (const script of this.#fresh.splice(0)) this.#scripts.run(script);
    machine.formulas.refresh();
    machine.isQuiet = false;
  }

  start(): void {
    this.machine.start();
    this.machine.budget.renew();
    this.#scripts.load();
  }

  shape(changed: Iterable<Variable>): void {
    const { machine, surface } = this;
    const { formulas, units } = machine;
    this.#renewBudget();
    for (const variable of changed) formulas.changed(variable);
    formulas.refresh();
    if (surface.isPlaying) this.#scripts.runDue();
    if (formulas.hasStale || formulas.isRead(machine.signals.frame) || this.#scripts.needFrames) surface.wake();
    if (units.takeNews()) surface.screens.tell({ type: 'faults', faults: units.faults });
  }

  /** For what a follower has set while `shape` was under way. */
  changed(variable: Variable): void {
    this.machine.formulas.changed(variable);
  }

  configured(object: LiveObject): void {
    this.machine.signal(this.machine.attributesOf(object));
  }

  pageChanged(): void {
    this.machine.signal(this.machine.signals.page);
  }

  /** `shape` comes next, and asks for another if need be. */
  frame(): boolean {
    this.machine.signal(this.machine.signals.frame);
    this.#scripts.frame();
    return false;
  }

  receive(message: Message): boolean {
    const isOn = (target: number): boolean => isFromTarget(this.surface.tree, target, message.origin);
    if (message.midi) this.#count(message.midi, isOn);
    return this.#scripts.receive(message, isOn);
  }

  hear(screen: string, { type }: Input): void {
    if (type === 'join') this.surface.screens.tell({ type: 'faults', faults: this.machine.units.faults }, [screen]);
  }

  release(origin: string | undefined): void {
    if (origin === undefined) this.#scripts.cancel();
  }

  #count(bytes: Uint8Array, isOn: (target: number) => boolean): void {
    const { clocks, formulas } = this.machine;
    const [status] = bytes;
    if (status !== CLOCK && status !== START && status !== SONG_POSITION) return;
    const moved = (ticks: number): number =>
      status === CLOCK ? ticks + 1 : status === START ? 0 : value14(bytes) * TICKS_PER_SIXTEENTH;
    clocks.value = itemsOf(clocks.value).map((ticks, target) => (isOn(target) ? moved(numberOf(ticks)) : ticks));
    formulas.changed(clocks);
  }

  #renewBudget(): void {
    const { now, cause } = this.surface;
    if (cause.message === this.#renewed.message || now - this.#renewed.time < BUDGET_MS) return;
    this.#renewed = { time: now, message: cause.message };
    const greediest = this.machine.budget.renew();
    if (greediest && canRun(greediest)) this.machine.stop(greediest, tooGreedy);
  }

  /** The ids of the records whose code has changed, or whose object has been made anew. */
  #toInstall({ put, removed }: Changes, before: ReadonlyMap<string, DocRecord>): Set<string> {
    const { tree } = this.surface;
    const kindOf = (record: DocRecord | undefined): unknown => isObject(record) && record.widget.kind;
    return new Set(
      [...removed, ...put.map(({ id }) => id)].flatMap((id) => {
        const [was, is] = [before.get(id), tree.get(id)];
        if (kindOf(was) !== kindOf(is)) return [id, ...tree.allOwnedBy(id).map((each) => each.id)];
        return (isOwned(was) || isOwned(is)) && !sameJson(codeOf(was), codeOf(is)) ? id : [];
      }),
    );
  }

  #variableOf({ owner, name }: Owned): Variable | undefined {
    return this.surface.objects.get(owner)?.variables.get(name);
  }

  #install(id: string, was: DocRecord | undefined): void {
    const { machine, surface } = this;
    const record = surface.tree.get(id);
    this.#installed.delete(id);
    if (isVariable(was) && was.expression) this.#reset(was);
    if (!isOwned(record) || !surface.objects.has(record.owner)) return;
    const units = piecesOf(record).map((piece) => machine.units.add(piece));
    const [unit, watched] = units;
    if (!unit) return;
    const undo = isVariable(record) ? [this.#define(record, unit)] : this.#offer(record, unit, watched);
    const retire = (each: Unit): void => {
      machine.units.remove(each);
      machine.letGo(each);
    };
    this.#installed.set(id, [...undo, () => units.forEach(retire)]);
  }

  /** A variable that has lost its expression is again what it starts with. */
  #reset(was: VariableRecord): void {
    const variable = this.#variableOf(was);
    if (variable && !variable.record?.expression.trim())
      this.machine.assign(variable, savedValue(variable.record) ?? variable.spec?.initial ?? 0);
  }

  #define(record: VariableRecord, unit: Unit): () => void {
    const { machine } = this;
    const variable = this.#variableOf(record)!;
    const follower: Follower = (value, before) => machine.assign(variable, value, before === undefined);
    // A parameter such as friction is better left as it was while its expression is being typed.
    return machine.formulas.add(unit, follower, variable, variable.spec ? undefined : (savedValue(record) ?? 0));
  }

  #offer(record: Owned, unit: Unit, watched: Unit | undefined): (() => void)[] {
    const { machine } = this;
    if (isScript(record) && !record.enabled) return [];
    const edits = machine.editsOf(record.id);
    machine.routines.set(record.id, unit);
    machine.signal(edits);
    const undo = isScript(record) ? this.#schedule(record, unit, watched) : [];
    const { recompiled } = unit;
    unit.recompiled = () => {
      recompiled?.();
      machine.signal(edits);
    };
    return [...undo, () => machine.routines.delete(record.id), () => machine.signal(edits)];
  }

  #schedule(record: ScriptRecord, unit: Unit, watched: Unit | undefined): (() => void)[] {
    const script = this.#scripts.add(record, unit);
    const follower: Follower = (value, before) => {
      // An edit triggers nothing, so the script would miss the change that ends its notes.
      if (before === undefined) this.machine.letGo(unit);
      else if (this.surface.isPlaying && fires(record.trigger, before, value)) this.#scripts.request(script);
    };
    if (record.runs === 'load' && this.surface.isPlaying) this.#fresh.push(script);
    return [
      () => this.#scripts.remove(script),
      ...(watched ? [this.machine.formulas.add(watched, follower, undefined, 0)] : []),
    ];
  }
}

export function languageOf(surface: LiveSurface): Language {
  return new Language(surface);
}

import { type Changes, type DocRecord, sameJson } from '../base/records';
import { joinTexts, type Text, verbatim } from '../base/text';
import { WideControls } from '../protocols/midi/wide';
import type { OscMessage } from '../protocols/osc/message';
import { Activity } from './activity';
import { compileMapping, labelOf } from './compile';
import type { ConnectedDevices } from './devices/connected';
import { Dispatcher } from './dispatcher';
import { DOCUMENT_COMMANDS } from './document-commands';
import { Feedback } from './feedback';
import type { Owner } from './holds';
import type { Context } from './kinds';
import { link } from './linking';
import { LiveMapping } from './live-mapping';
import { keptValues, LiveState } from './live-state';
import type { Message } from './message';
import { MidiHistory } from './midi-history';
import { aliasesOf, risksOf } from './needs';
import { Outputs } from './outputs';
import { Parameters } from './parameters';
import type { Performer, PerformerKind } from './performer';
import { Presets } from './presets';
import { type Outcome, reasons } from './reasons';
import { groupRecords, type MappingRecord, type ProjectRecords } from './records';
import { isAllowed } from './risk';
import { RowSwitches } from './row-switches';
import type { Receiver, Runtime } from './runtime';
import type { Scheduler } from './scheduler';
import { documentEvent } from './sources/document';
import type { Preferences } from './system/preferences';
import { Timers } from './timers';
import { Variables } from './variables';

/** How a document runs on this computer just now. None of it is stored in the document. */
export interface RunState {
  /** Approved `riskKey`s or whole categories. */
  readonly allowed: readonly string[];
  readonly paused: boolean;
  /** While set, exactly these mappings are enabled. */
  readonly solo: readonly string[] | undefined;
  /** Whether anyone wants to hear of messages that have no row. */
  readonly discover: boolean;
  /** Whether OSC that comes back gets an inverse mapping, as MIDI does. */
  readonly backMapOsc: boolean;
  /** False while its ports are still opening, so that what it sends on opening is not lost. */
  readonly ready: boolean;
  /** What its kept variables were when it last ran. Read once, at the first update. */
  readonly kept: Readonly<Record<string, number>>;
}

const sameParts = (a: MappingRecord, b: MappingRecord): boolean =>
  a === b || sameJson([a.source, a.glue, a.targets], [b.source, b.glue, b.targets]);

/** What decides whether a control's release will still be heard. */
const hearing = ({ project, presets }: ProjectRecords): unknown => [
  project.oscPort,
  project.inputs,
  project.midiMode,
  project.tuioMode,
  presets.filter((preset) => preset.inputs.length > 0).map((preset) => [preset.id, preset.inputs]),
];

/** One running document. An edit recompiles only the mappings that it touched, so the others keep playing. */
export class Project implements Context, Receiver {
  readonly variables = new Variables((message) => this.runtime.notice('variables', message));
  readonly activity = new Activity();
  readonly scheduler: Scheduler;
  readonly outputs: Outputs;
  readonly timers: Timers;
  readonly dispatcher: Dispatcher;
  readonly presets = new Presets(this);
  readonly rows: RowSwitches;
  readonly parameters = new Parameters(this);
  readonly feedback: Feedback;
  readonly live = new LiveState(this);
  readonly mappings = new Map<string, LiveMapping>();
  readonly performer: Performer | undefined;
  midiHistory: MidiHistory | undefined;
  wideControls: WideControls | undefined;
  records = groupRecords([]);
  /** The MIDI input aliases that it names. */
  inputAliases: readonly string[] = [];
  state: RunState = {
    allowed: [],
    paused: false,
    solo: undefined,
    discover: false,
    backMapOsc: false,
    ready: true,
    kept: {},
  };
  allowed: ReadonlySet<string> = new Set();
  /** Whether it has raised "opened". */
  started = false;

  readonly #resets: (() => void)[] = [];
  readonly #byId = new Map<string, DocRecord>();
  readonly #shared = new Map<() => unknown, unknown>();
  /** Counts resets, so that what was put off before one does not happen after it. */
  #epoch = 0;
  /** While "disabled" is being handled, which may call the pause off. */
  #pausing = false;

  constructor(
    readonly id: string,
    private readonly runtime: Runtime,
    private readonly performerKind?: PerformerKind,
  ) {
    this.scheduler = runtime.scheduler;
    this.outputs = new Outputs(id, runtime, this.activity, (message) => this.runCommand(message));
    this.timers = new Timers(this, runtime);
    this.dispatcher = new Dispatcher(this, runtime);
    this.rows = new RowSwitches(this, runtime);
    this.feedback = new Feedback(this, runtime);
    this.performer = performerKind?.create(this, runtime);
  }

  get preferences(): Preferences {
    return this.runtime.preferences;
  }

  get devices(): ConnectedDevices {
    return this.runtime.devices;
  }

  get isProcessing(): boolean {
    return this.started && !this.state.paused && !this.runtime.halted;
  }

  shared<T>(create: () => T): T {
    if (!this.#shared.has(create)) this.#shared.set(create, create());
    return this.#shared.get(create) as T;
  }

  keepMidiHistory(): MidiHistory {
    return (this.midiHistory ??= new MidiHistory());
  }

  keepWideControls(): WideControls {
    return (this.wideControls ??= new WideControls());
  }

  warn(owner: Owner, topic: string, message: Text): void {
    const warning = owner instanceof LiveMapping ? joinTexts([labelOf(owner.record), message], ': ') : message;
    this.runtime.observer?.remark(warning);
    this.runtime.notice(topic, warning, owner instanceof LiveMapping ? owner.record.id : undefined);
  }

  log(owner: Owner, line: string): void {
    (this.runtime.observer ?? this.runtime.logger)?.log(
      this.id,
      owner instanceof LiveMapping ? joinTexts([labelOf(owner.record), line], ': ') : verbatim(line),
    );
  }

  onReset(work: () => void): void {
    this.#resets.push(work);
  }

  receive(message: Message): void {
    this.dispatcher.receive(message);
  }

  afterEvent(through: string, work: () => void): Outcome {
    const epoch = this.#epoch;
    return this.runtime.feedBack(through, 0, () => epoch === this.#epoch && work());
  }

  raise(body: OscMessage): Outcome {
    return this.afterEvent(body.address, () => this.dispatcher.raiseNow(body));
  }

  setProcessing(on: boolean): Outcome {
    return this.afterEvent('processing', () => {
      this.#setPaused(!on);
      if (on) this.runtime.resume();
    });
  }

  /** Says whether it was one of the engine's own commands. */
  runCommand(message: OscMessage): boolean {
    DOCUMENT_COMMANDS.get(message.address)?.(this, message);
    return DOCUMENT_COMMANDS.has(message.address);
  }

  /** Takes on a mapping that the engine made itself, and lets it have the message that it was made for. */
  adopt(record: MappingRecord, message: Message): void {
    this.afterEvent(message.address, () => {
      this.update({ put: [record], removed: [] }, undefined);
      this.live.adopted.push(record);
      this.dispatcher.test(this.mappings.get(record.id)!, message);
    });
  }

  update(changes: Changes | undefined, { paused, ...state }: Partial<RunState> = {}): void {
    const isNew = this.#byId.size === 0;
    const before = this.allowed;
    this.state = { ...this.state, ...state };
    this.allowed = new Set(this.state.allowed);
    if (changes) this.#apply(changes);
    if (risksOf(this.records).some((risk) => isAllowed(risk, before) && !isAllowed(risk, this.allowed))) this.release();
    if (isNew) this.variables.reset(this.state.kept);
    const switchPresets = this.presets.configure(this.records.presets);
    link(this);
    switchPresets();
    if (changes) this.performer?.update(changes);
    if (paused !== undefined) this.#setPaused(paused);
    if (this.state.ready && !this.started) this.#start();
  }

  /** Starts afresh: globals are cleared, unless they are kept, and presets are as their records say. */
  restart(): void {
    const kept = keptValues(this);
    this.reset();
    this.variables.reset(kept);
    this.parameters.clear();
    this.mappings.clear();
    this.dispatcher.delaying.clear();
    this.#recompile();
    link(this);
    this.presets.reset();
    this.#start();
  }

  /** Ends all that it holds or awaits. */
  reset(): void {
    this.release();
    this.timers.killAll();
    this.performer?.stop();
    for (const work of this.#resets) work();
    this.started = false;
    this.#epoch++;
  }

  /** Lets go of everything that the document holds, or only of what came from one input. */
  release(origin?: string): void {
    this.performer?.release(origin);
    this.runtime.holds.release(
      (hold) => hold.owner.projectId === this.id && (origin === undefined || hold.origin === origin),
    );
    // The button that caused a pause or a panic is still down, and must not count as pressed anew.
    for (const mapping of this.mappings.values()) {
      const wasDown = mapping.isDown;
      if (origin !== undefined || !mapping.resumes) mapping.letGo(origin);
      if (wasDown && !mapping.isDown) this.activity.note(mapping, reasons.letGo);
    }
    // Lamps are notes too.
    if (origin === undefined) this.feedback.refresh();
  }

  /** Call it with false just before processing stops, and with true just after it has resumed. */
  announceProcessing(on: boolean): void {
    if (!this.isProcessing) return;
    if (on) this.performer?.resume();
    this.dispatcher.raiseNow(documentEvent(on ? 'enabled' : 'disabled'));
    if (on) this.feedback.refresh();
    // The clean-up may go on through events and timers of 0 ms.
    else this.runtime.catchUp();
  }

  #start(): void {
    this.started = true;
    this.performer?.start();
    this.dispatcher.raiseNow(documentEvent('opened'));
    // After what "opened" has set going, which may set the variables that these need.
    this.afterEvent('preset', this.presets.announcement());
    this.feedback.refresh();
  }

  #setPaused(paused: boolean): void {
    if (paused && this.#pausing) return;
    this.#pausing = false;
    if (paused === this.state.paused) return;
    if (paused) {
      this.#pausing = true;
      this.release();
      this.announceProcessing(false);
      if (!this.#pausing) return;
      this.#pausing = false;
    }
    this.state = { ...this.state, paused };
    this.runtime.last(this.runtime.onPause);
    if (!paused) this.announceProcessing(true);
  }

  #apply({ put, removed }: Changes): void {
    for (const id of removed) this.#byId.delete(id);
    for (const record of put) this.#byId.set(record.id, record);
    const before = this.records;
    this.records = groupRecords(this.#byId.values(), this.performerKind);
    if (!sameJson(hearing(before), hearing(this.records))) this.release();
    else if (before.routes.some((route) => this.#byId.get(route.id) !== route))
      this.runtime.holds.release((hold) => hold.owner === this.dispatcher.router);
    this.inputAliases = aliasesOf(this.records).in;
    this.#recompile();
  }

  #recompile(): void {
    const retired: LiveMapping[] = [];
    for (const [id, mapping] of this.mappings) {
      const record = this.#byId.get(id) as MappingRecord | undefined;
      if (record?.type === mapping.record.type && sameParts(record, mapping.record)) mapping.record = record;
      else if (this.mappings.delete(id)) retired.push(mapping);
    }
    for (const mapping of retired) this.dispatcher.delaying.delete(mapping);
    this.rows.letGo(retired);
    for (const record of this.records.mappings) {
      if (!this.mappings.has(record.id))
        this.mappings.set(record.id, new LiveMapping(record, compileMapping(record, this), this, this.runtime));
    }
    // What playing has set outlasts an edit.
    for (const { record, channel, flipped } of retired) {
      const edited = this.mappings.get(record.id);
      if (edited) [edited.channel, edited.flipped] = [channel, flipped];
    }
  }
}

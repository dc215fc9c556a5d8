import type { Diagnostic, JavaScriptSyntax } from '../base/fields';
import type { Changes } from '../base/records';
import { finishInSlices, type Work } from '../base/slices';
import { excerpt, explain, type Text } from '../base/text';
import { playControl, testMapping } from '../engine/controls';
import type { Audience, Engine } from '../engine/engine';
import { startLearning } from '../engine/learn';
import { Monitor, type MonitorFilter, type MonitorRow } from '../engine/monitor';
import type { PerformerKind, Performers } from '../engine/performer';
import { playEvents, sendSysex } from '../engine/playback';
import type { Patch } from '../engine/ports';
import type { RunState } from '../engine/project';
import { LOOK_AHEAD, type Task } from '../engine/scheduler';
import type { Routing } from '../engine/scripts/kinds';
import { loadSandboxFor } from '../engine/scripts/load';
import type { Script } from '../engine/scripts/script';
import { checkScript, type OutputLine, testScript } from '../engine/scripts/trial';
import { receiveOsEvent } from '../engine/system/link';
import type { Preferences } from '../engine/system/preferences';
import { numberedVariables } from '../engine/targets/variable';
import { decodeText } from '../files/decode-text';
import type { Answer, FromBridge, MidiWishes, Question } from '../protocols/bridge-wire';
import { readEventLines } from '../protocols/event-lines';
import { CLOCK } from '../protocols/midi/messages';
import { splitMessages } from '../protocols/midi/stream';
import type { OsEvent } from '../protocols/os-input';
import type { OscMessage } from '../protocols/osc/message';
import { formatValue } from '../protocols/osc/text';
import type { Sharing } from '../protocols/tablet-wire';
import type { BridgeLink } from './bridge-link';
import { type DeviceInput, type MidiInput, PROBE_PORT, type ScreenInput } from './engine-events';
import { createProbe } from './probe';
import { WorkerHost } from './worker-host';

const PING_TIMEOUT_MS = 1000;

export interface MonitorView {
  readonly serial: number;
  /** Undefined if nothing has happened since the caller's `serial`. */
  readonly rows: readonly MonitorRow[] | undefined;
  readonly recorded: number | undefined;
}

function* toBlob(lines: Iterable<string>): Work<Blob> {
  const parts: string[] = [];
  for (const line of lines) if (parts.push(`${line}\n`) % 64 === 0) yield;
  return new Blob(parts, { type: 'text/plain' });
}

/** What the page can ask of the worker, through Comlink. Events do not come this way. */
export class EngineService {
  readonly #host: WorkerHost;
  readonly #engine: Engine;
  readonly #monitor = new Monitor();
  #monitoring = false;
  #waiting: Promise<void> | undefined;
  /** Recordings and SysEx dumps that are playing, by a name that the page chose. */
  readonly #jobs = new Map<string, Task>();

  constructor(
    page: MessagePort,
    link: BridgeLink,
    heard: readonly FromBridge[],
    private readonly performers: Performers,
  ) {
    this.#host = new WorkerHost(page, link, heard);
    this.#engine = this.#host.engine;
    this.#engine.runtime.logger = this.#monitor;
    let probe: Engine | undefined;
    page.onmessage = ({ data }: MessageEvent<MidiInput | DeviceInput | ScreenInput>) => {
      if ('screen' in data) return this.#engine.hear(data.projectId, data.screen, data.input);
      if ('devices' in data)
        return this.#engine.runtime.turn(() => data.devices.forEach((news) => this.#engine.receiveDevice(news)));
      (data[0] === PROBE_PORT ? (probe ??= createProbe(this.#host)) : this.#engine).receiveMidi(...data);
    };
  }

  /** Has the engine load, so that events do not pile up. */
  wake(): void {}

  /** `kind` is the document's. Resolves once the engine has the changes. */
  async update(id: string, changes: Changes | undefined, state?: Partial<RunState>, kind = ''): Promise<void> {
    let performer: PerformerKind | undefined;
    const sandbox = changes && loadSandboxFor(changes.put);
    const earlier = this.#waiting;
    const loading = this.performers[kind]?.()
      .then(async (loaded) => {
        performer = loaded;
        await Promise.all([earlier, sandbox]);
        if (changes) await finishInSlices(this.#engine.load(id, changes, loaded));
      })
      .catch((error: unknown) => this.#host.tell({ type: 'notice', message: explain(error) }));
    this.#inOrder(() => this.#engine.update(id, changes, state, performer), loading ?? sandbox);
    await this.#waiting;
  }

  close(id: string): void {
    this.#inOrder(() => this.#engine.close(id));
  }

  shareWithTablets(sharing: Sharing): void {
    this.#host.tablets.share(sharing);
  }

  tellTablet(screen: string, news: unknown): void {
    this.#host.tablets.show([screen], news);
  }

  switchPresets(projectId: string, plan: readonly (readonly [string, boolean])[]): void {
    this.#inOrder(() => this.#engine.switchPresets(projectId, plan));
  }

  /** One of `DOCUMENT_COMMANDS`. */
  runCommand(projectId: string, message: OscMessage): void {
    this.#engine.runCommand(projectId, message);
  }

  announce(message: OscMessage): void {
    this.#engine.announce(message);
  }

  audience(addresses: readonly string[]): Audience | undefined {
    return this.#engine.audience(addresses);
  }

  offer(message: OscMessage): void {
    this.#engine.offer(message);
  }

  reply(projectId: string, message: OscMessage): void {
    this.#engine.reply(projectId, message);
  }

  /** Every global that is not 0, and what each `var[n]` holds. */
  globals(projectId: string): [name: string, value: number | string][] {
    const project = this.#engine.projects.get(projectId);
    const numbered = [...(project?.shared(numberedVariables) ?? [])].sort(([a], [b]) => a - b);
    return [
      ...Object.entries(project?.variables.globals() ?? {}),
      ...numbered.map(([index, { tag, value }]): [string, string] => [
        `var[${index}]`,
        excerpt(formatValue(tag, value)),
      ]),
    ];
  }

  setPorts(patch: Patch, wishes: MidiWishes): void {
    this.#engine.setPatch(patch);
    this.#host.wishMidi(wishes);
  }

  setPreferences(preferences: Preferences): void {
    this.#engine.runtime.preferences = preferences;
  }

  setCommandAddresses(addresses: readonly string[]): void {
    this.#engine.runtime.commandAddresses = new Set(addresses);
  }

  setHalted(halted: boolean): void {
    this.#engine.setHalted(halted);
  }

  releaseAll(): void {
    this.#engine.releaseFrom();
  }

  askBridge(question: Question): Promise<Answer> {
    return this.#host.system.ask(question);
  }

  /** For keys and focus in Tactus's own window. */
  receiveOsEvent(event: OsEvent): void {
    receiveOsEvent(this.#engine, event);
  }

  /** Undefined stops learning. */
  learn(projectId: string | undefined): void {
    if (projectId === undefined) this.#engine.runtime.learner = undefined;
    else startLearning(this.#engine, projectId, (learned) => this.#host.tell({ type: 'learned', learned }));
  }

  play(projectId: string, mappingId: string, level: number): void {
    playControl(this.#engine, projectId, mappingId, level);
  }

  test(projectId: string, mappingId: string): void {
    testMapping(this.#engine, projectId, mappingId);
  }

  checkScript(code: string, form: JavaScriptSyntax['javascript']): Promise<Diagnostic[]> {
    return checkScript(code, form);
  }

  async testScript(projectId: string, script: Script, value: number, routing: Routing): Promise<OutputLine[]> {
    await this.#waiting;
    return testScript(this.#engine, projectId, script, value, routing);
  }

  /** Has one mapping's values sent to the page, or none. */
  watch(projectId: string, mappingId: string | undefined): void {
    const sample = (time: number, value: number): void => void this.#host.samples.push([time, value]);
    for (const { id, dispatcher } of this.#engine.projects.values())
      dispatcher.watched = id === projectId && mappingId ? { id: mappingId, sample } : undefined;
  }

  setMonitoring(on: boolean): void {
    this.#monitoring = on;
    // A dump with a gap in it must not pass for a whole one.
    if (!on) this.#monitor.sysex.clear();
    this.#attachMonitor();
  }

  async monitorView(filter: MonitorFilter, knownSerial: number): Promise<MonitorView> {
    const { serial, recordedCount } = this.#monitor;
    return {
      serial,
      rows: serial === knownSerial ? undefined : await finishInSlices(this.#monitor.view(filter)),
      recorded: recordedCount,
    };
  }

  clearMonitor(): void {
    this.#monitor.clear();
  }

  /** The SysEx received since the last call, or why it cannot be had. */
  takeSysex(projectId: string): Uint8Array[] | Text {
    try {
      return this.#monitor.sysex.take(projectId);
    } catch (error) {
      return explain(error);
    }
  }

  startRecording(projectId: string): void {
    this.#monitor.startRecording(projectId);
    this.#attachMonitor();
  }

  stopRecording(): Promise<Blob> {
    const lines = this.#monitor.stopRecording();
    this.#attachMonitor();
    return finishInSlices(toBlob(lines));
  }

  /** Resolves when it has played or been stopped, or with the reason why it cannot be read. */
  async playRecording(job: string, projectId: string, file: Blob): Promise<Text | undefined> {
    try {
      const events = await finishInSlices(readEventLines(decodeText(new Uint8Array(await file.arrayBuffer()))));
      return void (await this.#runJob(job, (done) => playEvents(this.#engine, projectId, events, done)));
    } catch (error) {
      return explain(error);
    }
  }

  sendSysex(job: string, projectId: string, aliases: readonly string[], dump: Uint8Array, gap: number): Promise<void> {
    return this.#runJob(job, (done) => sendSysex(this.#engine, projectId, aliases, splitMessages(dump), gap, done));
  }

  stopJob(job: string): void {
    this.#jobs.get(job)?.cancel();
  }

  /** The time to the bridge and back, in ms. Undefined without an answer. */
  pingBridge(): Promise<number | undefined> {
    const sent = performance.now();
    return new Promise((resolve) => {
      this.#host.onPong = () => resolve(performance.now() - sent);
      this.#host.link.send({ type: 'ping' });
      setTimeout(() => resolve(undefined), PING_TIMEOUT_MS);
    });
  }

  /** Sends timestamped clock pulses to the probe port, from the same scheduler as everything else. */
  pulseProbe(count: number, interval: number): void {
    const { scheduler, clock } = this.#engine.runtime;
    const first = clock.now() + 2 * LOOK_AHEAD;
    for (let pulse = 0; pulse < count; pulse++)
      scheduler.at(
        first + pulse * interval,
        (time) => this.#host.sendMidi(PROBE_PORT, Uint8Array.of(CLOCK), time),
        LOOK_AHEAD,
      );
  }

  /** Changes to documents keep their order, also while one waits for code to load. */
  #inOrder(change: () => void, loading?: Promise<void>): void {
    const apply = (): void => {
      change();
      this.#host.syncBridge();
    };
    if (!loading && !this.#waiting) return apply();
    const waiting = (this.#waiting = Promise.all([this.#waiting, loading]).then(() => {
      if (this.#waiting === waiting) this.#waiting = undefined;
      apply();
    }));
  }

  #attachMonitor(): void {
    this.#engine.runtime.observer =
      this.#monitoring || this.#monitor.recordedCount !== undefined ? this.#monitor : undefined;
  }

  async #runJob(job: string, start: (done: () => void) => Task): Promise<void> {
    this.stopJob(job);
    let task: Task | undefined;
    await new Promise<void>((done) => this.#jobs.set(job, (task = start(done))));
    if (this.#jobs.get(job) === task) this.#jobs.delete(job);
  }
}

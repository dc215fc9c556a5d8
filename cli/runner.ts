import { dirname, resolve } from 'node:path';
import { type System, SystemPorts } from '../bridge/system-ports';
import type { Host as TabletHost, TabletRelay } from '../bridge/tablets/relay';
import { excerpt, explain, type Text } from '../src/lib/base/text';
import { type Launch, logLevel, projectLaunch } from '../src/lib/commands/launch';
import { SystemClock } from '../src/lib/engine/clock';
import { Engine } from '../src/lib/engine/engine';
import { HEADLESS_ADDRESSES, runHeadlessCommand } from '../src/lib/engine/headless';
import type { Host } from '../src/lib/engine/host';
import { keptValues } from '../src/lib/engine/live-state';
import { aliasesOf, risksOf, serialPortsOf } from '../src/lib/engine/needs';
import { firstFound } from '../src/lib/engine/network/first-found';
import {
  type Binding,
  busDevices,
  type Device,
  type DeviceState,
  type Direction,
  MAX_VIRTUAL_PAIRS,
  planPorts,
  portKey,
  virtualPairs,
} from '../src/lib/engine/port-plan';
import { ownPortId } from '../src/lib/engine/ports';
import { reasons } from '../src/lib/engine/reasons';
import { groupRecords, ownPortName, type ProjectRecords } from '../src/lib/engine/records';
import { isAllowed } from '../src/lib/engine/risk';
import { loadSandboxFor } from '../src/lib/engine/scripts/load';
import { SystemLink } from '../src/lib/engine/system-link';
import { TabletScreens } from '../src/lib/engine/tablet-screens';
import { mappingSettings } from '../src/lib/mapping/settings';
import type { FromBridge, MidiState } from '../src/lib/protocols/bridge-wire';
import { needsDesktop } from '../src/lib/protocols/os-input';
import { encodePacket } from '../src/lib/protocols/osc/encode';
import type { Service } from '../src/lib/protocols/osc/services';
import { bindings, findDevice, opened, shortNames, virtualCount } from '../src/lib/store/midi-settings';
import { fail, printable, warn } from './io';
import { KeptVariables } from './kept-variables';
import { nextSetup, NOTHING, settingOf, type Setup } from './setup';
import { TrafficLog } from './traffic-log';

const PROJECT = 'run';
const SAVE_KEPT_MS = 1000;
/** More than this within a second is projects naming each other, not someone playing. */
const MAX_REPLACEMENTS = 10;

export interface RunOptions extends Setup {
  readonly oscPort: number | undefined;
  readonly allowed: readonly string[];
  /** For each alias, part of its device's name. */
  readonly bind: ReadonlyMap<string, string>;
  warn(message: string): void;
}

/** One document on the real clock and this computer's ports, with no browser. */
export class Runner {
  readonly #engine: Engine;
  readonly #ports: SystemPorts;
  readonly #link: SystemLink;
  readonly #tablets: TabletScreens;
  readonly #tabletHost: TabletHost = {
    send: (message) => message.type === 'screenEdit' || this.#tablets.receive(message),
  };
  #relay: TabletRelay | undefined;
  readonly #warned = new Set<string>();
  #setup: Setup;
  #records: ProjectRecords;
  #midi: MidiState | undefined;
  #kept: KeptVariables | undefined;
  readonly #saving = setInterval(() => this.#saveKept(), SAVE_KEPT_MS).unref();
  #listening = 0;
  #stopped = false;
  #turn: Promise<unknown> = Promise.resolve();
  #replacedAt: number[] = [];
  #onListening: ((problem: Text | undefined) => void) | undefined;

  constructor(
    system: System,
    private readonly options: RunOptions,
  ) {
    this.#setup = options;
    this.#records = groupRecords(options.records, options.performer);
    const notice = (message: Text): void => this.#warn(message.en);
    const osUnavailable: Host['osUnavailable'] = () => (ports.os.problem ? reasons.noOsInput : undefined);

    const engine: Engine = (this.#engine = new Engine(new SystemClock(), {
      sendMidi: (port, bytes) => ports.midi?.send(port, bytes),
      sendOsc: (destination, message) => void ports.sendOsc(destination, encodePacket(message)),
      sendOs: (action) => (needsDesktop(action) ? osUnavailable() : undefined) ?? void ports.os.perform(action),
      osUnavailable,
      runCommand: (message) =>
        runHeadlessCommand(engine, message, PROJECT) ||
        this.#warnOnce(`The command ${message.address} needs the app, so it does nothing here.`),
      show: (_project, screens, news) => void this.#tablets.show(screens, news),
      notice,
      flush: () => undefined,
    }));
    const ports: SystemPorts = (this.#ports = new SystemPorts(system, {
      packet: (port, bytes) => engine.receiveOsc(port, bytes),
      midi: (device, bytes) => engine.receiveMidi(device, bytes),
      tell: (message) => this.#hear(message),
    }));
    this.#link = new SystemLink(engine, (request) => (ports.handle(request), true));
    this.#tablets = new TabletScreens(
      engine,
      (message) => (this.#relay?.hear(this.#tabletHost, message), this.#relay !== undefined),
    );
  }

  /** Reads the files that `launch` names, and starts. */
  static async launch(
    system: System,
    given: Pick<RunOptions, 'oscPort' | 'allowed' | 'bind'>,
    launch: Launch,
  ): Promise<Runner> {
    const runner = new Runner(system, { ...given, ...(await nextSetup(NOTHING, launch)), warn });
    await runner.start().catch((error: unknown) => {
      runner.stop();
      throw error;
    });
    return runner;
  }

  /** Resolves once everything listens. */
  start(): Promise<void> {
    return this.#inTurn(() => this.#play(this.#setup, true));
  }

  get summary(): string {
    return `"${printable(this.#setup.title)}"${this.#listening ? `, OSC on port ${this.#listening}` : ''}`;
  }

  /** Whether it is a document that tablets can play. */
  get hasScreens(): boolean {
    return this.#setup.performer !== undefined;
  }

  /** Gives every paired tablet this document, and those that replace it. */
  shareThrough(relay: TabletRelay): this {
    this.#relay = relay;
    this.#tablets.share();
    return this;
  }

  /** Applies further options. If one of their files is bad, it fails and all plays on as before. */
  take(launch: Launch): Promise<void> {
    return this.#inTurn(async () => {
      const setup = await nextSetup(this.#setup, launch);
      await this.#play(setup, launch.project !== undefined);
    });
  }

  /** Plays another project in place of this one, with the same permissions. A failure becomes a warning. */
  async replace(path: string): Promise<void> {
    const now = Date.now();
    this.#replacedAt = [...this.#replacedAt.filter((time) => now - time < 1000), now];
    try {
      if (this.#replacedAt.length > MAX_REPLACEMENTS)
        fail(`${path} was not loaded: more than ${MAX_REPLACEMENTS} projects were loaded within a second.`);
      await this.take(projectLaunch(path));
      console.log(`Now running ${this.summary}`);
    } catch (error) {
      this.#warn(explain(error).en);
    }
  }

  stop(): void {
    this.#stopped = true;
    clearInterval(this.#saving);
    this.#saveKept();
    this.#relay?.drop(this.#tabletHost);
    this.#engine.close(PROJECT);
    this.#ports.close();
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }

  /** `anew` lets go of all that the document before it held, and forgets its variables and timers. */
  async #play(setup: Setup, anew: boolean): Promise<void> {
    const { allowed } = this.options;
    const engine = this.#engine;
    await loadSandboxFor(setup.records);
    if (this.#stopped) return;
    this.#saveKept();
    if (anew) engine.close(PROJECT);
    this.#tablets.share();
    if (anew) this.#kept = setup.path ? new KeptVariables(setup.path, (message) => this.#warnOnce(message)) : undefined;
    this.#ports.os.launcher.folder = setup.path && dirname(resolve(setup.path));
    this.#setup = setup;
    this.#records = groupRecords(setup.records, setup.performer);
    const oscPort = this.options.oscPort ?? this.#records.project.oscPort;
    this.#applySettings();
    // Ports first, so that what the document sends on opening has somewhere to go.
    if (this.#midi) this.#patch(this.#midi);
    else this.#ports.scanMidi();
    engine.update(
      PROJECT,
      { put: setup.records, removed: [] },
      { allowed, kept: this.#kept?.values ?? {} },
      setup.performer,
    );
    engine.setListeners(new Map([[oscPort, PROJECT]]));
    this.#tablets.share({
      shares: [
        { projectId: PROJECT, title: excerpt(setup.title, 200), tablets: [], isForOthers: true, takesEdits: false },
      ],
      address: '',
    });

    const refused = risksOf(this.#records).filter((risk) => !isAllowed(risk, new Set(allowed)));
    const categories = [...new Set(refused.map((risk) => risk.category))].join(',');
    if (refused.length > 0)
      this.#warn(`These stay off without --allow ${categories}: ${refused.map((risk) => risk.label.en).join('; ')}.`);
    if (serialPortsOf(this.#records).length > 0)
      this.#warnOnce('Serial ports need the app in a browser, so they do nothing here.');
    this.#link.sync();
    await this.#link.ask({ about: 'os', what: 'ready' });
    const problem = await this.#listen(oscPort);
    if (problem) fail(`${setup.path}: ${problem.en} Choose another with --osc-port.`);
  }

  #saveKept(): void {
    const project = this.#engine.projects.get(PROJECT);
    if (project?.records.project.kept) this.#kept?.save(keptValues(project));
  }

  #applySettings(): void {
    const { runtime } = this.#engine;
    const level = settingOf(this.#setup, logLevel);
    runtime.commandAddresses = HEADLESS_ADDRESSES;
    runtime.logger = level === 'info' ? new TrafficLog() : undefined;
    runtime.observer = level === 'debug' ? new TrafficLog() : undefined;
    // Each of the engine's preferences is the setting of the same name.
    const preferences = mappingSettings.settings.flatMap((setting) => {
      const name = setting.key.replace(/^mappings\./, '');
      return name in runtime.preferences ? [[name, settingOf(this.#setup, setting)] as const] : [];
    });
    runtime.preferences = { ...runtime.preferences, ...Object.fromEntries(preferences) };
  }

  /** Resolves once it listens, or with the reason why it cannot. */
  #listen(port: number): Promise<Text | undefined> {
    return new Promise((settle) => {
      if (port === this.#listening || this.#stopped) return settle(undefined);
      this.#listening = port;
      this.#onListening = settle;
      this.#ports.handle({ type: 'listen', ports: port === 0 ? [] : [port] });
      if (port === 0) settle(undefined);
    });
  }

  #hear(message: FromBridge): void {
    this.#link.receive(message);
    switch (message.type) {
      case 'port':
        if (message.receiving && message.problem) this.#warn(`${message.problem.en} OSC by UDP works.`);
        return this.#onListening?.(message.receiving ? undefined : message.problem);
      case 'services':
        return this.#adoptFirst(message.services);
      case 'midiState':
        return this.#patch((this.#midi = message.state));
      case 'osEvent':
        if (message.event.event === 'project') return void this.replace(message.event.path);
        if (message.event.event === 'problem' && message.event.problem) this.#warn(message.event.problem.en);
        return;
      case 'notice':
        return this.#warn(message.message.en);
    }
  }

  #adoptFirst(services: readonly Service[]): void {
    const records = this.#engine.projects.get(PROJECT)?.records;
    const found = records && firstFound(records, services);
    if (!found) return;
    this.#engine.update(PROJECT, { put: [found], removed: [] });
    const condition = this.options.allowed.includes('network') ? '' : ' It stays off without --allow network.';
    this.options.warn(`The default destination is "${found.service}", which Bonjour found first.${condition}`);
  }

  #patch({ devices: found, problem }: MidiState): void {
    const aliases = aliasesOf(this.#records);
    const named = new Set([...aliases.in, ...aliases.out]);
    const ownName = ownPortName(this.#records.project, this.#setup.title);
    const pairs = [
      { id: ownPortId(PROJECT), name: ownName, systemName: ownName },
      ...virtualPairs(MAX_VIRTUAL_PAIRS, settingOf(this.#setup, shortNames)).filter(
        (pair, index) => index < settingOf(this.#setup, virtualCount) || named.has(pair.name),
      ),
    ];
    const devices: Device[] = [
      ...found.map((device) => ({ ...device, kind: 'hardware' as const })),
      ...pairs.flatMap(({ id, name }) => busDevices(id, name)),
    ];
    const { devices: labelled } = planPorts({ devices, aliases: { in: [], out: [] }, bindings: {}, opened: {} });
    const plan = planPorts({
      devices,
      aliases,
      bindings: { ...settingOf(this.#setup, bindings), ...this.#bindings(labelled) },
      opened: { ...settingOf(this.#setup, opened), ...(!problem && this.#opened(labelled)) },
    });

    if (problem) this.#warnOnce(`${problem.en} Everything else carries on.`);
    for (const { alias, direction, state } of problem ? [] : plan.aliases) {
      if (state !== 'connected')
        this.#warnOnce(
          `No MIDI ${direction}put is connected for the alias "${alias}". Name one with --bind; "tactus ports" lists them.`,
        );
    }
    this.#engine.setPatch(plan.patch);
    const ids = (ports: typeof plan.patch.inputs): string[] => ports.map((port) => port.id);
    this.#ports.midi?.wish({
      inputs: ids(plan.patch.inputs),
      outputs: ids(plan.patch.outputs),
      virtual: pairs.map(({ id, systemName }) => ({ id, name: systemName })),
    });
  }

  #bindings(devices: readonly DeviceState[]): Record<string, Binding> {
    const find = (direction: Direction, wanted: string): Binding =>
      findDevice(devices, direction, wanted)?.binding ?? { id: '', name: wanted, twins: [''] };
    return Object.fromEntries(
      [...this.options.bind].flatMap(([alias, wanted]) =>
        (['in', 'out'] as const).map((direction) => [portKey(direction, alias), find(direction, wanted)]),
      ),
    );
  }

  #opened(devices: readonly DeviceState[]): Record<string, boolean> {
    const open = (direction: Direction, name: string): [string, boolean][] => {
      const device = findDevice(devices, direction, name);
      if (!device) this.#warnOnce(`No MIDI ${direction}put is named "${name}". It is opened once it is plugged in.`);
      return device ? [[portKey(direction, device.label), true]] : [];
    };
    const { inputs = [], outputs = [] } = this.#setup;
    return Object.fromEntries([
      ...inputs.flatMap((name) => open('in', name)),
      ...outputs.flatMap((name) => open('out', name)),
    ]);
  }

  readonly #warn = (message: string): void => {
    if (settingOf(this.#setup, logLevel) !== 'silent') this.options.warn(message);
  };

  #warnOnce(message: string): void {
    if (!this.#warned.has(message)) this.#warn(message);
    this.#warned.add(message);
  }
}

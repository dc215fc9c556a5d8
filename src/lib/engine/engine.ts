import { type Changes, sameJson } from '../base/records';
import type { Work } from '../base/slices';
import { explain, joinTexts, text } from '../base/text';
import type { DeviceNews } from '../protocols/devices';
import type { InputPayload } from '../protocols/event-lines';
import { CC_ALL_SOUND_OFF, CONTROL, midiMessage } from '../protocols/midi/messages';
import { MidiStream } from '../protocols/midi/stream';
import { decodePacket } from '../protocols/osc/decode';
import type { OscMessage, OscPacket } from '../protocols/osc/message';
import type { Clock } from './clock';
import { EchoGuard } from './echo-guard';
import { AT_ONCE, type Host } from './host';
import { link } from './linking';
import { createMessage, type Message } from './message';
import { NO_SINK, OS_SINK } from './outputs';
import { bodyOf } from './payloads';
import type { PerformerKind } from './performer';
import { ENGINE_ORIGIN, type Origin, OSC_ORIGIN, type Patch } from './ports';
import { Project, type RunState } from './project';
import { loopNotice, Runtime } from './runtime';
import { serialAliasOf } from './serial/record';
import { serialChunk, serialOrigin } from './serial/stream';

const notices = {
  malformed: (port: number) =>
    text(
      `A malformed OSC packet on port ${port} was ignored.`,
      `Ein fehlerhaftes OSC-Paket an Port ${port} wurde ignoriert.`,
    ),
};

/** Who would hear what a workspace announces. */
export interface Audience {
  /** The addresses that are some mapping's source. */
  readonly heard: readonly string[];
  readonly isLearning: boolean;
}

/** The engine as its hosts use it: documents and ports in, messages through. It has no clock or port of its own. */
export class Engine {
  readonly runtime: Runtime;
  readonly projects = new Map<string, Project>();
  /** Called when a mapping, rather than the host, ends a panic. */
  onResumed: (() => void) | undefined;
  /** Between `load` and `update`. */
  readonly #loading = new Map<string, Project>();
  readonly #inputs = new Map<string, { origin: Origin; stream: MidiStream }>();

  constructor(clock: Clock, host: Host) {
    this.runtime = new Runtime(clock, host);
    this.runtime.resume = () => {
      if (this.runtime.halted) this.onResumed?.();
      this.setHalted(false);
    };
  }

  /** Starts the document if it is not running yet, with `performer` if it is more than mappings. */
  update(id: string, changes: Changes | undefined, state?: Partial<RunState>, performer?: PerformerKind): void {
    this.runtime.turn(() => {
      const project = this.projects.get(id) ?? this.#loading.get(id) ?? new Project(id, this.runtime, performer);
      this.#loading.delete(id);
      this.projects.set(id, project);
      this.runtime.receivers = [...this.projects.values()];
      project.update(changes, state);
    });
  }

  /** Does the long part of a document's first `update` ahead of it, so that the others can play on meanwhile. */
  *load(id: string, changes: Changes, performer: PerformerKind): Work<void> {
    const project = this.projects.get(id) ?? new Project(id, this.runtime, performer);
    this.#loading.set(id, project);
    yield* project.performer?.load(changes) ?? [];
  }

  close(id: string): void {
    this.runtime.turn(() => {
      this.projects.get(id)?.reset();
      this.projects.delete(id);
      this.runtime.receivers = [...this.projects.values()];
      for (const [port, listener] of this.runtime.listeners)
        if (listener.id === id) this.runtime.listeners.delete(port);
    });
  }

  /** Says which document has each OSC port. */
  setListeners(projectIds: ReadonlyMap<number, string>): void {
    this.runtime.listeners.clear();
    for (const [port, id] of projectIds)
      if (this.projects.has(id)) this.runtime.listeners.set(port, this.projects.get(id)!);
  }

  setPatch(patch: Patch): void {
    const { runtime } = this;
    runtime.turn(() => {
      for (const [id, { origin }] of this.#inputs) {
        const now = patch.inputs.find((port) => port.id === id);
        if (!now || origin.aliases.some((alias) => !now.aliases.includes(alias))) this.releaseFrom(id);
        if (!now) this.#inputs.delete(id);
      }
      runtime.holds.release(
        ({ sink }) => sink !== OS_SINK && sink !== NO_SINK && !patch.outputs.some((port) => port.id === sink),
      );
      const hasNewOutput = patch.outputs.some(
        ({ id, aliases }) => !runtime.patch.outputs.some((port) => port.id === id && sameJson(port.aliases, aliases)),
      );
      runtime.patch = patch;
      for (const origin of patch.inputs)
        this.#inputs.set(origin.id, {
          origin,
          stream: this.#inputs.get(origin.id)?.stream ?? this.#openStream(origin.id),
        });
      for (const project of this.projects.values()) {
        link(project);
        if (hasNewOutput) project.feedback.refresh();
      }
    });
  }

  /** `bytes` is any piece of the port's byte stream. A serial port's comes this way too, whether or not it is MIDI. */
  receiveMidi(portId: string, bytes: Uint8Array): void {
    const { runtime } = this;
    const alias = serialAliasOf(portId);
    runtime.turn(() => {
      this.#inputs.get(portId)?.stream.push(bytes);
      if (alias === undefined) return;
      const message = createMessage(serialChunk(bytes), runtime.clock.now(), serialOrigin(alias));
      for (const receiver of runtime.receivers) receiver.receive(message);
    });
  }

  receiveOsc(port: number, bytes: Uint8Array): void {
    const { runtime } = this;
    let packet: OscPacket;
    try {
      packet = decodePacket(bytes);
    } catch (error) {
      return runtime.notice('malformed', joinTexts([notices.malformed(port), explain(error)]));
    }
    runtime.turn(() => runtime.bundles.deliver(port, packet));
  }

  receiveDevice(news: DeviceNews): void {
    const { runtime } = this;
    runtime.turn(() => {
      // First, so that an unplugged button's coming up does not count as its release.
      if (news.released) runtime.step(() => this.releaseFrom(news.id));
      if (news.state !== undefined && runtime.devices.describe(news.id, news.state)) this.refreshFeedback();
      runtime.devices.deliver(news);
    });
  }

  /** A message that comes from no port: a recording, a test or an on-screen control. */
  message(payload: InputPayload, origin: Origin): Message {
    const time = this.runtime.clock.now();
    return payload.kind === 'midi'
      ? this.runtime.midiMessage(origin, payload.bytes, time)
      : createMessage(bodyOf(payload), time, origin);
  }

  inject(projectId: string, payload: InputPayload, origin: Origin): void {
    this.runtime.turn(() => this.projects.get(projectId)?.receive(this.message(payload, origin)));
  }

  /** What a screen has to tell a document's performer, such as a touch. */
  hear(projectId: string, screen: string, input: unknown): void {
    this.runtime.turn(() => this.projects.get(projectId)?.performer?.hear(screen, input));
  }

  /** Sends every lamp and motor its value anew. */
  refreshFeedback(): void {
    this.runtime.turn(() => this.projects.forEach((project) => project.feedback.refresh()));
  }

  /** By hand. Needed even where the record says so already, since playing may have switched it since. */
  switchPresets(projectId: string, plan: readonly (readonly [string, boolean])[]): void {
    this.runtime.turn(() => this.projects.get(projectId)?.presets.switchAll(() => plan));
  }

  /** Runs one of `DOCUMENT_COMMANDS`. */
  runCommand(projectId: string, message: OscMessage): void {
    this.runtime.turn(() => this.projects.get(projectId)?.runCommand(message));
  }

  /** What a workspace has to say, for any mapping with that address as its source. */
  announce(body: OscMessage): void {
    this.runtime.turn(() => {
      for (const { dispatcher } of this.projects.values())
        if (dispatcher.index.bucket(body.address)?.own) dispatcher.raiseNow(body);
    });
  }

  /** So that a workspace announces a stream only while it is wanted. */
  audience(addresses: readonly string[]): Audience {
    const projects = [...this.projects.values()];
    return {
      heard: addresses.filter((address) => projects.some(({ dispatcher }) => dispatcher.index.bucket(address)?.own)),
      isLearning: this.runtime.learner !== undefined,
    };
  }

  /** For Learn, a control of a workspace's that the user has moved on purpose. */
  offer(body: OscMessage): void {
    const { runtime } = this;
    const message = createMessage(body, runtime.clock.now(), ENGINE_ORIGIN);
    runtime.turn(() => [...this.projects.keys()].some((id) => runtime.learner?.(id, message)));
  }

  /** A command's answer goes to the document's own mappings, if one wants it, and else to its default destination. */
  reply(projectId: string, body: OscMessage): void {
    const project = this.projects.get(projectId);
    const message = createMessage(body, this.runtime.clock.now(), ENGINE_ORIGIN);
    this.runtime.turn(() => {
      if (project?.dispatcher.index.bucket(body.address)?.own) project.dispatcher.raiseNow(body);
      else project?.outputs.sendOsc({ message, owner: project.dispatcher.router }, '', body);
    });
  }

  /** Lets go of what one input holds, or with none given, of everything. */
  releaseFrom(origin?: string): void {
    this.runtime.turn(() => {
      for (const project of this.projects.values()) project.release(origin);
    });
  }

  /** A sender that had stayed connected by TCP is gone, so its buttons will never come up. */
  peerLost(port: number): void {
    const id = this.runtime.listeners.get(port)?.id ?? '';
    this.runtime.turn(() => this.projects.get(id)?.release(OSC_ORIGIN.id));
  }

  /** Nothing from OSC will be released by its sender now, and the bridge has let go of its keys by itself. */
  bridgeLost(): void {
    this.runtime.turn(() => {
      this.runtime.bundles.drop();
      this.releaseFrom(OSC_ORIGIN.id);
      this.runtime.holds.release((hold) => hold.sink === OS_SINK);
    });
  }

  /** Panic: lets go of everything, silences all open outputs and processes nothing until it is lifted. */
  setHalted(halted: boolean): void {
    const { runtime } = this;
    runtime.turn(() => {
      if (halted === runtime.halted) return;
      runtime.halted = false;
      if (halted) this.releaseFrom();
      for (const project of this.projects.values()) project.announceProcessing(!halted);
      runtime.halted = halted;
      if (!halted) return;
      runtime.bundles.drop();
      for (const project of this.projects.values()) project.timers.killAll();
      for (const port of runtime.patch.outputs) {
        for (let channel = 0; channel < 16; channel++) {
          const bytes = midiMessage(CONTROL + channel, CC_ALL_SOUND_OFF, 0);
          runtime.host.sendMidi(port.id, bytes, AT_ONCE);
          if (!port.bus) runtime.observer?.output('', port.name, { kind: 'midi', bytes }, runtime.clock.now());
        }
      }
    });
  }

  #openStream(portId: string): MidiStream {
    const { runtime } = this;
    const origin = (): Origin => this.#inputs.get(portId)!.origin;
    const guard = new EchoGuard();
    runtime.echoGuards.set(portId, guard);
    return new MidiStream(
      (bytes) => {
        const message = runtime.midiMessage(origin(), bytes, runtime.clock.now());
        if (guard.isLooping(bytes, message.time)) {
          // The dropped message may be a note's end.
          this.releaseFrom(portId);
          return runtime.notice('loop', loopNotice(origin().name));
        }
        runtime.step(() => {
          for (const receiver of runtime.receivers) receiver.receive(message);
        });
      },
      (fault) => runtime.notice('midi', joinTexts([origin().name, fault], ': ')),
    );
  }
}

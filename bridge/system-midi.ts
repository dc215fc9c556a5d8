import { existsSync } from 'node:fs';
import { explain, text, type Text } from '../src/lib/base/text';
import type { MidiState, MidiWishes, SystemDevice } from '../src/lib/protocols/bridge-wire';
import { SoundingNotes } from '../src/lib/protocols/midi/sounding';

/** RtMidi has no hot-plug events, so the port lists are polled. */
const SCAN_INTERVAL_MS = 1000;
/** Other programs' view of the ports that RtMidi itself opens on Linux. */
const OWN_CLIENT = /^RtMidi (In|Out)put Client:RtMidi (In|Out)put\b/;

export type MidiDriver = Pick<typeof import('@julusian/midi'), 'Input' | 'Output'>;
type Input = InstanceType<MidiDriver['Input']>;
type Output = InstanceType<MidiDriver['Output']>;

export interface MidiEvents {
  message(device: string, bytes: Uint8Array): void;
  state(state: MidiState): void;
  notice(message: Text): void;
}

const unavailable = (cause: string): Text =>
  text(`System MIDI is not available (${cause}).`, `System-MIDI ist nicht verfügbar (${cause}).`);
const cannotUse = (name: string, error: unknown): Text =>
  text(
    `The MIDI port "${name}" cannot be used: ${explain(error).en}`,
    `Der MIDI-Port „${name}“ lässt sich nicht benutzen: ${explain(error).en}`,
  );

/** The driver, or why there is none. */
export async function loadMidiDriver(): Promise<MidiDriver | Text> {
  // Without this device ALSA would print its own complaints before RtMidi throws.
  if (process.platform === 'linux' && !existsSync('/dev/snd/seq')) return unavailable('ALSA: /dev/snd/seq');
  try {
    const { Input, Output } = await import('@julusian/midi');
    new Output().destroy();
    return { Input, Output };
  } catch (error) {
    return unavailable(explain(error).en.split('\n')[0]!);
  }
}

/** The operating system's MIDI ports, and virtual ones where it can make them (not on Windows). */
export class SystemMidi {
  readonly #inputs = new Map<string, Input>();
  readonly #outputs = new Map<string, { port: Output; sounding: SoundingNotes }>();
  /** The name under which each virtual pair was made. */
  readonly #virtual = new Map<string, string>();
  readonly #scanners: Record<'in' | 'out', Input | Output>;
  readonly #timer = setInterval(() => this.scan(), SCAN_INTERVAL_MS).unref();
  #wishes: MidiWishes = { inputs: [], outputs: [], virtual: [] };
  #reported = '';

  constructor(
    private readonly driver: MidiDriver,
    private readonly events: MidiEvents,
    private readonly canMakePorts = process.platform !== 'win32',
  ) {
    this.#scanners = { in: new driver.Input(), out: new driver.Output() };
  }

  wish(wishes: MidiWishes): void {
    this.#wishes = wishes;
    this.scan();
  }

  send(device: string, bytes: Uint8Array): void {
    const output = this.#outputs.get(device);
    output?.sounding.observe(bytes);
    try {
      output?.port.sendMessage(Buffer.from(bytes));
    } catch (error) {
      this.events.notice(cannotUse(device, error));
    }
  }

  /** Opens and closes ports to match the wishes and what is plugged in. */
  scan(): void {
    const virtual = this.canMakePorts ? this.#wishes.virtual : [];
    const present = [...this.#list('in'), ...this.#list('out')];
    const wanted = present.filter(({ id, direction }) =>
      (direction === 'in' ? this.#wishes.inputs : this.#wishes.outputs).includes(id),
    );
    const stays = (id: string, direction: string): boolean =>
      wanted.some((device) => device.id === id && device.direction === direction) ||
      virtual.some((pair) => pair.id === id && pair.name === this.#virtual.get(id));
    for (const id of this.#inputs.keys()) if (!stays(id, 'in')) this.#closeInput(id);
    for (const id of this.#outputs.keys()) if (!stays(id, 'out')) this.#closeOutput(id);

    for (const { id, name, direction, index } of wanted)
      this.#open(id, name, direction, (port) => port.openPort(index));
    this.#virtual.clear();
    for (const { id, name } of virtual) {
      for (const direction of ['in', 'out'] as const)
        this.#open(id, name, direction, (port) => port.openVirtualPort(name));
      if (this.#outputs.has(id)) this.#virtual.set(id, name);
    }

    const state = {
      devices: present.map(({ index: _index, ...device }) => device),
      virtual: [...this.#virtual.keys()],
    };
    if (JSON.stringify(state) === this.#reported) return;
    this.#reported = JSON.stringify(state);
    this.events.state(state);
  }

  close(): void {
    clearInterval(this.#timer);
    for (const id of this.#inputs.keys()) this.#closeInput(id);
    for (const id of this.#outputs.keys()) this.#closeOutput(id);
    for (const scanner of Object.values(this.#scanners)) scanner.destroy();
  }

  #list(direction: 'in' | 'out'): (SystemDevice & { index: number })[] {
    const scanner = this.#scanners[direction];
    const names = Array.from({ length: scanner.getPortCount() }, (_, index) => scanner.getPortName(index));
    return names.flatMap((fullName, index) => {
      // ALSA adds client and port numbers, which change with every plugging.
      const name = fullName.replace(/ \d+:\d+$/, '');
      const twin = names.slice(0, index).filter((other) => other === fullName).length;
      const isOurs =
        OWN_CLIENT.test(name) ||
        this.#wishes.virtual.some((pair) => name === pair.name || name.endsWith(`:${pair.name}`));
      return isOurs || !name ? [] : { id: `system:${twin}:${fullName}`, name, direction, index };
    });
  }

  #open(id: string, name: string, direction: 'in' | 'out', open: (port: Input | Output) => void): void {
    if ((direction === 'in' ? this.#inputs : this.#outputs).has(id)) return;
    const port = direction === 'in' ? new this.driver.Input() : new this.driver.Output();
    try {
      if ('ignoreTypes' in port)
        port.on('messageBuffer', (_delta, bytes) => this.events.message(id, bytes)).ignoreTypes(false, false, false);
      open(port);
      if ('ignoreTypes' in port) this.#inputs.set(id, port);
      else this.#outputs.set(id, { port, sounding: new SoundingNotes() });
    } catch (error) {
      port.destroy();
      this.events.notice(cannotUse(name, error));
    }
  }

  #closeInput(id: string): void {
    this.#inputs.get(id)?.destroy();
    this.#inputs.delete(id);
  }

  #closeOutput(id: string): void {
    const output = this.#outputs.get(id);
    for (const release of output?.sounding.takeReleases() ?? []) this.send(id, release);
    output?.port.destroy();
    this.#outputs.delete(id);
  }
}

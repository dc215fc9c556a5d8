import type { Owner } from './holds';
import type { Message } from './message';
import type { Outputs } from './outputs';
import { isChosen, type Origin, type PortSpec } from './ports';
import type { RouteRecord } from './records';

/** Copies MIDI along a document's router lines. */
export class Router implements Owner {
  readonly outputs = [];
  #routes: readonly RouteRecord[] = [];
  #ports = new WeakMap<Origin, readonly PortSpec[]>();

  constructor(
    readonly projectId: string,
    private readonly sender: Outputs,
  ) {}

  latches(): boolean {
    return false;
  }

  configure(routes: readonly RouteRecord[]): void {
    this.#routes = routes;
    this.#ports = new WeakMap();
  }

  /** Each output once, however many lines lead to it. */
  portsFrom(origin: Origin): readonly PortSpec[] {
    let ports = this.#ports.get(origin);
    if (!ports) {
      const aliases = this.#routes.filter((route) => isChosen(origin, [route.from])).map((route) => route.to);
      ports = aliases.length > 0 ? this.sender.portsOf(aliases) : [];
      this.#ports.set(origin, ports);
    }
    return ports;
  }

  pass(message: Message): void {
    const ports = this.portsFrom(message.origin);
    if (ports.length > 0) this.sender.sendMidiTo({ message, owner: this }, ports, message.midi!);
  }
}

import type { DocRecord } from '../base/records';
import type { Text } from '../base/text';
import { ANY_PORT, type EventLine, type InputPayload } from '../protocols/event-lines';
import { VirtualClock } from './clock';
import { Engine } from './engine';
import { HEADLESS_ADDRESSES, runHeadlessCommand } from './headless';
import type { Host } from './host';
import { aliasesOf, serialPortsOf } from './needs';
import type { PerformerKind } from './performer';
import { RecordedOrigins } from './playback';
import { groupRecords } from './records';
import { RISK_CATEGORIES } from './risk';

const PROJECT = 'replay';
const ignore = (): undefined => undefined;

export interface ReplayListener {
  output(event: EventLine): void;
  notice(message: Text): void;
  show?(screens: readonly string[], news: unknown): void;
}

/** A document on a virtual clock, with a port for each alias and nothing behind any of them. */
export class Replay {
  readonly clock = new VirtualClock();
  readonly engine: Engine;
  readonly projectId = PROJECT;
  readonly #origins = new RecordedOrigins();

  constructor(records: readonly DocRecord[], listener: ReplayListener, performer?: PerformerKind) {
    const host: Host = {
      sendMidi: ignore,
      sendOsc: ignore,
      sendOs: ignore,
      sendDevice: ignore,
      osUnavailable: ignore,
      flush: ignore,
      runCommand: (message, projectId) => void runHeadlessCommand(this.engine, message, projectId),
      notice: (message) => listener.notice(message),
      show: (_project, screens, news) => listener.show?.(screens, news),
    };
    const engine = (this.engine = new Engine(this.clock, host));
    const grouped = groupRecords(records, performer);
    const named = aliasesOf(grouped).out.map((alias) => ({
      id: `alias:${alias}`,
      name: alias,
      aliases: [alias],
      general: false,
    }));
    engine.runtime.commandAddresses = HEADLESS_ADDRESSES;
    engine.runtime.observer = {
      begin: ignore,
      remark: ignore,
      log: ignore,
      end: ignore,
      output: (_project, port, payload, time) => listener.output({ time, port, payload }),
    };
    engine.setPatch({
      inputs: [],
      outputs: [...named, { id: ANY_PORT, name: ANY_PORT, aliases: [], general: true }],
      serial: serialPortsOf(grouped).map(({ alias }) => alias),
    });
    engine.update(PROJECT, { put: records, removed: [] }, { allowed: RISK_CATEGORIES }, performer);
    engine.setListeners(new Map([[grouped.project.oscPort, PROJECT]]));
  }

  feed({ time, port, payload }: EventLine<InputPayload>): void {
    this.clock.advanceTo(time);
    this.engine.inject(PROJECT, payload, this.#origins.of(port));
  }
}

/** An open MIDI port as the engine sees it. Whoever hosts the engine decides which aliases lead to it. */
export interface PortSpec {
  readonly id: string;
  /** What the monitor and recordings call it. */
  readonly name: string;
  readonly aliases: readonly string[];
  /** Whether it is one of "all open ports", used where no port is chosen. */
  readonly general: boolean;
  /** What one document sends to a bus, the others receive from it. */
  readonly bus?: boolean;
  /** For an output, the id of the input of the same name, where what it is sent may come back. */
  readonly twinInput?: string | undefined;
}

export interface Patch {
  readonly inputs: readonly PortSpec[];
  readonly outputs: readonly PortSpec[];
  /** The serial aliases that are open. */
  readonly serial?: readonly string[];
}

/** Where a message came from. */
export interface Origin extends PortSpec {
  /** Passes every choice of ports: on-screen controls, tests and `*` in a recording. */
  readonly wildcard?: boolean;
  /** A controller, whose axes tremble and whose buttons are 0 until they say otherwise. */
  readonly isDevice?: boolean;
  /** Its messages add no rows. */
  readonly isQuiet?: boolean;
}

export const OSC_ORIGIN: Origin = { id: 'osc', name: '*', aliases: [], general: true };
export const SCREEN_ORIGIN: Origin = { id: 'screen', name: '*', aliases: [], general: true, wildcard: true };
/** For what a document raises by itself, such as a timer. */
export const ENGINE_ORIGIN: Origin = { ...OSC_ORIGIN, id: 'engine' };
/** For what a mapping sends to a control of another document's performer. */
export const MAPPING_ORIGIN: Origin = { ...OSC_ORIGIN, id: 'mapping', isQuiet: true };
export const PLAYBACK_ORIGIN: Origin = { ...SCREEN_ORIGIN, id: 'playback' };

/** The id of the bus that is a document's own port. */
export function ownPortId(projectId: string): string {
  return `own:${projectId}`;
}

export function isChosen(port: Origin, aliases: readonly string[]): boolean {
  if (aliases.length === 0) return port.general;
  for (let index = 0; index < aliases.length; index++)
    for (let at = 0; at < port.aliases.length; at++) if (port.aliases[at] === aliases[index]) return true;
  return port.wildcard === true;
}

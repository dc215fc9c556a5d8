import type { OscMessage } from './osc/message';

const PROFILE = /^\/tuio\/(2D|3D)(cur|obj)$/;
const MAX_VISIBLE = 256;

export function isTuio(address: string): boolean {
  return address.startsWith('/tuio/') && PROFILE.test(address);
}

/** Turns TUIO 1.1's `set` and `alive` messages into one address for each cursor and object. */
export class TuioInterpreter {
  /** For each profile, the number that stands in the address of each visible session id. */
  readonly #visible = new Map<string, Map<number, number>>();

  read({ address, args }: OscMessage): OscMessage[] {
    const [, space, kind] = PROFILE.exec(address) ?? [];
    const visible = this.#visible.get(address) ?? new Map<number, number>();
    this.#visible.set(address, visible);
    const addressOf = (id: number): string => `/tuio/${space}/${kind}/${id}`;
    const activity = (id: number, value: number): OscMessage => ({
      address: `${addressOf(id)}/activity`,
      types: 'f',
      args: [value],
    });
    const numbers = args.slice(1).filter((value) => typeof value === 'number');

    if (args[0] === 'alive') {
      const alive = new Set(numbers);
      const gone = [...visible].filter(([session]) => !alive.has(session));
      for (const [session] of gone) visible.delete(session);
      return gone.map(([, id]) => activity(id, 0));
    }

    const session = numbers.shift();
    if (args[0] !== 'set' || session === undefined) return [];
    const appeared = !visible.has(session);
    if (appeared && visible.size >= MAX_VISIBLE) return [];
    // Session ids never repeat, so they cannot be mapped. An object has its marker; a cursor takes the lowest free number.
    const id = kind === 'obj' ? numbers.shift() : (visible.get(session) ?? lowestFree(new Set(visible.values())));
    if (id === undefined) return [];
    visible.set(session, id);
    const values: OscMessage = { address: addressOf(id), types: 'f'.repeat(numbers.length), args: numbers };
    return appeared ? [values, activity(id, 1)] : [values];
  }
}

function lowestFree(taken: ReadonlySet<number>): number {
  let id = 0;
  while (taken.has(id)) id++;
  return id;
}

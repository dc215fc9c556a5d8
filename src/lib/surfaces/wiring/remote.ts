import type { Message } from '../../engine/message';
import { OWN_SCREEN } from '../../engine/performer';
import type { LiveSurface } from '../live/surface';
import type { Variable } from '../live/variable';
import { PHASES } from '../protocol';
import type { Arrivals } from './arrivals';
import { setAttribute } from './connection';
import type { Connections } from './connections';
import { WHOLE } from './kind';
import { FROM_OSC, itemsIn, oscWire } from './osc';

/** The port of a recording whose lines are played like touches, rather than received. */
const SCREEN_PORT = 'playback:screen';

/** The variables at `/<containers>/<object>/<variable>`. */
export function variablesAt({ objects }: Connections, address: string): Variable[] {
  const cut = address.lastIndexOf('/');
  return [...objects.get(address.slice(0, cut))].flatMap(
    ({ original }) => original.variables.get(address.slice(cut + 1)) ?? [],
  );
}

/** `/touch down 120 300`, with a finger's number if there are several, or a variable's own address and its value. */
export function playRecorded(surface: LiveSurface, connections: Connections, message: Message): boolean {
  if (message.origin.id !== SCREEN_PORT) return false;
  const items = itemsIn(message);
  const [given, x, y, finger = 0] = items;
  const phase = PHASES.find((each) => each === given);
  if (message.address === '/touch' && phase && [x, y, finger].every(Number.isFinite)) {
    surface.hear(OWN_SCREEN, { type: 'touch', phase, x, y, finger });
    return true;
  }
  const variables = items.length > 0 ? variablesAt(connections, message.address) : [];
  for (const variable of variables) variable.set(items.length > 1 ? items : items[0]!);
  return variables.length > 0;
}

/** What any surface answers to with no mapping: its pages, its attributes, and variables that have no OSC mapping. */
export function receiveUnmapped(
  surface: LiveSurface,
  connections: Connections,
  arrivals: Arrivals,
  message: Message,
): boolean {
  const [items, { pages }] = [itemsIn(message), message.address === '/interface' ? surface.tree : { pages: [] }];
  const [first] = items;
  const page = pages.find(({ name }) => name === items.join(' ')) ?? (typeof first === 'number' && pages[first]);
  if (page) surface.showPage(page.id);
  const objects = typeof first === 'string' && first.startsWith('@') ? connections.objects.get(message.address) : [];
  const set = [...objects].filter((object) => setAttribute(object, String(first).slice(1), items.slice(1), WHOLE));
  const variables = variablesAt(connections, message.address).filter(
    ({ record }) => !record?.wires.some(({ kind }) => kind === oscWire.kind),
  );
  for (const variable of variables) arrivals.take(variable, items, WHOLE, FROM_OSC);
  return Boolean(page) || set.length + variables.length > 0;
}

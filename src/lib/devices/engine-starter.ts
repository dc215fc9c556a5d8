import type { Performers } from '../engine/performer';
import type { FromBridge } from '../protocols/bridge-wire';
import { BridgeLink, type Credentials } from './bridge-link';
import type { EngineEvent } from './engine-events';
import type { EngineService } from './engine-service';

type Name = keyof EngineService;
type Call = readonly [Name, unknown[]];

/** What the worker does for the page with or without an engine. */
interface LinkControl {
  connectBridge(credentials: Credentials | undefined, name: string): void;
  revokePairing(id: string): void;
  letTabletEdit(id: string, mayEdit: boolean): void;
}

export type WorkerControl = EngineService & LinkControl;

/** Calls that only tell the engine how things stand. Until it runs, the latest of each kind is kept for it. */
const STANDING: { readonly [Each in Name]?: (...args: Parameters<EngineService[Each]>) => string | undefined } = {
  setCommandAddresses: () => 'commands',
  setPreferences: () => 'preferences',
  setHalted: () => 'halted',
  releaseAll: () => 'released',
  announce: ({ address }) => address,
  audience: () => 'audience',
  receiveOsEvent: ({ event }) => event,
  // Other programs expect to see the virtual ports whether or not a document is open.
  setPorts: (_patch, { virtual }) => (virtual.length === 0 ? 'ports' : undefined),
};

/** The engine is most of the app's code, and the library needs none of it. It loads with the first call that does. */
export function startWhenNeeded(page: MessagePort, performers: Performers): WorkerControl {
  const tell = (event: EngineEvent): void => page.postMessage([event]);
  const [standing, heard] = [new Map<string, Call>(), new Map<string, FromBridge>()];
  const link = new BridgeLink({
    state(state) {
      if (state.status !== 'connected') heard.clear();
      tell({ type: 'bridge', state });
    },
    paired: (credentials) => tell({ type: 'paired', credentials }),
    message: (message) =>
      message.type === 'notice' || message.type === 'launch' ? tell(message) : heard.set(message.type, message),
    packets: () => undefined,
  });
  const own: LinkControl = {
    connectBridge: (credentials, name) => link.connect(credentials, name),
    revokePairing: (id) => link.send({ type: 'revoke', id }),
    letTabletEdit: (id, mayEdit) => link.send({ type: 'letEdit', id, mayEdit }),
  };

  const make = (service: EngineService, [name, args]: Call): unknown => Reflect.apply(service[name], service, args);
  let service: Promise<EngineService> | undefined;
  async function start(): Promise<EngineService> {
    const started = new (await import('./engine-service')).EngineService(page, link, [...heard.values()], performers);
    for (const call of standing.values()) make(started, call);
    return started;
  }

  function call(name: Name, args: unknown[]): unknown {
    const kind = service
      ? undefined
      : (STANDING[name] as ((...given: unknown[]) => string | undefined) | undefined)?.(...args);
    if (kind) return void standing.set(kind, [name, args]);
    return (service ??= start()).then((started) => make(started, [name, args]));
  }

  return new Proxy(own as WorkerControl, {
    get: (_, name: Name) => (name in own ? own[name as keyof LinkControl] : (...args: unknown[]) => call(name, args)),
  });
}

import { memoWeak } from '../base/memo';
import type { Commands } from '../commands/commands';
import type { HostFunction } from '../scripting/sandbox';

export type Service = Readonly<Record<string, HostFunction>>;

/** The plug-in that a service is made for. */
export interface Caller {
  /** True once in each of its commands, if it may save files. */
  takeDownload(): boolean;
  /** Does work after the call, in order with all that plug-ins do. Throws if too much is waiting. */
  later(work: () => unknown): void;
}

/** Where workspaces and plug-ins meet. It is all that a workspace imports, so none loads the manager. */
export class Ports {
  /** Those of workspaces. Each also needs its line in `SERVICES`. */
  readonly services = new Map<string, Service | ((caller: Caller) => Service)>();
  readonly listeners = new Set<(hook: string, data: () => unknown) => void>();

  /** A hook is named `<service>.<event>`. `data` is asked for at once, but only if a plug-in is there to hear it. */
  tell(hook: string, data: () => unknown): void {
    for (const listener of this.listeners) listener(hook, data);
  }
}

const made = memoWeak<Commands, Ports>(() => new Ports());

export const portsOf = ({ commands }: { readonly commands: Commands }): Ports => made(commands);

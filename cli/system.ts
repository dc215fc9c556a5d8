import { loadMidiDriver } from '../bridge/system-midi';
import type { System } from '../bridge/system-ports';
import type { Option } from './subcommand';

/** Fixed, because a browser's storage belongs to the origin: another port is another, empty library. */
export const DEFAULT_PORT = 8640;
export const MAX_PORT = 65535;
/** Time for the last releases to leave before the process ends, in ms. */
const EXIT_GRACE_MS = 500;

export const oscPortOption: Option = {
  value: 'N',
  help: 'Receive OSC on this port instead of the one that the document names.',
};
export const lanOption: Option = {
  help: 'Accept tablets and OSC from other hosts, and use Bonjour. Without it, only from this computer.',
};

/** The built files sit side by side in dist-cli/. */
export function besideCommand(path: string): URL {
  return new URL(path, import.meta.url);
}

export async function openSystem(lan: boolean): Promise<System> {
  return { lan, helperFile: besideCommand('./os-helper.js'), midi: await loadMidiDriver() };
}

/** Returns the function that stops as a signal would. */
export function stopOnSignal(stop: () => unknown): () => void {
  let stopping = false;
  const end = (): void => {
    if (stopping) return;
    stopping = true;
    stop();
    setTimeout(() => process.exit(0), EXIT_GRACE_MS).unref();
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, end);
  return end;
}

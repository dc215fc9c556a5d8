import { createContext } from 'svelte';
import type { Shell } from '../shell';

export const [getShell, setShell] = createContext<Shell>();

/** For a component that also serves a page without one, such as a tablet's. */
export function findShell(): Shell | undefined {
  try {
    return getShell();
  } catch {
    return undefined;
  }
}

export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

import { createContext } from 'svelte';
import type { Shell } from '../shell';

export const [getShell, setShell] = createContext<Shell>();

export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

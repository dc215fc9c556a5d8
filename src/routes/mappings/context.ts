import { createContext } from 'svelte';
import type { MappingsWorkspace } from '../../lib/mapping/workspace';

export const [getWorkspace, setWorkspace] = createContext<MappingsWorkspace>();

export const SEARCH_ID = 'mappings-search';

import type { Performers } from './engine/performer';

/** Apart from the catalogue, so that the engine's worker loads no file format. */
export const PERFORMERS: Performers = {
  surface: async () => (await import('./surfaces/live/performer')).surfacePerformer,
};

import type { OpenSurface } from './open-surface';

/** The parts that each surface has from the moment that it opens. */
export const FEATURES: readonly ((open: OpenSurface) => unknown)[] = [];

import type { OpenSurface } from './open-surface';
import { takeTabletEdits } from './tablets/editing';
import { synchronise } from './tablets/synchronising';

/** The parts that each surface has from the moment that it opens. */
export const FEATURES: readonly ((open: OpenSurface) => unknown)[] = [takeTabletEdits, synchronise];

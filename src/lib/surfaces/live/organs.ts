import { languageOf } from '../language/language';
import { recallingOf } from '../snapshots/recalling';
import { customMidiOf } from '../wiring/custom-midi';
import { wiringOf } from '../wiring/wiring';
import { restingOf } from './resting';
import type { LiveSurface, Organ } from './surface';

/** In the order in which they hear of things. One finds another with `surface.part`. */
export const ORGANS: readonly ((surface: LiveSurface) => Organ)[] = [
  languageOf,
  wiringOf,
  customMidiOf,
  recallingOf,
  restingOf,
];

import type { NotebookEditor } from './editor';
import { routeInput } from './input/routing';
import { backgroundOf } from './pdf/background';
import { fillNearView } from './viewing/filling';
import { viewerOf } from './viewing/viewer';

/** The parts that each notebook has from the moment that it opens. */
export const FEATURES: readonly ((editor: NotebookEditor) => unknown)[] = [
  viewerOf,
  fillNearView,
  routeInput,
  backgroundOf,
];

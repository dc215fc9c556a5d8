import { playerOf } from './audio/player';
import type { NotebookEditor } from './editor';
import { routeInput } from './input/routing';
import { selectorOf } from './objects/selector';
import { keepPaperAhead } from './pages/growing';
import { showWrittenLayers } from './pages/working-layer';
import { backgroundOf } from './pdf/background';
import { linksOf } from './pdf/links';
import { textSelectionOf } from './pdf/text-selection';
import { searchOf } from './search/search';
import { deskOf } from './instruments/desk';
import { replayOf } from './replay/replay';
import { recogniseStrokes } from './shapes/recognising';
import { splineOf } from './shapes/spline';
import { markSounds } from './tools/play-object';
import { fillNearView } from './viewing/filling';
import { followUndo } from './viewing/following-undo';
import { rememberPlace } from './viewing/remembering';
import { viewerOf } from './viewing/viewer';

/** The parts that each notebook has from the moment that it opens. */
export const FEATURES: readonly ((editor: NotebookEditor) => unknown)[] = [
  viewerOf,
  rememberPlace,
  fillNearView,
  followUndo,
  keepPaperAhead,
  showWrittenLayers,
  routeInput,
  selectorOf,
  backgroundOf,
  textSelectionOf,
  linksOf,
  searchOf,
  splineOf,
  recogniseStrokes,
  deskOf,
  replayOf,
  playerOf,
  markSounds,
];

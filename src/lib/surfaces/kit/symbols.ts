import { range } from '../../base/numbers';
import { text, type Text } from '../../base/text';
import type { PathOp } from '../../canvas/display-list';
import { type Box, box } from '../../canvas/geometry';
import { joinPaths } from '../../canvas/outline';
import { type Path, polygon, rectangle } from '../../canvas/path';
import { disc, filled, shorterSide, squareIn, stroked } from './parts';
import { placed } from './shapes';

/** In the unit square. */
interface Sign {
  readonly label: Text;
  readonly solid?: Path;
  readonly lines?: Path;
  readonly quarterTurns?: number;
}

const MIDDLE = { x: 0.5, y: 0.5 };
const lines = (...each: number[][]): Path => joinPaths(each.map((points) => ({ points })));
/** Clockwise from the top, in turns. */
const arc = (from: number, to: number): number[] =>
  range(25).flatMap((at) => {
    const angle = 2 * Math.PI * (from + ((to - from) * at) / 24);
    return [0.5 + 0.45 * Math.sin(angle), 0.5 - 0.45 * Math.cos(angle)];
  });
const square = rectangle(box(0.1, 0.1, 0.9, 0.9), 0.06);
const arrow = polygon([0.15, 0.02, 0.97, 0.5, 0.15, 0.98]);
const arrows = joinPaths([0, 0.52].map((x) => polygon([x, 0.12, x + 0.52, 0.5, x, 0.88])));
const skip = joinPaths([polygon([0.08, 0.1, 0.72, 0.5, 0.08, 0.9]), rectangle(box(0.74, 0.1, 0.9, 0.9))]);
const pause = joinPaths([0.14, 0.6].map((x) => rectangle(box(x, 0.08, x + 0.26, 0.92), 0.04)));
const chevron = lines([0.3, 0.08, 0.72, 0.5, 0.3, 0.92]);
const blocks = (...each: (readonly [number, number, number, number])[]): Path =>
  joinPaths(each.map(([x, y, width, height]) => rectangle(box(x, y, x + width, y + height), 0.03)));
const THIRDS = [0, 0.37, 0.74];
const hook = [0.08, 0.32, 0.7, 0.32, 0.9, 0.46, 0.9, 0.72, 0.7, 0.88, 0.35, 0.88];
const undo = [hook, [0.32, 0.08, 0.08, 0.32, 0.32, 0.56]];
const mirrored = (points: number[], axis = 0): number[] =>
  points.map((each, at) => (at % 2 === axis ? 1 - each : each));
const corners = [[0.05, 0.35, 0.05, 0.05, 0.35, 0.05]]
  .flatMap((corner) => [corner, mirrored(corner)])
  .flatMap((corner) => [corner, mirrored(corner, 1)]);
const lap = [
  [0.05, 0.5, 0.05, 0.22, 0.92, 0.22],
  [0.74, 0.04, 0.92, 0.22, 0.74, 0.4],
];

/** In the order of their numbers. Where the names of buttons in real Lemur files tell what a number shows, it shows that. */
export const SYMBOLS = {
  none: { label: text('Its text', 'Sein Text') },
  stop: { label: text('Stop', 'Stopp'), solid: square },
  ring: { label: text('Ring', 'Ring'), lines: disc(MIDDLE, 0.4) },
  record: { label: text('Record', 'Aufnahme'), solid: disc(MIDDLE, 0.47) },
  pause: { label: text('Pause', 'Pause'), solid: pause },
  left: { label: text('Left', 'Links'), solid: arrow, quarterTurns: 2 },
  right: { label: text('Right or play', 'Rechts oder Wiedergabe'), solid: arrow },
  up: { label: text('Up', 'Auf'), solid: arrow, quarterTurns: 3 },
  down: { label: text('Down', 'Ab'), solid: arrow, quarterTurns: 1 },
  plus: { label: text('Plus', 'Plus'), lines: lines([0.1, 0.5, 0.9, 0.5], [0.5, 0.1, 0.5, 0.9]) },
  minus: { label: text('Minus', 'Minus'), lines: lines([0.1, 0.5, 0.9, 0.5]) },
  forward: { label: text('Fast forward', 'Vorspulen'), solid: arrows },
  rewind: { label: text('Rewind', 'Zurückspulen'), solid: arrows, quarterTurns: 2 },
  power: { label: text('Power', 'Ein/Aus'), lines: lines(arc(0.11, 0.89), [0.5, 0, 0.5, 0.45]) },
  frame: { label: text('Frame', 'Rahmen'), lines: square },
  next: { label: text('To the end', 'Zum Ende'), solid: skip },
  previous: { label: text('To the start', 'Zum Anfang'), solid: skip, quarterTurns: 2 },
  loop: { label: text('Loop', 'Schleife'), lines: lines(arc(0.25, 1.1), [0.74, -0.1, 0.8, 0.16, 0.54, 0.24]) },
  cross: { label: text('Cross', 'Kreuz'), lines: lines([0.15, 0.15, 0.85, 0.85], [0.85, 0.15, 0.15, 0.85]) },
  tick: { label: text('Tick', 'Haken'), lines: lines([0.08, 0.55, 0.38, 0.85, 0.92, 0.18]) },
  note: {
    label: text('Note', 'Note'),
    solid: joinPaths([
      disc({ x: 0.34, y: 0.78 }, 0.22),
      polygon([0.45, 0, 0.88, 0.2, 0.88, 0.4, 0.56, 0.26, 0.56, 0.76, 0.45, 0.6]),
    ]),
  },
  pianoRoll: {
    label: text('Piano roll', 'Pianorolle'),
    solid: blocks([0, 0.7, 0.45, 0.2], [0.25, 0.1, 0.4, 0.2], [0.55, 0.4, 0.45, 0.2]),
  },
  grid: {
    label: text('Grid', 'Raster'),
    solid: blocks(...THIRDS.flatMap((x) => THIRDS.map((y) => [x, y, 0.26, 0.26] as const))),
  },
  list: { label: text('List', 'Liste'), lines: lines(...[0.18, 0.5, 0.82].map((y) => [0.08, y, 0.92, y])) },
  thinLeft: { label: text('Thin arrow left', 'Schmaler Pfeil links'), lines: chevron, quarterTurns: 2 },
  thinRight: { label: text('Thin arrow right', 'Schmaler Pfeil rechts'), lines: chevron },
  thinUp: { label: text('Thin arrow up', 'Schmaler Pfeil auf'), lines: chevron, quarterTurns: 3 },
  thinDown: { label: text('Thin arrow down', 'Schmaler Pfeil ab'), lines: chevron, quarterTurns: 1 },
  doubleUp: { label: text('Double arrow up', 'Doppelpfeil auf'), solid: arrows, quarterTurns: 3 },
  doubleDown: { label: text('Double arrow down', 'Doppelpfeil ab'), solid: arrows, quarterTurns: 1 },
  repeat: {
    label: text('Repeat', 'Wiederholen'),
    lines: lines(...lap, ...lap.map((each) => mirrored(mirrored(each), 1))),
  },
  undo: { label: text('Undo', 'Rückgängig'), lines: lines(...undo) },
  redo: { label: text('Redo', 'Wiederherstellen'), lines: lines(...undo.map((each) => mirrored(each))) },
  eject: {
    label: text('Eject', 'Auswerfen'),
    solid: joinPaths([polygon([0.5, 0.05, 0.95, 0.62, 0.05, 0.62]), blocks([0.05, 0.75, 0.9, 0.18])]),
  },
  speaker: {
    label: text('Speaker', 'Lautsprecher'),
    solid: polygon([0.12, 0.32, 0.4, 0.32, 0.8, 0, 0.8, 1, 0.4, 0.68, 0.12, 0.68]),
  },
  metronome: {
    label: text('Metronome', 'Metronom'),
    lines: lines([0.4, 0.05, 0.55, 0.05, 0.85, 0.95, 0.1, 0.95, 0.4, 0.05], [0.48, 0.7, 0.95, 0.2]),
  },
  wave: {
    label: text('Wave', 'Welle'),
    lines: lines(range(25).flatMap((at) => [at / 24, 0.5 - 0.38 * Math.sin((Math.PI * at) / 12)])),
  },
  automation: { label: text('Automation', 'Automation'), lines: lines([0, 0.85, 0.3, 0.2, 0.62, 0.65, 1, 0.15]) },
  mixer: {
    label: text('Mixer', 'Mischpult'),
    solid: blocks([0.02, 0.4, 0.22, 0.6], [0.39, 0, 0.22, 1], [0.76, 0.6, 0.22, 0.4]),
  },
  fullScreen: { label: text('Full screen', 'Vollbild'), lines: lines(...corners) },
  knob: { label: text('Knob', 'Drehregler'), lines: lines(arc(0.6, 1.4), [0.5, 0.5, 0.7, 0.22]) },
  rack: { label: text('Rack', 'Rack'), solid: blocks(...THIRDS.map((x) => [x, 0.22, 0.26, 0.56] as const)) },
} as const satisfies Record<string, Sign>;
export type SymbolName = keyof typeof SYMBOLS;

export function symbol(name: SymbolName, within: Box, color: string): PathOp[] {
  const { solid, lines: strokes, quarterTurns }: Sign = SYMBOLS[name];
  const place = squareIn(within);
  if (solid) return [filled(placed(solid, place, quarterTurns), color)];
  return strokes ? [stroked(placed(strokes, place, quarterTurns), color, shorterSide(place) * 0.14)] : [];
}

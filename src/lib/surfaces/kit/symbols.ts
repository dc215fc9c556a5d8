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

/** In the order of their numbers. Those of stop, record, the arrows and power are as real Lemur files use them. */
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
} as const satisfies Record<string, Sign>;
export type SymbolName = keyof typeof SYMBOLS;

export function symbol(name: SymbolName, within: Box, color: string): PathOp[] {
  const { solid, lines: strokes, quarterTurns }: Sign = SYMBOLS[name];
  const place = squareIn(within);
  if (solid) return [filled(placed(solid, place, quarterTurns), color)];
  return strokes ? [stroked(placed(strokes, place, quarterTurns), color, shorterSide(place) * 0.14)] : [];
}

import { range } from '../../base/numbers';
import type { Point, Size } from '../../canvas/geometry';
import type { Path } from '../../canvas/path';
import { DIRECTIONS, type Direction } from './fields';
import { line } from './looks';

// Angles are in turns, clockwise from the top.

const SEGMENTS_PER_TURN = 96;

export const turnOfDirection = (direction: Direction): number => Object.keys(DIRECTIONS).indexOf(direction) / 4;

/** From -0.5 to 0.5. */
export const nearestTurn = (turn: number): number => turn - Math.round(turn);

/** From 0 to below 1. */
export const withinTurn = (turn: number): number => (turn - Math.floor(turn)) % 1;

/** Of a finger, round the object's middle. */
export const turnOf = ({ width, height }: Size, { x, y }: Point): number =>
  Math.atan2((x - 0.5) * width, (y - 0.5) * height) / (2 * Math.PI);

export const turnBetween = (size: Size, from: Point, to: Point): number =>
  nearestTurn(turnOf(size, to) - turnOf(size, from));

/** A finger's place in the largest square in the object's middle. */
export function inSquare({ width, height }: Size, { x, y }: Point): Point {
  const side = Math.min(width, height) || 1;
  return { x: 0.5 + ((x - 0.5) * width) / side, y: 0.5 + ((y - 0.5) * height) / side };
}

export const onDial = ({ x, y }: Point, radius: number, turn: number): Point => ({
  x: x + radius * Math.sin(2 * Math.PI * turn),
  y: y - radius * Math.cos(2 * Math.PI * turn),
});

export function arc(centre: Point, radius: number, from: number, to: number): Path {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) * SEGMENTS_PER_TURN));
  return line(...range(count + 1).map((at) => onDial(centre, radius, from + ((to - from) * at) / count)));
}

export const spoke = (centre: Point, inner: number, outer: number, turn: number): Path =>
  line(onDial(centre, inner, turn), onDial(centre, outer, turn));

import { clamp } from '../../base/numbers';
import type { Signal } from '../kinds';

/** Keeps a half that arithmetic left a hair too low from rounding down. */
const ROUNDING_SLACK = 1e-9;

/** A share from 0 to 1 as a whole number up to `max`, rounded half up. */
export function scaleTo(share: number, max: number): number {
  return clamp(Math.round(share * max + ROUNDING_SLACK), 0, max);
}

/** Floats are scaled to `max`; integers pass as they are. */
export function inUnits(signal: Signal, max: number): number {
  return signal.integer ? clamp(signal.value, 0, max) : scaleTo(signal.value, max);
}

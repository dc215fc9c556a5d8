import { clamp } from '../../base/numbers';
import { numberOf } from '../values';
import type { Seen } from '../widgets/kind';

/** The part of an axis that shows: 1 / `zoom` of it, starting at `from`. */
export interface Lens {
  readonly from: number;
  readonly zoom: number;
}

export type Zoomed = Pick<Seen, 'get' | 'passing'> & { readonly values: { readonly zoom?: number } };

export const WHOLE_RANGE: Lens = { from: 0, zoom: 1 };

/** It centres on the body that was touched last. Under a finger it stays, unless that body would leave it. */
export function lensOf(seen: Zoomed, variable: string): Lens {
  const { zoom = 1 } = seen.values;
  if (zoom === 1) return WHOLE_RANGE;
  const { focus = 0, lenses } = seen.passing as { focus?: number; lenses?: Record<string, number> };
  const value = clamp(numberOf(seen.get(variable), focus) || 0, 0, 1);
  const from = clamp(lenses?.[variable] ?? value - 0.5 / zoom, value - 1 / zoom, value);
  return { from: clamp(from, 0, 1 - 1 / zoom), zoom };
}

/** Where a value shows, from 0 to 1 across the widget. */
export const through = ({ from, zoom }: Lens, value: number): number => (value - from) * zoom;

import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import { mix } from '../../canvas/colors';
import { numberOf } from '../values';
import type { Seen, VariableSpec } from '../widgets/kind';

/** So that a light that sweeps a grid gives few colours, and thus few paths. */
const STEPS = 16;

export const LIGHT_VARIABLES = {
  light: { label: text('Light', 'Licht'), initial: 0, role: 'parameter' },
} as const satisfies Record<string, VariableSpec>;

/** Of one cell, ball or slider. */
export const lightOf = (seen: Pick<Seen, 'get'>, index = 0): number =>
  Math.round(clamp(numberOf(seen.get('light'), index) || 0, -2, 2) * STEPS) / STEPS;

/** Black at -2 and white at 2. It starts gently, so that on and off can still be told apart at 1. */
export const lighted = (color: string, light: number): string =>
  light === 0 ? color : mix(color, light > 0 ? '#ffffff' : '#000000', Math.min(1, Math.abs(light) / 2) ** 1.5);

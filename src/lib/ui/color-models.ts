import { range } from '../base/numbers';
import { hexOf } from '../canvas/colors';
import { rgbaOf } from '../canvas/css-color';

/** Hue in degrees, saturation and value from 0 to 1. */
export type Hsv = readonly [hue: number, saturation: number, value: number];

/** Each from 0 to 255. */
export const rgbOf = (color: string): number[] =>
  rgbaOf(color)
    .slice(0, 3)
    .map((part) => Math.round(255 * part));

export function hsvOf(color: string): Hsv {
  const [red, green, blue] = rgbaOf(color);
  const value = Math.max(red, green, blue);
  const spread = value - Math.min(red, green, blue);
  const sixth =
    value === red ? (green - blue) / spread : value === green ? 2 + (blue - red) / spread : 4 + (red - green) / spread;
  return [(60 * sixth + 360) % 360 || 0, spread / value || 0, value];
}

export const hexOfHsv = ([hue, saturation, value]: Hsv): string =>
  hexOf(
    [5, 3, 1].map((shift) => {
      const sixth = (shift + hue / 60) % 6;
      return 255 * value * (1 - saturation * Math.max(0, Math.min(sixth, 4 - sixth, 1)));
    }),
  );

/** The CSS background of a slider, from the colours at shares of its way. */
export const trackOf = (colorAt: (share: number) => string): string =>
  `linear-gradient(to right, ${range(7)
    .map((at) => colorAt(at / 6))
    .join()})`;

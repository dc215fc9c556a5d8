import { memo, memoWeak } from '../../base/memo';
import { hexOf, mix } from '../../canvas/colors';
import { rgbaOf } from '../../canvas/css-color';
import type { Theme } from '../theme';
import { lighted } from './light';

const [BLACK, WHITE] = ['#000000', '#ffffff'];
export const TEXT_CONTRAST = 4.5;
const SHADES = 20;

/** All the shades of one widget, as `#rrggbb`. */
export interface Tones {
  /** Its ground, with a breath of its colour. */
  readonly well: string;
  /** A button that is off, or the empty part of a track. */
  readonly off: string;
  readonly edge: string;
  /** Between off and on, for a fader's filled part. */
  readonly half: string;
  readonly on: string;
  /** For caps, balls and the rim of what is on. */
  readonly bright: string;
  /** For text on `well` or `off`. On anything else, use `inkOn`. */
  readonly ink: string;
}

const luminanceOf = memo((color: string): number =>
  [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
    const part = parseInt(color.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
    return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
  }, 0),
);

/** From 1 to 21, as WCAG has it. */
export function contrastOf(a: string, b: string): number {
  const ratio = (luminanceOf(a) + 0.05) / (luminanceOf(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const poleFor = (ground: string): string => (contrastOf(WHITE, ground) >= contrastOf(BLACK, ground) ? WHITE : BLACK);

/** The same hue with its strongest part at the top, so that a dark blue becomes a vivid blue and not a grey one. */
function vivid(color: string): string {
  const parts = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  const most = Math.max(...parts);
  return most === 0 ? WHITE : hexOf(parts.map((part) => (part * 255) / most));
}

/** `color`, changed no more than it takes to stand out from `ground`. */
export function legible(color: string, ground: string, contrast = TEXT_CONTRAST): string {
  const pole = poleFor(ground);
  let from = color;
  for (const to of pole === WHITE ? [vivid(color), WHITE] : [BLACK]) {
    for (let step = 0; step < SHADES; step++) {
      const shade = mix(from, to, step / SHADES);
      if (contrastOf(shade, ground) >= contrast) return shade;
    }
    from = to;
  }
  return pole;
}

/** For text on any ground. */
export const inkOn = memo((ground: string): string => legible(mix(ground, poleFor(ground), 0.88), ground));

/** Any colour of a record as `#rrggbb`, and how opaque it is, from 0 to 1. */
export const partsOfColor = memo((color: string): { readonly solid: string; readonly alpha: number } => {
  const parts = rgbaOf(color);
  return { solid: hexOf(parts.slice(0, 3).map((part) => 255 * Math.min(1, part))), alpha: Math.min(1, parts[3]) };
});

/** A `#rrggbb` that lets the rest show through. */
export const faded = (color: string, alpha: number): string => color + hexOf([alpha * 255]).slice(1);

function shade(theme: Theme, base: string, baseOff: string | undefined, light: number): Tones {
  const own = legible(base, theme.well, theme.contrast);
  const rest = baseOff ? legible(baseOff, theme.well, 2) : own;
  // A dim colour that was chosen for off would otherwise vanish.
  const off = mix(theme.well, rest, theme.tint * (baseOff && contrastOf(rest, theme.well) < TEXT_CONTRAST ? 1.7 : 1));
  const on = legible(base, off, theme.contrast);
  const isDark = poleFor(theme.well) === WHITE;
  const lit = (color: string): string => lighted(color, light);
  const well = lit(mix(theme.well, rest, theme.tint / 4));
  return {
    well,
    off: lit(off),
    edge: lit(mix(theme.well, rest, theme.edge)),
    half: lit(mix(off, on, 0.55)),
    on: lit(on),
    bright: lit(mix(on, isDark ? WHITE : BLACK, isDark ? 0.45 : 0.25)),
    ink: legible(legible(mix(rest, theme.text, 0.6), well), lit(off)),
  };
}

const tonesIn = memoWeak((theme: Theme) =>
  memo((key: string): Tones => {
    const [color, colorOff, light] = key.split('\n') as [string, string, string];
    return shade(theme, partsOfColor(color).solid, colorOff && partsOfColor(colorOff).solid, Number(light));
  }),
);

/** However dark or pale the colours are, on stands out from off. An empty `colorOff` follows `color`. */
export const tonesOf = (theme: Theme, color: string, light = 0, colorOff = ''): Tones =>
  tonesIn(theme)(`${color}\n${colorOff}\n${light}`);

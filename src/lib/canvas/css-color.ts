import colorNames from 'color-name';
import { memo } from '../base/memo';
import { hexOf } from './colors';

/** Each from 0 to 1, from a name, `#` and digits, or `rgb()`. Anything else is black, as on a fresh canvas. */
export function rgbaOf(color: string): [red: number, green: number, blue: number, alpha: number] {
  const name = color.trim().toLowerCase();
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(name)?.[1];
  const listed = /^rgba?\((.*)\)$/.exec(name)?.[1]?.match(/[\d.]+%?/g);
  const [red = 0, green = 0, blue = 0, alpha = name === 'transparent' ? 0 : 1] =
    (digits && digits.length < 6 ? digits.replaceAll(/./g, '$&$&') : digits)
      ?.match(/../g)
      ?.map((pair) => parseInt(pair, 16) / 255) ??
    listed?.map((part, at) => parseFloat(part) / (part.endsWith('%') ? 100 : at < 3 ? 255 : 1)) ??
    (Object.hasOwn(colorNames, name) ? colorNames[name as 'red'].map((part) => part / 255) : []);
  return [red, green, blue, alpha];
}

/** As `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
export const hexColorOf = memo((color: string): string => {
  const parts = rgbaOf(color);
  return hexOf(parts.slice(0, parts[3] < 1 ? 4 : 3).map((part) => 255 * part));
});

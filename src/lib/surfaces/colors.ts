import type { StringField } from '../base/fields';
import type { Text } from '../base/text';
import { colorField } from '../canvas/color-field';
import { hexOf } from '../canvas/colors';

export const SWATCHES = [
  '#ffb347',
  '#ff6b6b',
  '#f06fc4',
  '#a98bff',
  '#5aa9ff',
  '#3fd0d4',
  '#6fdc7a',
  '#e8e15a',
  '#9aa1ad',
];
const FULL = 127;

export const tintField = (label: Text, initial = SWATCHES[4]!): StringField => colorField(label, initial, SWATCHES);

/** The colours of TouchOSC Mk1, which messages name. */
const NAMED = new Map(
  Object.entries({
    red: '#ff4d4d',
    green: '#75cc26',
    blue: '#00c4a8',
    yellow: '#ffed00',
    purple: '#aa7faa',
    gray: '#b2b2b2',
    orange: '#f9a01c',
    brown: '#a07a5a',
    pink: '#ff05f2',
  }),
);

/** By one of those names, or in hex. */
export const colorNamed = (name: string): string | undefined =>
  /^#?([\da-f]{2}){3,4}$/i.test(name)
    ? `#${name.replace('#', '').toLowerCase()}`
    : NAMED.get(name.trim().toLowerCase());

/** From red × 65536 + green × 256 + blue, each up to 127. */
export const colorOfNumber = (value: number): string =>
  hexOf([16, 8, 0].map((shift) => (Math.min(FULL, (value >> shift) & 0xff) * 255) / FULL));

export const numberOfColor = (color: string): number =>
  [1, 3, 5].reduce((sum, at) => sum * 256 + Math.round(((parseInt(color.slice(at, at + 2), 16) || 0) * FULL) / 255), 0);

import { excerpt, text } from '../../base/text';
import type { Risk } from '../../engine/risk';

export const pressing = (keys: string): Risk => ({
  category: 'keys',
  detail: `play ${keys}`,
  label: text(`Press the keys ${keys}`, `Die Tasten ${keys} drücken`),
});

/** Scripts work out their keys as they run, so these cannot be named beforehand. */
export const SCRIPTED_KEYS: Risk = {
  category: 'keys',
  detail: 'any, from scripts',
  label: text('Press any key from a script', 'Beliebige Tasten per Skript drücken'),
};

export const reaching = (window: string): Risk => ({
  category: 'keys',
  detail: `in ${JSON.stringify(window)}`,
  label: text(`Send keys to “${excerpt(window, 80)}”`, `Tasten an „${excerpt(window, 80)}“ senden`),
});

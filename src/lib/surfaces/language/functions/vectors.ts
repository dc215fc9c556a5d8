import { clamp } from '../../../base/numbers';
import { text, type Text } from '../../../base/text';
import { itemsOf, numberOf, type Value } from '../../values';
import { asNumber, checkedText, finite, itemAt, itemwise, sizeOf, vectorOf, withItems, wordsOf } from '../operators';
import { type BuiltIn, builtIn } from './kind';

const pure = (usage: string, help: Text, calculate: (...args: Value[]) => Value): BuiltIn =>
  builtIn(usage, help, (_, ...args) => calculate(...args));
const whole = (value: Value): number => Math.floor(numberOf(value));

function interlaced(...vectors: Value[]): Value {
  const sizes = vectors.flatMap((each) => (typeof each === 'object' ? each.length : []));
  const { length } = vectors;
  const size = sizes.length > 0 ? Math.min(...sizes) : 1;
  return vectorOf(size * length, (at) => itemAt(vectors[at % length]!, Math.floor(at / length)));
}

function heightAt(xs: Value, ys: Value, phase: number): number {
  const next = itemsOf(xs).findIndex((x) => asNumber(x) > phase);
  if (next <= 0) return numberOf(ys, next === 0 ? 0 : sizeOf(xs) - 1);
  const [left, right] = [numberOf(xs, next - 1), numberOf(xs, next)];
  return asNumber(itemAt(ys, next - 1 + finite((phase - left) / (right - left))));
}

export const VECTORS: readonly BuiltIn[] = [
  pure('sizeof(a)', text('How many items it has.', 'Wie viele Elemente er hat.'), sizeOf),
  pure('sumof(a)', text('The sum of its items.', 'Die Summe seiner Elemente.'), (a) =>
    finite(itemsOf(a).reduce((sum: number, item) => sum + asNumber(item), 0)),
  ),
  pure(
    'diff(a)',
    text('The first item, then each less the one before.', 'Das erste Element, dann jedes minus das vorige.'),
    (a) => itemsOf(a).map((item, at, all) => finite(asNumber(item) - asNumber(all[at - 1]))),
  ),
  pure(
    'fill(fraction, value, size)',
    text(
      'size items: this fraction of them value, the rest 0.',
      'size Elemente: dieser Anteil davon value, der Rest 0.',
    ),
    (fraction, value, size) => {
      const filled = Math.round(numberOf(fraction) * whole(size));
      return vectorOf(whole(size), (at) => (at < filled ? itemAt(value, at) : 0));
    },
  ),
  pure(
    'firstof(a)',
    text(
      'The index of the first item that is not 0, or else the size.',
      'Der Index des ersten Elements ungleich 0, sonst die Länge.',
    ),
    (a) => {
      const found = itemsOf(a).findIndex(Boolean);
      return found < 0 ? sizeOf(a) : found;
    },
  ),
  pure('nonnull(a)', text('The indexes of all items that are not 0.', 'Die Indizes aller Elemente ungleich 0.'), (a) =>
    itemsOf(a).flatMap((item, at) => (item ? at : [])),
  ),
  pure('interlace(a, b)', text('Items from a and b in turn.', 'Abwechselnd Elemente aus a und b.'), interlaced),
  pure(
    'interlace3(a, b, c)',
    text('Items from a, b and c in turn.', 'Abwechselnd Elemente aus a, b und c.'),
    interlaced,
  ),
  pure(
    'replace(a, b, position)',
    text('a, with the items of b from this position on.', 'a, mit den Elementen von b ab dieser Position.'),
    (a, b, position) => itemsOf(a).map((item, at) => itemsOf(b)[at - whole(position)] ?? item),
  ),
  pure(
    'set(a, value, positions)',
    text('a, with value at these positions.', 'a, mit value an diesen Positionen.'),
    (a, value, positions) => {
      // A position beyond the end changes nothing, and neither does one below 0.
      const inside = itemsOf(positions).map((each) => (asNumber(each) < sizeOf(a) ? each : -1));
      return withItems(a, inside, value);
    },
  ),
  pure(
    'stretch(a, size)',
    text(
      'Repeats a number, or spreads a vector, over size items.',
      'Wiederholt eine Zahl oder verteilt einen Vektor auf size Elemente.',
    ),
    (a, size) => vectorOf(whole(size), (at) => itemAt(a, finite((at * (sizeOf(a) - 1)) / (whole(size) - 1)))),
  ),
  pure(
    'subarray(a, start, length)',
    text('Up to length items from start on.', 'Bis zu length Elemente ab start.'),
    (a, start, length) => {
      const first = Math.max(0, whole(start));
      return itemsOf(a).slice(first, first + Math.max(0, whole(length)));
    },
  ),
  pure(
    'wrap(a, size)',
    text('Cuts or repeats a to size items.', 'Kürzt oder wiederholt a auf size Elemente.'),
    (a, size) => vectorOf(whole(size), (at) => itemAt(a, at % sizeOf(a))),
  ),
  builtIn(
    'breakpointat(x, y, phase)',
    text(
      'The height of the line through these points where x is phase.',
      'Die Höhe der Linie durch diese Punkte, wo x gleich phase ist.',
    ),
    ({ machine }, x, y, phase) => {
      machine.spend(sizeOf(x) * sizeOf(phase));
      return itemwise([phase], (each) => heightAt(x, y, asNumber(each)));
    },
  ),
  pure(
    'arrayToString(a)',
    text(
      'The text with these character codes. Texts among them stay as they are.',
      'Der Text mit diesen Zeichencodes. Texte darunter bleiben, wie sie sind.',
    ),
    (a) =>
      itemsOf(a).reduce(
        (sum: string, item) =>
          checkedText(sum + (typeof item === 'string' ? item : String.fromCodePoint(clamp(whole(item), 0, 0x10ffff)))),
        '',
      ),
  ),
  pure('stringtoarray(text)', text('The character codes of a text.', 'Die Zeichencodes eines Texts.'), (words) =>
    [...wordsOf(itemAt(words, 0))].map((character) => character.codePointAt(0)!),
  ),
  pure(
    'stringtonumber(text)',
    text('The number that a text begins with, or 0.', 'Die Zahl, mit der ein Text beginnt, oder 0.'),
    (words) => itemwise([words], (item) => finite(parseFloat(String(item)))),
  ),
];

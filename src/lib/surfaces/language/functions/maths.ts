import { clamp } from '../../../base/numbers';
import { text, type Text } from '../../../base/text';
import { asNumber, finite, itemwise } from '../operators';
import { type BuiltIn, builtIn } from './kind';

const each = (usage: string, help: Text, calculate: (...numbers: number[]) => number): BuiltIn =>
  builtIn(usage, help, (_, ...args) => itemwise(args, (...items) => finite(calculate(...items.map(asNumber)))));

const colorOf = (...parts: number[]): number =>
  parts.reduce((sum, part) => sum * 256 + Math.round(clamp(part, 0, 1) * 127), 0);

function colorOfHue(hue: number, saturation: number, brightness: number): number {
  const part = (offset: number): number => {
    const sector = (offset + (hue - Math.floor(hue)) * 6) % 6;
    return brightness * (1 - saturation * clamp(Math.min(sector, 4 - sector), 0, 1));
  };
  return colorOf(part(5), part(3), part(1));
}

export const MATHS: readonly BuiltIn[] = [
  each('abs(a)', text('Without its sign.', 'Ohne Vorzeichen.'), Math.abs),
  each('ceil(a)', text('Rounded up.', 'Aufgerundet.'), Math.ceil),
  each('floor(a)', text('Rounded down.', 'Abgerundet.'), Math.floor),
  each('round(a)', text('The nearest whole number.', 'Die nächste ganze Zahl.'), Math.round),
  each('sign(a)', text('-1 below 0, and otherwise 1.', '-1 unter 0, sonst 1.'), (a) => (a < 0 ? -1 : 1)),
  each('sqrt(a)', text('The square root.', 'Die Quadratwurzel.'), Math.sqrt),
  each('pow(a, b)', text('a to the power b.', 'a hoch b.'), Math.pow),
  each('min(a, b)', text('The smaller one.', 'Das kleinere.'), Math.min),
  each('max(a, b)', text('The larger one.', 'Das größere.'), Math.max),
  each('clamp(a, min, max)', text('a, kept between min and max.', 'a, begrenzt auf min bis max.'), clamp),
  each(
    'range(a, min, max)',
    text('Takes a from 0…1 to min…max.', 'Bildet a von 0…1 auf min…max ab.'),
    (a, min, max) => min + a * (max - min),
  ),
  builtIn(
    'rand()',
    text('A random number from 0 to 1, new in each frame.', 'Eine Zufallszahl von 0 bis 1, in jedem Frame neu.'),
    ({ machine }) => {
      machine.formulas.read(machine.signals.frame);
      return machine.random();
    },
  ),
  each('sin(a)', text('The sine of a in radians.', 'Der Sinus von a im Bogenmaß.'), Math.sin),
  each('cos(a)', text('The cosine of a in radians.', 'Der Kosinus von a im Bogenmaß.'), Math.cos),
  each('tan(a)', text('The tangent of a in radians.', 'Der Tangens von a im Bogenmaß.'), Math.tan),
  each('asin(a)', text('The angle whose sine is a.', 'Der Winkel, dessen Sinus a ist.'), Math.asin),
  each('acos(a)', text('The angle whose cosine is a.', 'Der Winkel, dessen Kosinus a ist.'), Math.acos),
  each('atan(a)', text('The angle whose tangent is a.', 'Der Winkel, dessen Tangens a ist.'), Math.atan),
  each('log(a)', text('The natural logarithm.', 'Der natürliche Logarithmus.'), Math.log),
  each('log10(a)', text('The logarithm to base 10.', 'Der Logarithmus zur Basis 10.'), Math.log10),
  each('exp(a)', text('e to the power a.', 'e hoch a.'), Math.exp),
  each(
    'angle(x, y)',
    text('From the x axis to this point, from -pi to pi.', 'Von der x-Achse zu diesem Punkt, von -pi bis pi.'),
    (x, y) => Math.atan2(y, x),
  ),
  each('norm(x, y)', text('The distance of this point from 0, 0.', 'Der Abstand dieses Punkts von 0, 0.'), Math.hypot),
  each(
    'RGB(r, g, b)',
    text('A colour from red, green and blue, each 0 to 1.', 'Eine Farbe aus Rot, Grün und Blau, je 0 bis 1.'),
    colorOf,
  ),
  each(
    'HSV(h, s, v)',
    text(
      'A colour from hue, saturation and brightness, each 0 to 1.',
      'Eine Farbe aus Farbton, Sättigung und Helligkeit, je 0 bis 1.',
    ),
    colorOfHue,
  ),
];

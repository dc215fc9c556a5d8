import { mix } from '../../canvas/colors';
import type { DisplayList } from '../../canvas/display-list';
import { field, type Values } from '../../base/fields';
import { text } from '../../base/text';
import type { LookContext, Seen } from '../widgets/kind';
import { alignField, fontSizeField, outlineField, secondColorField, transparentField, turnField } from './fields';
import { label, type LabelStyle } from './labels';
import { lighted, lightOf } from './light';
import { bodyOf, filled, inset, roundBox, stroked } from './parts';
import { legible, partsOfColor, tonesOf } from './tones';

/** Of whatever is only some text on a plate. */
export const plateFields = {
  fontSize: fontSizeField,
  align: alignField,
  turn: turnField,
  transparent: transparentField,
  outline: { ...outlineField, default: false },
  mono: field.flag(text('Letters of equal width', 'Gleich breite Buchstaben'), false),
  textColor: {
    ...secondColorField(text('Text colour', 'Textfarbe')),
    help: text(
      'With one, the object’s own colour is the plate’s.',
      'Mit einer ist die Farbe des Objekts die des Schilds.',
    ),
  },
};

export function plateLook(
  seen: Pick<Seen, 'width' | 'height' | 'color' | 'get'>,
  { fontSize: size, align, turn, transparent, outline, mono, textColor }: Values<typeof plateFields>,
  words: string,
  { theme, measure }: LookContext,
  more: Partial<LabelStyle> = {},
): DisplayList {
  const [tones, body, { solid, alpha }] = [tonesOf(theme, seen.color), bodyOf(seen), partsOfColor(seen.color)];
  const plate = textColor ? mix(theme.ground, solid, alpha) : tones.well;
  const color = lighted(
    legible(textColor ? partsOfColor(textColor).solid : solid, transparent ? theme.ground : plate),
    lightOf(seen),
  );
  const style = { color, size, align, quarterTurns: turn, family: mono ? 'mono' : 'sans', ...more } as const;
  return [
    ...(transparent ? [] : [filled(roundBox(body), textColor ? seen.color : plate)]),
    ...(outline ? [stroked(roundBox(body), tones.edge)] : []),
    ...label(words, transparent && !outline ? body : inset(body, 5, 0.1), style, measure),
  ];
}

import { field, type NamesField, type StringField } from '../../base/fields';
import { text, type Text } from '../../base/text';
import { COLOR_LIST, TEXT_LIST } from '../attributes';
import { tintField } from '../colors';
import type { Alignment } from './labels';

/** Attributes that several widgets have. */
export const captureField = field.flag(text('Keeps its fingers', 'Behält seine Finger'), true);
export const interactiveField = field.flag(text('Takes touches', 'Nimmt Berührungen an'), true);
export const labelField = field.flag(text('Shows its name', 'Zeigt seinen Namen'), false);
export const transparentField = field.flag(text('Transparent', 'Durchsichtig'), false);
export const outlineField = field.flag(text('Outline', 'Umriss'), true);
export const unitField = field.string(text('Unit', 'Einheit'), '', { half: true });
export const precisionField = field.integer(text('Decimal places', 'Nachkommastellen'), 3, 0, 6, { half: true });
export const fontSizeField = field.number(text('Text size', 'Schriftgröße'), 16, { min: 1, max: 1000 });

export const alignField = field.choice<Alignment>(text('Alignment', 'Ausrichtung'), 'center', {
  topLeft: text('Top left', 'Oben links'),
  top: text('Top', 'Oben'),
  topRight: text('Top right', 'Oben rechts'),
  left: text('Left', 'Links'),
  center: text('Centre', 'Mitte'),
  right: text('Right', 'Rechts'),
  bottomLeft: text('Bottom left', 'Unten links'),
  bottom: text('Bottom', 'Unten'),
  bottomRight: text('Bottom right', 'Unten rechts'),
});

export const turnField = field.integer(text('Quarter turns, clockwise', 'Vierteldrehungen im Uhrzeigersinn'), 0, 0, 3);

/** Empty, it follows the object's own colour. */
export function secondColorField(label: Text): StringField {
  const tint = tintField(label, '');
  return {
    ...tint,
    placeholder: text('From its colour', 'Nach seiner Farbe'),
    check: (given) => (given ? tint.check?.(given) : undefined),
  };
}

export const colorOffField = secondColorField(text('Colour when off', 'Farbe, wenn aus'));

export const multicolorFields = {
  multicolor: field.flag(text('A colour for each', 'Eine Farbe für jedes'), false),
  colors: field.names(text('Colours', 'Farben'), { list: COLOR_LIST, shown: ({ multicolor }) => multicolor === true }),
};

export const textsField = (label: Text, initial: readonly string[] = [], shown?: NamesField['shown']): NamesField =>
  field.names(label, { list: TEXT_LIST, shown }, initial);

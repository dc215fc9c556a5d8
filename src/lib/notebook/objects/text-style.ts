import { field, type Values } from '../../base/fields';
import { text } from '../../base/text';
import { fontOf, plainNameOf } from '../looks/fonts';
import { type TextObject, textRecord } from '../records';

const { size, color, align, justify, wrap, url } = textRecord.fields;

/** Those that every computer has, or has a likeness of. */
export const FAMILIES = ['Sans', 'Serif', 'Monospace', 'Arial', 'Times New Roman', 'Courier New'];

/** The text tool's options. */
export const typeFields = {
  family: field.string(text('Font', 'Schrift'), 'Sans'),
  size: { ...size, min: 1 },
  color,
  bold: field.flag(text('Bold', 'Fett'), false),
  italic: field.flag(text('Italic', 'Kursiv'), false),
  align,
  justify,
};
export const TYPE = { kind: 'text', fields: typeFields };

/** With those that belong to one text alone. */
export const textStyleFields = { ...typeFields, wrap, url };
export type TextStyle = Values<typeof textStyleFields>;

export function styleOfText(object: TextObject): TextStyle {
  const { bold = false, italic = false } = fontOf(object);
  const { size, color, align, justify, wrap, url } = object;
  return { family: plainNameOf(object.font), bold, italic, size, color, align, justify, wrap, url };
}

export function restyled(object: TextObject, change: Partial<TextStyle>): TextObject {
  const { family, bold, italic, ...rest } = { ...styleOfText(object), ...change };
  const keepsFont = !['family', 'bold', 'italic'].some((name) => name in change);
  const font = [family.trim() || typeFields.family.default, bold && 'Bold', italic && 'Italic']
    .filter(Boolean)
    .join(' ');
  return { ...object, ...rest, font: keepsFont ? object.font : font };
}

import type { Font } from '../../canvas/display-list';
import { layOutText, type Measure, type TextLayout } from '../../canvas/text-layout';
import type { TextObject } from '../records';

/** From a name such as `Serif Bold Italic`. */
export function fontOf({ font, size }: Pick<TextObject, 'font' | 'size'>): Font {
  const family = /mono/i.test(font) ? 'monospace' : /^serif/i.test(font) ? 'serif' : 'sans-serif';
  return { family, size, bold: /\bbold\b/i.test(font), italic: /\b(italic|oblique)\b/i.test(font) };
}

/** In the text's own units. */
export function textLayout(object: TextObject, measure: Measure): TextLayout {
  const { text, color, wrap, align } = object;
  return layOutText(text, { font: fontOf(object), color, width: wrap || undefined, align }, measure);
}

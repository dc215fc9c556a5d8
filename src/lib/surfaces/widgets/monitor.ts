import { field } from '../../base/fields';
import { text } from '../../base/text';
import { alignField, fontSizeField, labelField, precisionField, transparentField, unitField } from '../kit/fields';
import { heightOf } from '../../canvas/geometry';
import { label, valueText } from '../kit/labels';
import { bodyOf, inset, roundBox, well } from '../kit/parts';
import { legible, tonesOf } from '../kit/tones';
import { widgetKind } from './kind';

export const monitorWidget = widgetKind({
  kind: 'monitor',
  label: text('Monitor', 'Monitor'),
  help: text('Shows an expression, or what it receives.', 'Zeigt einen Ausdruck oder das, was er empfängt.'),
  fields: {
    label: labelField,
    value: field.flag(text('Shows its value', 'Zeigt seinen Wert'), true),
    unit: unitField,
    precision: precisionField,
    fontSize: fontSizeField,
    align: alignField,
    transparent: transparentField,
  },
  preset: { label: true, fontSize: 20 },
  size: { width: 140, height: 60 },
  variables: { value: { label: text('Value', 'Wert'), initial: 0, role: 'parameter' } },
  look(seen, { theme, measure }) {
    const { label: isNamed, value: showsValue, unit, precision, fontSize: size, align, transparent } = seen.values;
    const [tones, body] = [tonesOf(theme, seen.color), bodyOf(seen)];
    const room = transparent ? body : inset(body, 6, 0.1);
    const split = room.minY + heightOf(room) * (isNamed ? (showsValue ? 0.38 : 1) : 0);
    const color = legible(tones.on, transparent ? theme.ground : tones.well);
    const words = valueText(seen.get('value'), precision, unit);
    return [
      ...(transparent ? [] : [well(roundBox(body), tones)]),
      ...label(
        seen.name,
        { ...room, maxY: split },
        { color: tones.ink, size: showsValue ? size * 0.62 : size, align },
        measure,
      ),
      ...(showsValue ? label(words, { ...room, minY: split }, { color, size, align, bold: true }, measure) : []),
    ];
  },
  access: (seen) => [
    { role: 'status', valueText: valueText(seen.get('value'), seen.values.precision, seen.values.unit) },
  ],
});

import { field } from '../../base/fields';
import { clamp, range } from '../../base/numbers';
import { text } from '../../base/text';
import { boxOfSize, heightOf } from '../../canvas/geometry';
import { labelField, transparentField } from '../kit/fields';
import { cellsOf, countOf, gridFields, gridLook, nameBox, OFF_AND_ON } from '../kit/grid';
import { label, valueText } from '../kit/labels';
import { LIGHT_VARIABLES } from '../kit/light';
import { bodyOf, filled, inset, roundBox } from '../kit/parts';
import { tonesOf } from '../kit/tones';
import { itemsOf, numberOf } from '../values';
import { type Seen, widgetKind } from './kind';

const fields = {
  ...gridFields,
  bargraph: field.flag(text('Bar graph', 'Balkenanzeige'), false),
  label: labelField,
  transparent: transparentField,
};

/** A bar fills rows from the bottom left. Given a value for each column, each is a bar of its own. */
export function ledLevels(seen: Pick<Seen<typeof fields>, 'values' | 'get'>): number[] {
  const { column, row, bargraph } = seen.values;
  const [value, count] = [seen.get('value'), countOf(seen.values)];
  const given = itemsOf(value).length;
  if (!bargraph) return given === 1 ? range(count).map(() => numberOf(value)) : cellsOf(value, count);
  return range(count).map((index) => {
    const [across, up] = [index % column, row - 1 - Math.floor(index / column)];
    const [place, length, share] =
      given > 1 && given === column
        ? [up, row, numberOf(value, across)]
        : [up * column + across, count, numberOf(value)];
    return Number(place < Math.round(clamp(share, 0, 1) * length));
  });
}

export const ledsWidget = widgetKind({
  kind: 'leds',
  label: text('LEDs', 'LEDs'),
  help: text(
    'Lamps, or a bar graph. Touches pass through.',
    'Lämpchen oder eine Balkenanzeige. Berührungen gehen hindurch.',
  ),
  fields,
  preset: { column: 8, bargraph: true },
  vectors: OFF_AND_ON,
  size: { width: 200, height: 32 },
  variables: { value: { label: text('Value', 'Wert'), initial: 0, role: 'parameter' }, ...LIGHT_VARIABLES },
  look(seen, context) {
    const { values } = seen;
    const { theme, measure } = context;
    const room = values.transparent ? boxOfSize(seen) : inset(bodyOf(seen), 2, 0.08);
    const title = { ...nameBox(seen), maxY: Math.min(nameBox(seen).maxY, heightOf(room) * 0.6) };
    return [
      ...(values.transparent ? [] : [filled(roundBox(bodyOf(seen)), theme.well)]),
      ...gridLook(seen, values, ledLevels(seen), context, {
        isClear: values.transparent,
        within: values.label ? { ...room, minY: title.maxY } : room,
      }),
      ...(values.label
        ? label(seen.name, title, { color: tonesOf(theme, seen.color).ink, size: 11, align: 'left' }, measure)
        : []),
    ];
  },
  access: (seen) => [{ role: 'status', valueText: valueText(seen.get('value'), seen.values.bargraph ? 2 : 0) }],
});

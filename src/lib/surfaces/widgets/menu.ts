import { field } from '../../base/fields';
import { clamp } from '../../base/numbers';
import { text } from '../../base/text';
import { type Box, box, centreOf, contains, heightOf, type Size, widthOf } from '../../canvas/geometry';
import { alignField, fontSizeField, textsField, transparentField } from '../kit/fields';
import { cellBox } from '../kit/grid';
import { label } from '../kit/labels';
import { bodyOf, face, filled, inset, roundBox, stroked } from '../kit/parts';
import { inkOn, tonesOf } from '../kit/tones';
import { numberOf } from '../values';
import { sliderAccess } from './access';
import { type Finger, type Popup, type Seen, widgetKind } from './kind';

export const MAX_ITEMS = 32;
/** In the surface's pixels. */
const [ROW_HEIGHT, LEAST_WIDTH, LEAST_DRAG] = [44, 120, 8];
const SHADOW_WIDTHS = [24, 18, 12, 8, 4];

const fields = {
  content: textsField(text(`Items, up to ${MAX_ITEMS}`, `Einträge, bis zu ${MAX_ITEMS}`)),
  scale: field.flag(text('Spread over the MIDI range', 'Über den MIDI-Bereich verteilt'), false),
  fontSize: fontSizeField,
  align: { ...alignField, default: 'left' as typeof alignField.default },
  transparent: transparentField,
};
type Menu = Seen<typeof fields>;

const itemsOf = ({ values }: Menu): readonly string[] => values.content.slice(0, MAX_ITEMS);
const chosenOf = (seen: Menu): number => Math.round(numberOf(seen.get('selection')));

/** Below the menu, else above it, else over it; in more columns where one would not fit on the page. */
function layOut(count: number, { width, height }: Size, page: Box): Box {
  const column = Math.ceil(count / Math.max(1, Math.floor(heightOf(page) / ROW_HEIGHT)));
  const row = Math.ceil(count / column);
  const [across, down] = [
    Math.min(widthOf(page), column * Math.max(width, LEAST_WIDTH)),
    Math.min(heightOf(page), row * ROW_HEIGHT),
  ];
  const left = clamp(0, page.minX, page.maxX - across);
  const top = clamp(height + down > page.maxY && -down >= page.minY ? -down : height, page.minY, page.maxY - down);
  return box(left, top, left + across, top + down);
}

/** Down each column in turn. */
function itemBox(count: number, { box: place }: Popup, index: number): Box {
  const row = Math.max(1, Math.round(heightOf(place) / ROW_HEIGHT));
  const column = Math.ceil(count / row);
  return cellBox({ column, row }, place, (index % row) * column + Math.floor(index / row));
}

export const menuWidget = widgetKind({
  kind: 'menu',
  label: text('Menu', 'Menü'),
  help: text('One item of a list that pops up.', 'Ein Eintrag aus einer Liste, die aufklappt.'),
  fields,
  preset: { content: ['A', 'B', 'C'] },
  size: { width: 180, height: 48 },
  variables: {
    selection: {
      label: text('Selection, from 0', 'Auswahl, ab 0'),
      initial: 0,
      role: 'output',
      midiTop: ({ scale, content }) => (scale ? clamp((content as string[]).length, 2, MAX_ITEMS) - 1 : undefined),
    },
  },
  look(seen, { theme, measure }) {
    const { transparent, fontSize: size, align } = seen.values;
    const [tones, body] = [tonesOf(theme, seen.color), bodyOf(seen)];
    const room = inset(body, 8, 0.15);
    const reach = Math.min(5, heightOf(body) / 6, widthOf(body) / 12);
    const [x, { y }, tip] = [room.maxX - 1.5 * reach, centreOf(body), seen.passing.popup ? -reach / 2 : reach / 2];
    return [
      ...(transparent ? [] : face(roundBox(body), tones, 0)),
      stroked({ points: [x - reach, y - tip, x, y + tip, x + reach, y - tip] }, tones.on, reach * 0.4),
      ...label(
        itemsOf(seen)[chosenOf(seen)] ?? '',
        { ...room, maxX: x - 2 * reach },
        { color: tones.ink, size, align },
        measure,
      ),
    ];
  },
  popup(seen, popup, { theme, measure }) {
    const { fontSize: size, align } = seen.values;
    const [tones, frame] = [tonesOf(theme, seen.color), roundBox(popup.box)];
    const marked = (seen.passing.pointed as number | undefined) ?? chosenOf(seen);
    return [
      ...SHADOW_WIDTHS.map((width) => stroked(frame, '#0000000d', width)),
      { ...stroked(frame, tones.half), fill: tones.well },
      ...itemsOf(seen).flatMap((item, index, all) => {
        const place = inset(itemBox(all.length, popup, index), 3);
        const color = index === marked ? inkOn(tones.on) : tones.ink;
        return [
          ...(index === marked ? [filled(roundBox(place), tones.on)] : []),
          ...label(item, inset(place, 7), { color, size, align }, measure),
        ];
      }),
    ];
  },
  access: (seen) => [
    sliderAccess(seen, 'selection', {
      max: Math.max(0, itemsOf(seen).length - 1),
      step: 1,
      valueText: itemsOf(seen)[chosenOf(seen)] ?? '',
    }),
  ],
  behave(object) {
    const { touches } = object.surface;
    /** The finger that opened it, until it has moved. Lifted there it chooses nothing, though the list may lie under it. */
    let opener: Finger | undefined;
    const popupOf = (): Popup | undefined => object.passing.popup as Popup | undefined;

    function itemAt({ x, y }: Finger): number | undefined {
      const popup = popupOf();
      if (!popup) return undefined;
      const point = { x: x * popup.width, y: (1 - y) * popup.height };
      const index = itemsOf(object).findIndex((_, at, all) => contains(itemBox(all.length, popup, at), point));
      return index < 0 ? undefined : index;
    }

    function point(finger: Finger): void {
      if (itemAt(finger) !== object.passing.pointed) object.show({ pointed: itemAt(finger) });
    }

    return {
      press(finger) {
        const count = itemsOf(object).length;
        if (popupOf()) return itemAt(finger) === undefined ? touches.closePopup() : point(finger);
        if (count === 0) return;
        opener = finger;
        touches.openPopup(finger, (size, page) => layOut(count, size, page));
      },
      move(finger) {
        const isResting =
          opener?.id === finger.id &&
          Math.hypot((finger.x - opener.x) * object.width, (finger.y - opener.y) * object.height) < LEAST_DRAG;
        if (isResting) return;
        if (opener?.id === finger.id) opener = undefined;
        point(finger);
      },
      lift(finger, isMeant) {
        const item = !isMeant || opener?.id === finger.id ? undefined : itemAt(finger);
        if (opener?.id === finger.id) opener = undefined;
        object.show({ pointed: undefined });
        if (item === undefined) return;
        object.set('selection', item);
        touches.closePopup();
      },
    };
  },
});

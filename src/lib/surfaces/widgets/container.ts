import { field } from '../../base/fields';
import { clamp } from '../../base/numbers';
import { text, verbatim } from '../../base/text';
import { mix } from '../../canvas/colors';
import type { DisplayList } from '../../canvas/display-list';
import { type Box, box, boxOfSize, centreOf, contains, type Point } from '../../canvas/geometry';
import { labelField, outlineField, secondColorField, transparentField, fontSizeField } from '../kit/fields';
import { cellBox, nameBox } from '../kit/grid';
import { label } from '../kit/labels';
import { face, filled, inset, roundBox, stroked } from '../kit/parts';
import { inkOn, partsOfColor, tonesOf } from '../kit/tones';
import { numberOf } from '../values';
import { type Finger, type LookContext, type Seen, widgetKind } from './kind';

const tabbed = { shown: ({ meta }: { meta?: unknown }) => meta === true };

const fields = {
  transparent: transparentField,
  outline: { ...outlineField, shown: ({ transparent }: { transparent?: unknown }) => !transparent },
  label: labelField,
  locked: field.flag(text('Locked', 'Gesperrt'), false, {
    help: text(
      'What lies in it plays, and cannot be edited.',
      'Was darin liegt, spielt und lässt sich nicht bearbeiten.',
    ),
  }),
  exclusive: field.flag(text('One of its buttons on at a time', 'Immer nur eine seiner Tasten an'), false),
  touchable: field.flag(
    text('Takes the touches that its objects leave', 'Nimmt Berührungen an, die seine Objekte übrig lassen'),
    false,
  ),
  meta: field.flag(text('Has tabs', 'Hat Reiter'), false),
  tabbar: field.flag(text('Shows the tab bar', 'Zeigt die Reiterleiste'), true, tabbed),
  tabbarSize: field.number(text('Size of the tab bar', 'Größe der Reiterleiste'), 40, { min: 1, max: 1000, ...tabbed }),
  tabbarSide: field.choice(
    text('Place of the tab bar', 'Ort der Reiterleiste'),
    'top',
    {
      top: text('Top', 'Oben'),
      right: text('Right', 'Rechts'),
      bottom: text('Bottom', 'Unten'),
      left: text('Left', 'Links'),
    },
    tabbed,
  ),
  fontSize: { ...fontSizeField, ...tabbed, default: 14 },
};
type Container = Seen<typeof fields>;

const hasBar = ({ values }: Container): boolean => values.meta && values.tabbar;
const isUpright = ({ values }: Container): boolean => values.tabbarSide === 'left' || values.tabbarSide === 'right';
const tabOf = (seen: Container, count: number): number =>
  clamp(Math.round(numberOf(seen.get('tab'))) || 0, 0, count - 1);

function partsOf(seen: Container): { readonly bar: Box; readonly inside: Box } {
  const { width, height, values } = seen;
  const size = hasBar(seen) ? Math.min(values.tabbarSize, isUpright(seen) ? width : height) : 0;
  return {
    top: { bar: box(0, 0, width, size), inside: box(0, size, width, height) },
    right: { bar: box(width - size, 0, width, height), inside: box(0, 0, width - size, height) },
    bottom: { bar: box(0, height - size, width, height), inside: box(0, 0, width, height - size) },
    left: { bar: box(0, 0, size, height), inside: box(size, 0, width, height) },
  }[values.tabbarSide];
}

const tabBox = (seen: Container, index: number, count: number): Box =>
  cellBox(isUpright(seen) ? { column: 1, row: count } : { column: count, row: 1 }, partsOf(seen).bar, index);

const isOnBar = (seen: Container, { x, y }: Point): boolean =>
  hasBar(seen) && contains(partsOf(seen).bar, { x: x * seen.width, y: (1 - y) * seen.height });

const captionOf = ({ values, name }: Seen): string => (values.caption as string | undefined) || name;

function tabBar(seen: Container, { theme, measure, members }: LookContext): DisplayList {
  return members().flatMap((tab, index, all) => {
    const isOn = index === tabOf(seen, all.length);
    const tones = tonesOf(theme, (tab.values.tabColor as string | undefined) || seen.color);
    const place = inset(tabBox(seen, index, all.length), 3, 0.1);
    const quarterTurns = { top: 0, right: 1, bottom: 0, left: 3 }[seen.values.tabbarSide];
    const style = { color: isOn ? inkOn(tones.on) : tones.ink, size: seen.values.fontSize, bold: true, quarterTurns };
    return [
      ...face(roundBox(place), tones, Number(isOn), false),
      ...label(captionOf(tab), inset(place, 4, 0.1), style, measure),
    ];
  });
}

export const containerWidget = widgetKind({
  kind: 'container',
  label: text('Container', 'Container'),
  help: text('Holds other objects, also on tabs.', 'Enthält andere Objekte, auch auf Reitern.'),
  fields,
  size: { width: 320, height: 240 },
  variables: {
    tab: { label: text('Tab, from 0', 'Reiter, ab 0'), initial: 0, role: 'output', midiTop: () => undefined },
  },
  holds: true,
  inside: (seen) => partsOf(seen).inside,
  covers: ({ values }) => !values.transparent,
  showsMember: (seen, index, count) => !seen.values.meta || index === tabOf(seen, count),
  look(seen, context) {
    const { theme, measure } = context;
    const { transparent, outline, label: isNamed } = seen.values;
    const [tones, frame] = [tonesOf(theme, seen.color), roundBox(inset(boxOfSize(seen), 0.5))];
    const { solid, alpha } = partsOfColor(seen.color);
    return [
      ...(transparent ? [] : [filled(frame, mix(theme.panel, solid, 0.05 * alpha))]),
      ...(transparent || !outline ? [] : [stroked(frame, mix(theme.line, tones.edge, 0.6))]),
      ...(hasBar(seen) ? tabBar(seen, context) : []),
      ...(isNamed && !transparent && !hasBar(seen)
        ? label(seen.name, { ...nameBox(seen), minX: 8 }, { color: tones.ink, size: 11, align: 'left' }, measure)
        : []),
    ];
  },
  access: (seen, { members }) =>
    (hasBar(seen) ? members() : []).map((tab, index, all) => {
      const { x, y } = centreOf(tabBox(seen, index, all.length));
      return {
        role: 'tab',
        name: verbatim(captionOf(tab)),
        isOn: index === tabOf(seen, all.length),
        press: { x: x / seen.width, y: 1 - y / seen.height },
      };
    }),
  behave: (object) => ({
    takes: (place: Point) => object.values.touchable || isOnBar(object, place),
    press({ x, y }: Finger) {
      const count = object.members.length;
      if (count > 0 && isOnBar(object, { x, y }))
        object.set('tab', clamp(Math.floor((isUpright(object) ? 1 - y : x) * count), 0, count - 1));
    },
  }),
});

export const tabWidget = widgetKind({
  kind: 'tab',
  label: text('Tab', 'Reiter'),
  help: text(
    'One sheet of a container with tabs. Its place is where its objects are measured from, such as below the tab bar.',
    'Ein Blatt eines Containers mit Reitern. Von seinem Ort aus werden seine Objekte gemessen, etwa unter der Reiterleiste.',
  ),
  unlisted: true,
  fields: {
    caption: field.string(text('Caption', 'Aufschrift'), '', { placeholder: text('Its name', 'Sein Name') }),
    tabColor: secondColorField(text('Colour in the tab bar', 'Farbe in der Reiterleiste')),
  },
  size: { width: 320, height: 200 },
  variables: {},
  holds: true,
  isSheet: true,
  look: () => [],
});

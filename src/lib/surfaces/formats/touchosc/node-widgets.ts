import type { Given } from '../reading';
import type { Widget } from './builder';
import type { Properties } from './properties';

const BEHAVIORS = ['momentary', 'latchOnRelease', 'latch'];
const PASSIVE = ['BOX', 'LABEL', 'TEXT', 'GROUP'];
const DIRECTIONS = ['up', 'right', 'down', 'left'];

/** `saved` has what the file says of each of its values. */
export function widgetOf(type: string, own: Properties, saved: (value: string) => Given, isTab: boolean): Widget {
  const turn = own.number('orientation') & 3;
  const direction = DIRECTIONS[turn];
  const frame = { transparent: !own.flag('background', true), outline: own.flag('outline', true) };
  const interactive = own.flag('interactive', !PASSIVE.includes(type));
  const marks = (axis = ''): number => (own.flag(`grid${axis}`) ? own.number(`gridSteps${axis}`, 1) - 1 : 0);
  const shape = (): number => own.number('shape', 1) - 1;
  const isPulled = (value: string): boolean => saved(value).number('defaultPull') > 0;
  const moved = (): Widget['values'] => ({
    ...frame,
    interactive,
    direction,
    capture: own.flag('grabFocus', true),
    response: own.number('response'),
    sensitivity: own.number('responseFactor', 100) / 100,
    spring: isPulled('x') || isPulled('y'),
    default: saved('x').number('default'),
    defaultX: saved('x').number('default'),
    defaultY: saved('y').number('default'),
  });

  switch (type) {
    case 'BOX':
      return {
        kind: 'box',
        values: { ...frame, interactive, turn, shape: shape(), radius: own.number('cornerRadius') },
      };
    case 'BUTTON': {
      const behavior = BEHAVIORS[own.number('buttonType')];
      const capture = own.flag('grabFocus', true);
      return {
        kind: 'customButton',
        values: { ...frame, background: !frame.transparent, interactive, capture, turn, shape: shape(), behavior },
      };
    }
    case 'LABEL':
    case 'TEXT': {
      const [across, down] = [own.number('textAlignH', 2), own.number('textAlignV', type === 'TEXT' ? 1 : 2)];
      const values = {
        ...frame,
        interactive,
        turn,
        content: saved('text').text('default'),
        wrap: type === 'TEXT' && own.flag('textWrap', true),
        align: 3 * (down - 1) + across - 1,
        fontSize: own.number('textSize', 14),
        mono: own.flag('font'),
        textColor: own.color('textColor') ?? '#ffffff',
      };
      return { kind: 'text', values };
    }
    case 'FADER':
      return {
        kind: 'fader',
        values: {
          ...moved(),
          marks: marks(),
          centered: own.flag('centered'),
          bar: own.flag('bar', true),
          cap: own.flag('cursor', true),
        },
      };
    case 'XY':
      return {
        kind: 'xy',
        values: {
          ...moved(),
          marks: marks('X'),
          lines: own.flag('lines', true),
          swap: turn % 2 === 1,
          invertX: turn === 1 || turn === 2,
          invertY: turn > 1,
        },
      };
    case 'RADIAL':
      return {
        kind: 'knob',
        values: { ...moved(), marks: marks(), centered: own.flag('centered'), inverted: own.flag('inverted') },
      };
    case 'ENCODER':
      return { kind: 'encoder', values: { ...moved(), steps: own.number('gridSteps', 20) } };
    case 'RADAR':
      return { kind: 'radar', values: { ...moved(), marks: marks('X'), lines: own.flag('lines', true) } };
    case 'RADIO':
      return {
        kind: 'radio',
        values: { interactive, direction, steps: own.number('steps', 5), meter: own.flag('radioType') },
      };
    case 'PAGER': {
      const bar = { tabbar: own.flag('tabbar', true), tabbarSize: own.number('tabbarSize', 40), tabbarSide: turn };
      return { kind: 'container', values: { ...frame, ...bar, meta: true, fontSize: own.number('textSizeOn', 14) } };
    }
    case 'GROUP':
    case 'GRID': {
      if (isTab) return { kind: 'tab', values: { caption: own.text('tabLabel') } };
      const isClear = (frame.transparent && !frame.outline) || own.number('color.a', 1) === 0;
      return {
        kind: 'container',
        values: {
          ...frame,
          transparent: isClear,
          touchable: type === 'GROUP' && interactive,
          exclusive: own.flag('exclusive'),
        },
      };
    }
    default:
      return { kind: 'placeholder', values: { className: type } };
  }
}

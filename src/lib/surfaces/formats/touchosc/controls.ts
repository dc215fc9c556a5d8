import { decodeText } from '../../../files/decode-text';
import { fromBase64 } from '../../../files/base64';
import type { Given } from '../reading';
import type { Widget } from './builder';

// A Mk1 layout is always stored upright, and its values grow with the stored x and y. On its side, the stored x runs up
// the screen and the stored y to the right.

const MAX_BALLS = 5;

/** What a control of a Mk1 layout is here. */
export interface Control extends Widget {
  /** The variable that carries its messages. Without, x. */
  readonly variable?: string;
  /** The terms of its OSC arguments. Without, its value. */
  readonly arguments?: readonly string[];
  /** What follows its address. */
  readonly suffix?: string;
  readonly alsoOn?: string;
  readonly isDisplay?: boolean;
  /** It has no value. */
  readonly isMute?: boolean;
  /** The item of its vector for the index of a MIDI variable, from 0. */
  itemOf?(index: number): number;
}

/** Early versions have some texts as they are. */
export function decoded(given: Given, name: string): string {
  const words = given.text(name).trim();
  const bytes = words.startsWith('/') ? undefined : fromBase64(words);
  return bytes && !bytes.includes(0) && !bytes.includes(0xff) ? decodeText(bytes) : words;
}

function gridOf(given: Given, isOnSide: boolean, kind: string): Control {
  const [across, down] = ['number_x', 'number_y'].map((name) => Math.max(1, Math.round(given.number(name, 1)))) as [
    number,
    number,
  ];
  const values = { local: !given.flag('local_off'), radio: given.flag('ex_mode'), paint: !given.flag('ex_mode') };
  if (!isOnSide) return { kind, values: { ...values, column: across, row: down }, suffix: '/{column+1}/{row+1}' };
  return {
    kind,
    values: { ...values, column: down, row: across },
    suffix: `/{row(${across}..${across - 1})}/{column+1}`,
    itemOf: (index) => (across - 1 - (index % across)) * down + Math.floor(index / across),
  };
}

function planeOf(given: Given, isOnSide: boolean): Control {
  const values = {
    swap: isOnSide,
    invertX: given.flag('inverted_x'),
    invertY: given.flag('inverted_y') === isOnSide,
    transparent: !given.flag('background', true),
    outline: given.flag('outline', true),
  };
  return { kind: 'xy', values, arguments: given.flag('rev_xy') ? ['$y', 'value'] : ['value', '$y'], alsoOn: 'y' };
}

export function controlOf(given: Given, isOnSide: boolean): Control {
  const type = given.text('type').trim();
  const [, family = type, axis] = /^(fader|multifader|rotary|label|time|battery)([hv])$/.exec(type) ?? [];
  const [inverted, centered, local] = [given.flag('inverted'), given.flag('centered'), !given.flag('local_off')];
  const response = given.get('response') === 'relative' ? 'relative' : 'absolute';
  /** Whether it lies along the screen's width. */
  const isAcross = (axis === 'h') !== isOnSide;
  /** Uninverted, only one that runs down an upright screen has its 0 at the far end. */
  const isBackwards = inverted !== (!isAcross && !isOnSide);
  const plate = (): Widget['values'] => ({
    fontSize: given.number('size', 14),
    turn: isAcross ? 0 : isOnSide ? 3 : 1,
    transparent: !given.flag('background'),
    outline: given.flag('outline'),
  });

  switch (family) {
    case 'push':
    case 'toggle':
      return { kind: 'customButton', values: { behavior: family === 'push' ? 'momentary' : 'latch', local } };
    case 'fader': {
      const direction = isAcross ? (isBackwards ? 'left' : 'right') : isBackwards ? 'down' : 'up';
      return { kind: 'fader', values: { direction, centered, response } };
    }
    case 'rotary': {
      const direction = !isAcross ? 'up' : isOnSide ? 'left' : 'right';
      return {
        kind: 'knob',
        values: { direction, inverted, centered, response, rollover: !given.flag('norollover', true) },
      };
    }
    case 'encoder':
      return { kind: 'encoder', variable: 'count', arguments: ['$y'] };
    case 'xy':
      return planeOf(given, isOnSide);
    case 'multixy': {
      const plane = planeOf(given, isOnSide);
      return {
        ...plane,
        kind: 'multiBall',
        values: { ...plane.values, nbr: MAX_BALLS, ephemere: true },
        suffix: '/{item+1}',
      };
    }
    case 'multipush':
      return gridOf(given, isOnSide, 'pads');
    case 'multitoggle':
      return gridOf(given, isOnSide, 'switches');
    case 'multifader': {
      const values = {
        nbr: given.number('number', 1),
        horizontal: isAcross,
        inverted: isBackwards,
        reversed: isAcross && isOnSide,
        bipolar: centered,
      };
      return { kind: 'multiSlider', values, suffix: '/{item+1}' };
    }
    case 'led':
      return { kind: 'leds', values: { shape: 'circle', transparent: true }, variable: 'value', isDisplay: true };
    case 'label':
      return {
        kind: 'text',
        values: { ...plate(), content: decoded(given, 'text'), wrap: false },
        variable: 'light',
        arguments: ['@content'],
        isDisplay: true,
      };
    case 'time':
      return { kind: 'clock', values: { ...plate(), seconds: given.flag('seconds') }, isMute: true };
    case 'battery':
      return { kind: 'battery', values: plate(), isMute: true };
    default:
      return { kind: 'placeholder', values: { className: type }, isMute: true };
  }
}

import { describe, expect, it } from 'vitest';
import { flatOps } from '../../../../tests/support/surface-looks';
import { createPart } from '../../base/fields';
import { range } from '../../base/numbers';
import { displayBounds } from '../../canvas/display-list';
import { box, encloses, inflate } from '../../canvas/geometry';
import { estimateWidth } from '../../canvas/text-layout';
import { colorOfNumber, numberOfColor, SWATCHES } from '../colors';
import { THEMES } from '../theme';
import { valuesOf, WIDGETS } from '../widgets';
import { ALIGNMENTS, label, valueText } from './labels';
import { lighted } from './light';
import { faceColor } from './parts';
import { contrastOf, inkOn, tonesOf } from './tones';

const COLORS = [...SWATCHES, '#000000', '#ffffff', '#000040', '#777777', '#f008', 'navy', '', colorOfNumber(8388608)];
const ROOM = box(0, 0, 90, 40);

describe('the look of surfaces', () => {
  it('counts colours in parts of 127, and lights them from black to white [LEM-9]', () => {
    expect([numberOfColor('#ffffff'), colorOfNumber(127 * 256), colorOfNumber(8388608)]).toEqual([
      8355711,
      '#00ff00',
      '#ff0000',
    ]);
    expect([-2, 0, 2].map((light) => lighted('#5aa9ff', light))).toEqual(['#000000', '#5aa9ff', '#ffffff']);
  });

  it.each(Object.entries(THEMES))(
    'tells on from off and keeps text legible in any colour, in %s [SRF-7]',
    (_, theme) => {
      const all = COLORS.flatMap((color) =>
        ['', '#ffffff', '#000040'].map((colorOff) => tonesOf(theme, color, 0, colorOff)),
      );
      const onFaces = all.flatMap((tones) => [0.25, 0.5, 1].map((level) => faceColor(tones, level)));
      expect(Math.min(...all.map(({ on, off }) => contrastOf(on, off)))).toBeGreaterThanOrEqual(theme.contrast);
      expect(
        Math.min(...all.flatMap(({ ink, off, well }) => [contrastOf(ink, off), contrastOf(ink, well)])),
      ).toBeGreaterThanOrEqual(4.5);
      expect(Math.min(...onFaces.map((face) => contrastOf(inkOn(face), face)))).toBeGreaterThanOrEqual(4.5);
    },
  );

  it('puts a label in nine places [LEM-20]', () => {
    const places = ALIGNMENTS.flatMap((align) => flatOps(label('Hi', ROOM, { color: '#fff', align }, estimateWidth)));
    const rank = (axis: 'x' | 'y') => {
      const all = places.map((op) => (op.op === 'text' ? op[axis] : NaN));
      return all.map((each) => [...new Set(all)].sort((a, b) => a - b).indexOf(each)).join('');
    };
    expect([rank('x'), rank('y')]).toEqual(['012012012', '000111222']);
  });

  it('shrinks, breaks and cuts a label to stay in its box, also turned', () => {
    for (const words of ['Go', 'Intensity Palettes', 'x'.repeat(9000), 'many words '.repeat(50), 'a\n'.repeat(40)])
      for (const quarterTurns of range(2))
        for (const wraps of [false, true]) {
          const bounds = displayBounds(
            label(words, ROOM, { color: '#fff', size: 24, wraps, quarterTurns }, estimateWidth),
          )!;
          // Bounds leave room for accents and descenders.
          expect(encloses(inflate(ROOM, 4), bounds)).toBe(true);
        }
  });

  it('writes values with their precision and unit [LEM-20]', () => {
    expect([valueText(2.9, 0), valueText(-0.0001, 2, 'dB'), valueText([1, 'a'], 1)]).toEqual([
      '2',
      '0.00 dB',
      '1.0, a',
    ]);
  });

  it('draws every widget with finite numbers at any size, whatever its variables hold', () => {
    const device = { time: new Date(0), battery: undefined };
    const context = { theme: THEMES.dark, measure: estimateWidth, device, members: () => [] };
    const broken = [...WIDGETS.values()].filter((kind) =>
      [0, 1, 9, 300].some((width) =>
        [0, 1e9, -3, 'text', []].some((value) => {
          const values = valuesOf(createPart(kind, kind.preset));
          const seen = { width, height: width / 2, name: 'A', color: 'red', values, passing: {}, get: () => value };
          return /null|NaN/.test(JSON.stringify(kind.look(seen, context)));
        }),
      ),
    );
    expect(broken.map(({ kind }) => kind)).toEqual([]);
  });
});

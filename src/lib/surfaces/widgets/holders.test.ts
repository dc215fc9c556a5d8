import { describe, expect, it } from 'vitest';
import { script } from '../../../../tests/support/surface-code';
import { looksOf } from '../../../../tests/support/surface-looks';
import { page, playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import type { AnyValues } from '../../base/fields';
import { range } from '../../base/numbers';
import type { DocRecord } from '../../base/records';
import { box, centreOf, encloses } from '../../canvas/geometry';
import { boundsOf } from '../../canvas/path';
import { textBox } from '../../canvas/display-list';
import type { Popup } from './kind';

function played(...records: DocRecord[]) {
  const playing = playSurface(...records);
  const tapAt = (x: number, y: number, screen?: string) => {
    for (const phase of ['down', 'up'] as const) playing.tell({ type: 'touch', phase, finger: 0, x, y }, screen);
  };
  return { ...playing, ...looksOf(playing), tapAt };
}
const button = (name: string, parent: string, rect = [0, 0, 100, 100]) =>
  widget(name, 'customButton', rect, {}, { parent, order: -1 });

describe('a container', () => {
  const tabbed = [
    widget('Box', 'container', [100, 100, 200, 200], { meta: true }),
    ...['One', 'Two'].map((name, order) => widget(name, 'tab', [0, 40, 1, 1], {}, { parent: 'Box', order })),
    button('A', 'One'),
    button('B', 'Two'),
  ];

  it('nests, prefixes names and clips both sight and touch [LEM-19]', () => {
    const { tapAt, sent, item } = played(
      widget('Outer', 'container', [100, 100, 200, 200]),
      widget('Inner', 'container', [50, 50, 400, 400], {}, { parent: 'Outer' }),
      button('A', 'Inner', [0, 0, 400, 400]),
      variable('A', 'x', { wires: [wire('osc')] }),
    );
    tapAt(350, 200);
    tapAt(200, 200);
    expect([sent(), boundsOf(item('Outer')!.clip!)]).toEqual([
      ['osc 127.0.0.1:9000 /Outer/Inner/A/x f 1'],
      box(0, 0, 200, 200),
    ]);
  });

  it.each([false, true])('lets touches through only where it is transparent: %s [LEM-19]', (transparent) => {
    const { tap, value, ops } = played(
      button('A', 'Main'),
      widget('Box', 'container', [0, 0, 200, 200], { transparent }),
    );
    tap('A');
    expect([value('A') === 1, ops('Box').length === 0]).toEqual([transparent, transparent]);
  });

  it('shows and plays one tab, whose name is no part of addresses [LEM-19]', () => {
    const { tapAt, value, item, words, surface, access, edit } = played(...tabbed);
    const shown = () => [item('One')?.opacity, item('Two')?.opacity];
    expect([words('Box'), shown()]).toEqual([
      ['One', 'Two'],
      [1, 0],
    ]);
    tapAt(250, 120);
    tapAt(150, 200);
    expect([shown(), value('A'), value('B'), surface.objects.get('B')!.path]).toEqual([[0, 1], 0, 1, ['Box', 'B']]);
    expect(access('Box').map(({ isOn }) => isOn)).toEqual([false, true]);
    edit([], ['Two', 'B']);
    expect([words('Box'), shown()]).toEqual([['One'], [1, undefined]]);
  });

  it('changes its tab for a script [LEM-19] [LEM-31]', () => {
    const { tap, item } = played(...tabbed, script('A', 's', "selecttab(findobject('Box'), 1);"));
    tap('A');
    expect(item('Two')!.opacity).toBe(1);
  });
});

describe('a menu', () => {
  function withMenu(attributes: AnyValues = {}) {
    const playing = played(
      page('Other', 1),
      button('Under', 'Main', [0, 0, 800, 600]),
      widget('Box', 'container', [100, 100, 200, 50]),
      widget('M', 'menu', [0, 0, 200, 50], { content: ['Hall', 'Room', 'Plate'], ...attributes }, { parent: 'Box' }),
      variable('M', 'selection', { wires: [wire('midi', { number: 1 })] }),
    );
    const placeOf = (name: string) => {
      const { x, y } = centreOf(
        playing.ops('M popup').flatMap((op) => (op.op === 'text' && op.text === name ? textBox(op) : []))[0]!,
      );
      return [100 + x, 100 + y] as const;
    };
    return { ...playing, placeOf, isOpen: () => playing.item('M popup') !== undefined };
  }

  it.each([
    [false, 'B0 01 02'],
    [true, 'B0 01 7F'],
  ])('pops up above everything and sends its choice, scaled: %s [LEM-20]', (scale, bytes) => {
    const { tap, tapAt, item, placeOf, isOpen, words, sent, value } = withMenu({ scale });
    tap('M');
    expect([words('M popup'), item('M popup')!.parent]).toEqual([['Hall', 'Room', 'Plate'], undefined]);
    tapAt(...placeOf('Plate'));
    expect([isOpen(), words('M'), value('Under'), sent().map((line) => line.slice(-8))]).toEqual([
      false,
      ['Plate'],
      0,
      [bytes],
    ]);
  });

  it('chooses in one drag [LEM-20]', () => {
    const { touch, tell, placeOf, value } = withMenu();
    touch('down', 'M', 0.5, 0.5);
    const [x, y] = placeOf('Room');
    for (const phase of ['move', 'up'] as const) tell({ type: 'touch', phase, finger: 0, x, y });
    expect(value('M', 'selection')).toBe(1);
  });

  it('closes for a touch beside it, a change of page or a lost screen, while other screens play on [LEM-20]', () => {
    const { tap, tapAt, tell, isOpen, value } = withMenu();
    tap('M');
    tapAt(700, 500, 'tablet');
    expect([isOpen(), value('Under')]).toEqual([true, 1]);
    tapAt(700, 500);
    expect([isOpen(), value('Under')]).toEqual([false, 1]);
    tapAt(150, 120, 'tablet');
    tell({ type: 'leave' }, 'tablet');
    expect(isOpen()).toBe(false);
    tap('M');
    tell({ type: 'page', page: 'Other' });
    expect(isOpen()).toBe(false);
  });

  it('fits 32 items on the page [LEM-20]', () => {
    const { tap, tapAt, words, placeOf, value, surface } = withMenu({ content: range(40).map(String) });
    tap('M');
    const popup = surface.objects.get('M')!.passing.popup as Popup;
    expect([words('M popup').length, encloses(box(-100, -100, 700, 500), popup.box)]).toEqual([32, true]);
    tapAt(...placeOf('31'));
    expect(value('M', 'selection')).toBe(31);
  });
});

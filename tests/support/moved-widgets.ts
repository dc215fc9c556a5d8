import { defined } from './surface-code';
import { looksOf } from './surface-looks';
import { playSurface, variable, widget, wire } from './surfaces';
import type { AnyValues } from '../../src/lib/base/fields';
import { range } from '../../src/lib/base/numbers';
import type { DocRecord } from '../../src/lib/base/records';
import { boundsOf } from '../../src/lib/canvas/path';
import { tonesOf } from '../../src/lib/surfaces/kit/tones';
import { THEMES } from '../../src/lib/surfaces/theme';
import { itemsOf } from '../../src/lib/surfaces/values';

/** The object is called A, and is 400 wide and 200 high. Places are from its bottom left. */
export function played(kind: string, attributes: AnyValues = {}, ...more: DocRecord[]) {
  const playing = playSurface(widget('A', kind, [0, 0, 400, 200], attributes), ...more);
  const object = playing.surface.objects.get('A')!;
  // Drawing each frame would be most of these tests' time.
  let drawn: ReturnType<typeof looksOf> | undefined;
  const looks = () => (drawn ??= looksOf(playing));
  const finger =
    (phase: 'down' | 'move' | 'up') =>
    (x = 0.5, y = 0.5, id = 0) =>
      playing.touch(phase, 'A', x, y, id);
  const items = (name = 'x') => itemsOf(object.get(name)).map((item) => Number(Number(item).toFixed(4)) + 0);
  const painted = (tone: 'bright' | 'half') =>
    looks()
      .ops('A')
      .flatMap((op) =>
        op.op === 'path' && op.fill === tonesOf(THEMES.dark, object.color)[tone] ? boundsOf(op.path)! : [],
      );
  const x = () => items()[0]!;
  const trace = (count: number, read = x) => range(count).map(() => (playing.frames(1), read()));
  return {
    ...playing,
    words: (id: string) => looks().words(id),
    fills: (id: string) => looks().fills(id),
    access: (id: string) => looks().access(id),
    object,
    items,
    x,
    trace,
    painted,
    down: finger('down'),
    move: finger('move'),
    up: finger('up'),
  };
}
export const given = (values: Record<string, number | string>) =>
  Object.entries(values).map(([name, value]) => defined('A', name, String(value)));
export const saved = (name: string, ...value: number[]) => variable('A', name, { value });
export const osc = (name = 'x', values: AnyValues = {}) => variable('A', name, { wires: [wire('osc', values)] });

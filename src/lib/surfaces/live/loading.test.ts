import { describe, expect, it } from 'vitest';
import { defined, script } from '../../../../tests/support/surface-code';
import { playSurface, surfaceRecords, variable, widget, wire } from '../../../../tests/support/surfaces';
import { range } from '../../base/numbers';
import { OWN_SCREEN } from '../../engine/performer';
import { languageOf } from '../language/language';
import { surfacePerformer } from './performer';
import type { LiveSurface } from './surface';

const COUNT = 20;
const records = surfaceRecords(
  ...range(COUNT).flatMap((at) => [
    widget(`F${at}`, 'fader', [0, 0, 10, 10]),
    defined(`F${at}`, 'sum', at < COUNT - 1 ? `F${at + 1}.sum + 1` : '1'),
    script(`F${at}`, 'greet', "oscout(0, '/sum', sum);", { runs: 'load', enabled: at === 0 }),
  ]),
);
const changes = { put: records, removed: [] };

describe('a surface that loads', () => {
  it('does so in small steps, between which the others play, and comes out as in one piece', () => {
    const { replay, tap, sent } = playSurface(
      widget('A', 'customButton', [0, 0, 100, 100]),
      variable('A', 'x', { wires: [wire('osc')] }),
    );
    const { engine } = replay;
    const steps = Array.from(engine.load('big', changes, surfacePerformer), () => tap('A')).length;
    expect([steps > 4 * COUNT, sent().length]).toEqual([true, steps]);
    for (const id of ['big', 'whole']) engine.update(id, changes, {}, surfacePerformer);
    const [big, whole] = ['big', 'whole'].map((id) => engine.projects.get(id)!.performer as LiveSurface);
    const outcomeOf = (surface: LiveSurface) => [
      surface.part(languageOf).machine.units.compilations,
      [...surface.objects.values()].map(({ state }) => state),
    ];
    expect(outcomeOf(big!)).toEqual(outcomeOf(whole!));
    expect(sent()).toEqual(range(2).map(() => `osc 127.0.0.1:9000 /sum f ${COUNT}`));
  });

  it('tells its screens when it begins to play, and not before', () => {
    const { replay, news } = playSurface();
    const isTold = (): boolean => news.splice(0).some(({ type }) => type === 'started');
    expect(isTold()).toBe(true);
    replay.engine.update('late', changes, { ready: false }, surfacePerformer);
    replay.engine.hear('late', OWN_SCREEN, { type: 'join', wantsRecords: false });
    expect(isTold()).toBe(false);
    replay.engine.update('late', undefined, { ready: true });
    expect(isTold()).toBe(true);
  });
});

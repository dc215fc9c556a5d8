import { describe, expect, it } from 'vitest';
import { page, playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import { estimateWidth } from '../../canvas/text-layout';
import { SurfaceDrawing } from '../screen/drawing';

const fader = (name: string, left: number, attributes = {}, given = {}) => [
  widget(name, 'fader', [left, 0, 100, 400], attributes, given),
  variable(name, 'z', { wires: [wire('osc')] }),
];
const touched = (name: string, value: number) => `osc 127.0.0.1:9000 /${name}/z f ${value}`;

describe('a running surface', () => {
  it('takes a resting finger off an object that does not capture when its page goes [LEM-7]', () => {
    const { touch, tell, sent } = playSurface(...fader('A', 0, { capture: false }), ...fader('B', 100), page('Two', 1));
    ['A', 'B'].forEach((name, finger) => touch('down', name, 0.5, 0.5, finger));
    sent();
    tell({ type: 'page', page: 'Two' });
    expect(sent()).toEqual([touched('A', 0)]);
  });

  it('sends a touch when it arrives, and keeps no frames going at rest', () => {
    const { touch, sent, frames, replay } = playSurface(...fader('A', 0));
    touch('down', 'A', 0.5, 0.5);
    expect(sent()).toEqual([touched('A', 1)]);
    touch('up', 'A', 0.5, 0.5);
    frames(600);
    expect([sent(), replay.engine.runtime.scheduler.size]).toEqual([[touched('A', 0)], 0]);
  });

  it('keeps a captured finger outside the object and across a change of page [LEM-7]', () => {
    const { touch, sent, tell } = playSurface(...fader('A', 0), ...fader('B', 100), page('Other', 1));
    touch('down', 'A', 0.5, 0.5);
    touch('move', 'B', 0.5, 0.5);
    tell({ type: 'page', page: 'Other' });
    touch('move', 'B', 0.6, 0.5);
    expect(sent()).toEqual([touched('A', 1)]);
  });

  it('gives a finger that slides in only to an object that does not capture [LEM-7]', () => {
    const { touch, sent } = playSurface(
      ...fader('A', 0, { capture: false }),
      ...fader('B', 100),
      ...fader('C', 200, { capture: false }),
    );
    touch('down', 'A', 0.5, 0.5);
    for (const name of 'BC') touch('move', name, 0.5, 0.5);
    expect(sent()).toEqual([touched('A', 1), touched('A', 0), touched('C', 1)]);
  });

  it('lets go for a screen that leaves, and for an object that is deleted', () => {
    const { touch, sent, tell, edit } = playSurface(...fader('A', 0), ...fader('B', 100));
    touch('down', 'A', 0.5, 0.5, 0, 'tablet');
    touch('down', 'B', 0.5, 0.5);
    sent();
    tell({ type: 'leave' }, 'tablet');
    expect(sent()).toEqual([touched('A', 0)]);
    edit([], ['B', 'B.z']);
    expect(sent()).toHaveLength(1);
  });

  it('draws again only the objects that have changed', () => {
    const { touch, mirror, frames } = playSurface(...fader('A', 0), ...fader('B', 100));
    const drawing = new SurfaceDrawing(mirror, estimateWidth);
    drawing.page.value = 'Main';
    const drawn = new Set<string>();
    drawing.scene.onChange(({ put = [] }) => put.forEach(({ id }) => drawn.add(id)));
    touch('down', 'B', 0.5, 0.5);
    frames(1);
    expect([...drawn]).toEqual(['B']);
  });

  it('ignores input that is not what it says', () => {
    const { replay, notices, value } = playSurface(...fader('A', 0));
    for (const input of [
      null,
      { type: 'toString' },
      { type: 'set', object: 'A', variable: 'x', value: ['1'] },
      { type: 'touch', phase: 'down' },
    ])
      replay.engine.hear(replay.projectId, 'tablet', input);
    expect([notices, value('A')]).toEqual([[], 0]);
  });
});

import { describe, expect, it } from 'vitest';
import { playSurface, variable, widget, wire } from '../../../../tests/support/surfaces';
import { type Learned, startLearning } from '../../engine/learn';
import { recordsOf } from '../../engine/testing/rig';

/** A surface with the fader Vol, beside a mappings document with one row. */
function beside(source: string, targets: object[], glue: object[] = []) {
  const rig = playSurface(widget('Vol', 'fader', [0, 0, 100, 400]), variable('Vol', 'x', { wires: [wire('osc')] }));
  const row = { type: 'mapping', id: 'row', source: { kind: 'osc', address: source }, glue, targets };
  rig.replay.engine.update('doc', { put: recordsOf([row]), removed: [] });
  return rig;
}

describe('a surface beside mappings', () => {
  it('is a source, and follows the target without sending it back [MAP-13]', () => {
    const target = { kind: 'cc', controller: 7, ports: ['synth'] };
    const { tap, sent, pass, replay, value } = beside('/surface/Vol/x', [target], [{ kind: 'feedback' }]);
    tap('Vol', 0.5, 1);
    pass(1000);
    expect(sent().filter((line) => !line.startsWith('osc app'))).toEqual([
      'osc 127.0.0.1:9000 /Vol/x f 1',
      'midi synth B0 07 7F',
    ]);
    const synth = { id: 'synth', name: 'synth', aliases: ['synth'], general: true };
    replay.engine.inject('doc', { kind: 'midi', bytes: Uint8Array.of(0xb0, 7, 0) }, synth);
    expect([value('Vol'), sent()]).toEqual([0, ['osc app /surface/Vol/x f 0', 'osc 127.0.0.1:9000 /Vol/x f 0']]);
  });

  it('is picked by Learn when it is played, and not when it receives [MAP-13]', () => {
    const { tap, replay, feed } = beside('/other', []);
    const learned: Learned[] = [];
    startLearning(replay.engine, 'doc', (each) => learned.push(each));
    feed('osc * /Vol/z f 1', 'osc * /Vol/z f 0', 'osc * /Vol/x f 1');
    expect(learned).toEqual([]);
    tap('Vol');
    expect(learned.map(({ source }) => source.address)).toEqual(['/surface/Vol/x']);
  });

  it('ends the note that it holds through a mapping when it closes [MAP-13]', () => {
    const { tap, replay, sent } = beside('/surface/Vol/x', [{ kind: 'note', ports: ['synth'] }]);
    tap('Vol', 0.5, 1);
    expect(sent().at(-1)).toMatch(/^midi synth 90/);
    replay.engine.close(replay.projectId);
    expect(sent()).toEqual([expect.stringMatching(/^midi synth 80/)]);
  });
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pages, stroke, testNotebook } from '../../../tests/support/notebook-editing';
import { typeset } from '../../../tests/support/typesetting';
import { createRecord } from '../base/record-kinds';
import { FILE_ADDRESSES } from '../engine/addresses';
import { notebookCommands } from './commands';
import { textRecord } from './records';
import { TOOLS } from './tools';

/** They leave the notebook, or need a microphone, a loudspeaker or a clock. */
const OUTSIDE = /^(new|close|recent|record|replay.*|audio-.*|tool-play|tool-image|tool-pdf-.*|find.*)$/;
/** They change nothing in it, and are so many that they would crowd out those that do. */
const IDLE = /^(bar|tools-at|options-at|option|guide|scroll|zoom|turn-view|tool)-/;

const NAMES = notebookCommands
  .filter(({ address }) => !FILE_ADDRESSES.has(address))
  .map(({ address }) => address.replace('/notebook/', ''))
  .filter((name) => !OUTSIDE.test(name) && !IDLE.test(name));
const TOOL_NAMES = TOOLS.map(({ kind }) => `tool-${kind}`).filter((name) => !OUTSIDE.test(name));

const point = fc.tuple(fc.integer({ min: 20, max: 300 }), fc.integer({ min: 20, max: 300 }));
const step = fc.oneof(
  { weight: 8, arbitrary: fc.record({ name: fc.constantFrom(...NAMES), selects: fc.boolean() }) },
  {
    weight: 5,
    arbitrary: fc.record({
      name: fc.constantFrom(...TOOL_NAMES),
      points: fc.array(point, { minLength: 1, maxLength: 4 }),
    }),
  },
  { weight: 1, arbitrary: fc.record({ name: fc.constant('edit-formula'), source: fc.constantFrom('a', 'b^2') }) },
);

it('names every change, and undoes and redoes any run of commands and gestures [XPP-5]', async () => {
  const words = createRecord(textRecord, 't', { layer: 'A 1', text: 'words', matrix: [1, 0, 0, 1, 90, 90] });
  const records = [...pages('AB'), stroke('s', [30, 150, 290, 160]), words];
  const actions = new Set<string>();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 60, maxLength: 60 }), async (steps) => {
      const { stored, contents, editor, run, drag, unavailable } = await testNotebook(records, { stage: { typeset } });
      const state = (all = stored.all()) => Object.fromEntries(all.map((record) => [record.id, record]));
      const first = state();
      for (const each of steps) {
        if ('selects' in each && each.selects) await run('select-all');
        if (!unavailable(each.name)) await run(each.name, ...('source' in each ? [each.source] : []));
        if ('points' in each) drag(each.points);
      }
      await run('tool-hand');
      editor.navigation.cancel();
      await stored.settled();

      const states = [state()];
      while (stored.history.value.canUndo) {
        expect(stored.history.value.undoes).toBeDefined();
        actions.add(stored.history.value.undoes!.en);
        stored.undo();
        await stored.settled();
        states.push(state());
      }
      expect(states.pop()).toEqual(first);
      for (const expected of states.reverse()) {
        expect(stored.history.value.redoes).toBeDefined();
        stored.redo();
        await stored.settled();
        expect(state()).toEqual(expected);
      }
      expect([stored.history.value.canRedo, state(contents.all())]).toEqual([false, state()]);
    }),
    { numRuns: 5, endOnFailure: true },
  );
  expect(actions.size).toBeGreaterThan(15);
}, 60_000);

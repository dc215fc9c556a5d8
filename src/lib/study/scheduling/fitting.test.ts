import { default_w, FSRSAlgorithm } from 'ts-fsrs';
import { expect, it } from 'vitest';
import { FORGETFUL, numberedCards, numberedLessons, studied } from '../../../../tests/support/learners';
import { testDeck, testStudy, wordDeck } from '../../../../tests/support/study';
import { finishNow } from '../../base/slices';
import { parametersOf, scheduleRecord } from '../records/options';
import { fit, lossOf } from './fitting';
import { logOf } from './fitting-log';
import { fittingOf } from './fitting-run';

function forgetfulDeck(cards: number, truth = FORGETFUL) {
  const { workspace, clock } = testStudy();
  return testDeck(
    wordDeck(numberedLessons([cards])),
    ...studied(workspace.profile, numberedCards(cards), clock.time, 120, truth),
  );
}

it('predicts as the scheduler does [STU-3]', () => {
  const [grades, days] = [
    [1, 3, 2, 4, 1, 1, 3, 3],
    [0, 0, 1, 4, 30, 30, 30, 33],
  ];
  const mind = new FSRSAlgorithm({ w: FORGETFUL });
  let [memory, loss] = [{ difficulty: 0, stability: 0 }, 0];
  for (const [at, grade] of grades.entries()) {
    const waited = days[at]! - (days[at - 1] ?? 0);
    if (waited > 0) loss -= Math.log(Math.abs(Number(grade === 1) - mind.forgetting_curve(waited, memory.stability)));
    memory = mind.next_state(memory, waited, grade);
  }
  const log = { starts: Uint32Array.of(0, 8), grades: Uint8Array.from(grades), days: Int32Array.from(days) };
  expect(lossOf(FORGETFUL, log, [0], -Infinity, Infinity)).toBeCloseTo(loss, 5);
});

it('adopts parameters only while they predict later reviews better [STU-3]', async () => {
  const { run, deck, open } = await forgetfulDeck(90);
  await run('fit');
  const { parameters } = deck.scheduler.options;
  expect(fittingOf(open).outcome.value!.en).toMatch(/^New parameters adopted/);
  const [, hard, good] = parametersOf(parameters)!;
  expect([good! < 1, hard! <= good!]).toEqual([true, true]);
  await run('fit');
  expect(fittingOf(open).outcome.value!.en).toMatch(/^The parameters stay/);
  deck.stored.undo();
  expect(deck.options(scheduleRecord).parameters).toBe('');
}, 20_000);

it('finds the first stability of a strong memory, and gives Easy no less though it was never pressed [STU-3]', async () => {
  const { deck } = await forgetfulDeck(300, default_w.with(2, 20));
  const { parameters } = fit({ log: finishNow(logOf(deck)), parameters: undefined, relearningSteps: 1 });
  const first = parameters!.slice(0, 4);
  expect(Math.abs(Math.log2(first[2]! / 20))).toBeLessThan(1);
  expect(first).toEqual(first.toSorted((a, b) => a - b));
}, 20_000);

it('changes nothing with too few answers, or when it is cancelled [STU-3]', async () => {
  const { run, deck, open } = await forgetfulDeck(3);
  const fitting = fittingOf(open);
  await run('fit');
  expect(fitting.outcome.value!.en).toMatch(/^Too few answers/);
  await fitting.run(async (job) => (fitting.cancel(), { ...fit(job), parameters: FORGETFUL }));
  expect([deck.scheduler.options.parameters, fitting.progress.value, fitting.outcome.value]).toEqual([
    '',
    undefined,
    undefined,
  ]);
});

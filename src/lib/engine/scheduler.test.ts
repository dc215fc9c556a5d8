import fc from 'fast-check';
import { expect, it } from 'vitest';
import { VirtualClock } from './clock';
import { Scheduler } from './scheduler';

it('runs tasks in order of time, then of adding, and never a cancelled one', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(20), fc.boolean()), { size: 'medium' }), (plan) => {
      const clock = new VirtualClock();
      const scheduler = new Scheduler(clock);
      const ran: number[][] = [];
      const tasks = plan.map(([time], index) => scheduler.at(time, () => ran.push([clock.now(), index])));
      plan.forEach(([, cancelled], index) => cancelled && tasks[index]!.cancel());
      clock.advanceTo(100);
      expect(ran).toEqual(
        plan.flatMap(([time, cancelled], index) => (cancelled ? [] : [[time, index]])).sort((a, b) => a[0]! - b[0]!),
      );
    }),
  );
});

it('repeats on its grid, ahead of time, and skips what a stall made it miss', () => {
  let now = 0;
  let ring = () => {};
  const scheduler = new Scheduler({ now: () => now, unixNow: () => now, setAlarm: (_, alarm) => (ring = alarm) });
  const times: number[] = [];
  scheduler.every(10, 10, (time) => times.push(time), 5);
  for (now of [4, 6, 17, 83, 85]) ring();
  expect(times).toEqual([10, 20, 30, 90]);
});

import { expect, it, vi } from 'vitest';
import { testStudy } from '../../../tests/support/study';
import { reminders } from '../../lib/study/reminders';
import { wakeForReminders } from './wake';

it('starts Study with the app only for those who want notifications [NAT-9]', () => {
  const [{ shell }, without, after] = [testStudy(), vi.fn(), vi.fn()];
  wakeForReminders(without, shell);
  expect(without).not.toHaveBeenCalled();
  shell.settings.set(reminders, true);
  wakeForReminders(after, shell);
  expect(after).toHaveBeenCalledOnce();
});

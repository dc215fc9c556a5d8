import type { Shell } from '../../lib/shell';
import { localValue } from '../../lib/store/settings';

/** That of `study/reminders.ts`, which is not part of the first screen. */
const reminders = localValue('study.reminders', false);

/** Calls `start` once the user wants to hear of due reviews, which must not wait for a visit to Study. */
export function wakeForReminders(start: () => void, { settings }: Pick<Shell, 'settings'>): void {
  settings.follow([reminders], () => settings.get(reminders) && start());
}

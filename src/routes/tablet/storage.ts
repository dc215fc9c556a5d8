import { mismatch } from '../../lib/base/validate';
import { Desk, DESK_FIELDS, PREFERENCES } from '../../lib/surfaces/screen/desk';

/** Safari refuses storage when cookies are blocked. The pairing then lasts as long as the page. */
export function withStorage<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

/** A tablet that reloads in mid-show stays dim and locked. */
export function storedDesk(): Desk {
  const desk = new Desk();
  const read = (name: string): number => Number(withStorage((storage) => storage.getItem(`tactus.${name}`)) ?? NaN);
  const write =
    (name: string) =>
    (value: number | boolean): void =>
      withStorage((storage) => storage.setItem(`tactus.${name}`, String(Number(value))));
  for (const name of PREFERENCES) {
    if (!mismatch(DESK_FIELDS[name], read(name))) desk[name].value = read(name);
    desk[name].watch(write(name));
  }
  desk.isLocked.value = read('locked') === 1;
  desk.isLocked.watch(write('locked'));
  return desk;
}

import { Cell } from '../base/cell';
import type { Field } from '../base/fields';
import { isObject } from '../base/records';
import type { Text } from '../base/text';
import { mismatch } from '../base/validate';
import { type Database, storageFailure } from './database';
import type { Tabs } from './tabs';

/** A value that stays on this computer. With a `field` it is validated, and can be shown in Settings. */
export interface Setting<T> {
  readonly key: string;
  readonly default: T;
  readonly field?: Field;
  /** Stands in for a field's validation. */
  readonly fits?: Fits;
}

type Fits = (value: unknown) => boolean;
export type FieldSetting<T> = Setting<T> & { readonly field: Field };

export interface SettingGroup {
  readonly title: Text;
  readonly settings: readonly FieldSetting<unknown>[];
  /** The options of its fields that are picked from a list, by the list's name. */
  readonly lists?: (name: string) => readonly { readonly value: string; readonly label: string }[];
}

export function setting<F extends Field>(key: string, field: F): FieldSetting<F['default']> {
  return { key, default: field.default, field };
}

export function localValue<T>(key: string, initial: T): Setting<T> {
  return { key, default: initial };
}

/** A value with no field that can still be exported, imported and kept in a profile. */
export function portableValue<T>(key: string, initial: T, fits: Fits): Setting<T> {
  return { key, default: initial, fits };
}

export const isNames: Fits = (value) => Array.isArray(value) && value.every((name) => typeof name === 'string');
export const isTable =
  (fits: Fits): Fits =>
  (value) =>
    isObject(value) && Object.values(value).every(fits);

export function accepts({ field, fits }: Setting<unknown>, value: unknown): boolean {
  return value !== undefined && (field ? !mismatch(field, value) : (fits?.(value) ?? true));
}

/** `value`, or the default if it cannot be used. */
export function valueOr<T>(setting: Setting<T>, value: unknown): T {
  return accepts(setting, value) ? (value as T) : setting.default;
}

export class Settings {
  /** Why the latest change could not be stored. It still holds until the tab closes. */
  readonly failure = new Cell<Text | undefined>(undefined);
  readonly #values: Cell<ReadonlyMap<string, unknown>>;
  #writing = Promise.resolve();

  private constructor(
    private readonly database: Database,
    private readonly tabs: Tabs,
    values: ReadonlyMap<string, unknown>,
  ) {
    this.#values = new Cell(values);
    tabs.listen((message) => {
      if (message.type === 'local') this.#remember(message.key, message.value);
    });
  }

  static async load(database: Database, tabs: Tabs): Promise<Settings> {
    const { store } = database.transaction('local');
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return new Settings(database, tabs, new Map(keys.map((key, index) => [key, values[index]])));
  }

  get<T>(setting: Setting<T>): T {
    return valueOr(setting, this.#values.value.get(setting.key));
  }

  /** Undefined goes back to the default. */
  set<T>({ key }: Setting<T>, value: T | undefined): void {
    this.#remember(key, value);
    this.tabs.tell({ type: 'local', key, value });
    this.#writing = this.#store(key, value);
  }

  /** Resolves once all changes so far are stored, or have failed. Writes finish in the order in which they began. */
  settled(): Promise<void> {
    return this.#writing;
  }

  /** Calls `listener` now, and whenever one of the settings changes in any tab. */
  follow(settings: readonly Setting<unknown>[], listener: () => void): () => void {
    let seen = settings.map((each) => this.get(each));
    const stop = this.#values.watch(() => {
      const now = settings.map((each) => this.get(each));
      if (now.every((value, index) => value === seen[index])) return;
      seen = now;
      listener();
    });
    listener();
    return stop;
  }

  #remember(key: string, value: unknown): void {
    this.#values.value = new Map(this.#values.value).set(key, value);
  }

  async #store(key: string, value: unknown): Promise<void> {
    try {
      const transaction = this.database.transaction('local', 'readwrite');
      const request = value === undefined ? transaction.store.delete(key) : transaction.store.put(value, key);
      transaction.commit();
      await Promise.all([transaction.done, request]);
      this.failure.value = undefined;
    } catch (error) {
      this.failure.value = storageFailure(error);
    }
  }
}

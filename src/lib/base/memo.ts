import { apartFromViews } from './cell';

const MAX_REMEMBERED = 4096;

/** Gives equal keys one and the same result. It forgets everything when it has seen too many, so it never grows for good. */
export function memo<Key, Result>(make: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    if (results.has(key)) return results.get(key)!;
    if (results.size >= MAX_REMEMBERED) results.clear();
    const result = make(key);
    results.set(key, result);
    return result;
  };
}

/** For immutable keys. The result lives as long as its key does. */
export function memoWeak<Key extends object, Result>(make: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, make(key));
    return results.get(key)!;
  };
}

/** Lets features keep their own state on an owner that knows nothing of them. Each is made on first use. */
export function partsOf<Owner>(owner: Owner): <T>(make: (owner: Owner) => T) => T {
  const parts = new Map<(owner: Owner) => unknown, unknown>();
  return <T>(make: (owner: Owner) => T): T => {
    if (!parts.has(make)) apartFromViews(() => parts.set(make, make(owner)));
    return parts.get(make) as T;
  };
}

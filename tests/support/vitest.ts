import { test as base, type TestContext } from 'vitest';
import { lacking } from './machine';
import { Scratch } from './processes';

export const it = base.extend<{ scratch: Scratch }>({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
  async scratch({}, use) {
    const scratch = new Scratch();
    await use(scratch);
    await scratch.dispose();
  },
});

export function skipWithout(skip: TestContext['skip'], ...needs: string[]): void {
  const reason = lacking(...needs);
  skip(reason !== undefined, reason);
}

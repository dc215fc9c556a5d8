import fc from 'fast-check';
import { afterAll, vi } from 'vitest';

fc.configureGlobal({ seed: 20_261_218, numRuns: 300 });

// Files share a process, and none may meet the clock or the spies of another.
afterAll(() => void vi.useRealTimers().restoreAllMocks());

import type { Shell } from '../../lib/shell';
import { localValue } from '../../lib/store/settings';

/** That of `surfaces/tablets/sharing.ts`, which is not part of the first screen. */
const shared = localValue<object>('surfaces.shared', {});

/** Calls `start` once tablets have a surface, which must play without a visit to Surfaces. */
export function wakeForTablets(start: () => void, { settings }: Pick<Shell, 'settings'>): void {
  settings.follow([shared], () => Object.keys(settings.get(shared)).length > 0 && start());
}

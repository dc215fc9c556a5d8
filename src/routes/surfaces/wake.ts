import type { Shell } from '../../lib/shell';
import { localValue } from '../../lib/store/settings';

/** That of `surfaces/tablets/sharing.ts`, which is not part of the first screen. */
const shared = localValue<object>('surfaces.shared', {});

/** The id of the one that loads at startup. */
export const startupSurface = localValue('surfaces.startup', '');

/** Goes to the startup surface, and calls `start` once tablets have one, which must play without a visit to Surfaces. */
export function wakeForSurfaces(start: () => void, { settings, library, navigate }: Shell): void {
  const id = settings.get(startupSurface);
  if (location.hash.length <= '#/'.length && library.find(id)) navigate(`/surfaces/${id}`);
  settings.follow([shared], () => Object.keys(settings.get(shared)).length > 0 && start());
}

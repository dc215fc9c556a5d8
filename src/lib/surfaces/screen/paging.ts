import type { SurfaceObject } from '../records';
import type { Mirror } from './mirror';

/** Until the engine has answered, it is the first. */
export const shownPage = ({ page, tree }: Mirror): string => page.value || (tree.pages[0]?.id ?? '');

/** The page so many after the present one. It goes round at the ends. */
export function pageBeside(mirror: Mirror, by: number): SurfaceObject | undefined {
  const [{ pages }, shown] = [mirror.tree, shownPage(mirror)];
  return pages.at((pages.findIndex(({ id }) => id === shown) + by) % pages.length);
}

export function turnPage(mirror: Mirror, by: number): void {
  const page = pageBeside(mirror, by);
  if (page) mirror.send({ type: 'page', page: page.id });
}

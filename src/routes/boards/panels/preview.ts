import { drawingOf } from '../../../lib/boards/clips';
import type { Item } from '../../../lib/boards/records';
import { measureText } from '../../../lib/canvas/browser/measure';
import type { Previewed } from '../../../lib/ui/scene-preview';

/** These items, whatever the sizes at which they show. */
export function sceneOf(items: readonly Item[]): Previewed {
  const { scene } = drawingOf(
    items.map((item) => (item.parent ? item : { ...item, minSize: 0, maxSize: 0 })),
    measureText,
  );
  return { scene, box: scene.extent };
}

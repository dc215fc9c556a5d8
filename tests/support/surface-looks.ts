import type { DisplayList, PathOp, TextOp } from '../../src/lib/canvas/display-list';
import { estimateWidth } from '../../src/lib/canvas/text-layout';
import { SurfaceDrawing } from '../../src/lib/surfaces/screen/drawing';
import { kindOf } from '../../src/lib/surfaces/widgets';
import type { playSurface } from './surfaces';

export const flatOps = (list: DisplayList): (PathOp | TextOp)[] =>
  list.flatMap((op) => (op.op === 'group' ? flatOps(op.ops) : op.op === 'image' ? [] : op));

/** What a playing surface's screen shows, once the news that is due has come. */
export function looksOf({ mirror, frames }: ReturnType<typeof playSurface>) {
  const drawing = new SurfaceDrawing(mirror, estimateWidth);
  drawing.page.value = 'Main';
  const item = (id: string) => {
    frames(1);
    return drawing.scene.nodes.get(id)?.item;
  };
  const ops = (id: string) => flatOps(item(id)?.display ?? []);
  return {
    drawing,
    item,
    ops,
    words: (id: string) => ops(id).flatMap((op) => (op.op === 'text' ? op.text : [])),
    fills: (id: string) => ops(id).flatMap((op) => (op.op === 'path' && op.fill) || []),
    access(id: string) {
      frames(1);
      const object = mirror.tree.object(id)!;
      const members = () => mirror.tree.membersOf(id).map((each) => mirror.seen(each));
      return kindOf(object.widget).access!(mirror.seen(object), { members, device: drawing.device });
    },
  };
}

import { text } from '../../base/text';
import { box, inflate } from '../../canvas/geometry';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { cut, type Sweep, touches } from '../ink/cutting';
import { isStroke, type Stroke } from '../records';
import { lastActivity } from './writing';

const action = text('Erase', 'Radieren');

/** Rubs out strokes of the working layer, or the parts of them that it touches. `radius` is in points. */
export function erasing(editor: NotebookEditor, start: Pointer, radius: number, mode: 'standard' | 'strokes'): Gesture {
  const { notebook, contents } = editor;
  const { layer, inward } = editor.enter(start);
  /** For each piece, the ids of all that are left of its stroke, from its start. */
  const families = new Map<string, string[]>();
  let from = inward(start.scene);

  const rub = (stroke: Stroke, sweep: Sweep): void => {
    const pieces = mode === 'standard' ? cut(stroke, sweep) : touches(stroke, sweep) ? [] : undefined;
    if (!pieces) return;
    const family = families.get(stroke.id) ?? [stroke.id];
    family.splice(family.indexOf(stroke.id), 1, ...pieces.map(({ id }) => id));
    for (const { id } of pieces) families.set(id, family);
    notebook.amend((draft) => (pieces.length > 0 ? draft.putAll(pieces) : draft.remove(stroke.id)));
  };
  const sweepTo = ({ scene }: Pointer): void => {
    const sweep = { from, to: inward(scene), radius };
    const near = editor.objectsIn(layer, inflate(box(from.x, from.y, sweep.to.x, sweep.to.y), radius));
    for (const stroke of near.filter(isStroke)) rub(stroke, sweep);
    from = sweep.to;
  };
  /** Pieces take the room up to the next object, so that they stay at their height and replay in their order. */
  const putInOrder = (): void => {
    const split = [...new Set(families.values())].filter(({ length }) => length > 1);
    if (split.length === 0) return;
    const orders = [...new Set(contents.objectsOf(layer.id).map(({ order }) => order))];
    const above = new Map(orders.map((order, at) => [order, orders[at + 1] ?? Math.floor(order) + 1]));
    notebook.amend((draft) => {
      for (const family of split)
        for (const [at, piece] of family.flatMap((id) => contents.object(id) ?? []).entries())
          draft.put({ ...piece, order: piece.order + ((above.get(piece.order)! - piece.order) * at) / family.length });
    });
  };

  editor.select([]);
  sweepTo(start);
  return {
    move: (_, trail) => trail.forEach(sweepTo),
    release(last) {
      sweepTo(last);
      putInOrder();
      notebook.commit(action);
      editor.part(lastActivity).end = last.time;
    },
    cancel: () => notebook.preview(),
  };
}

import { text } from '../../base/text';
import { box, inflate } from '../../canvas/geometry';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import { cut, type Sweep, touches } from '../ink/cutting';
import { isStroke, type Stroke } from '../records';
import { lastActivity } from './writing';

const action = text('Erase', 'Radieren');
/** Less is an error of rounding. */
const LEAST_MS = 0.01;

const sumOf = (values: readonly number[]): number => values.reduce((sum, each) => sum + each, 0);
const timeOf = ({ times }: Stroke): number => sumOf(times);

/** Rubs out strokes of the working layer, or the parts of them that it touches. `radius` is in points. */
export function erasing(editor: NotebookEditor, start: Pointer, radius: number, mode: 'standard' | 'strokes'): Gesture {
  const { notebook, contents } = editor;
  const { layer, inward } = editor.enter(start);
  /** For each piece, the ids of all that are left of its stroke, from its start. */
  const families = new Map<string, string[]>();
  /** Each stroke as it was, by that list. */
  const originals = new Map<string[], Stroke>();
  let from = inward(start.scene);

  const rub = (stroke: Stroke, sweep: Sweep): void => {
    const pieces = mode === 'standard' ? cut(stroke, sweep) : touches(stroke, sweep) ? [] : undefined;
    if (!pieces) return;
    const family = families.get(stroke.id) ?? [stroke.id];
    if (!originals.has(family)) originals.set(family, stroke);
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
  /** The time of an erased end or stroke becomes a pause before the next, so that later ink keeps its moments. */
  const passOnTime = (): void => {
    const debts = [...originals]
      .map(([family, original]) => {
        const left = family.flatMap((id) => contents.object(id) ?? []).filter(isStroke);
        return { family, order: original.order, ms: timeOf(original) - sumOf(left.map(timeOf)) };
      })
      .filter(({ ms }) => ms > LEAST_MS)
      .sort((a, b) => b.order - a.order);
    if (debts.length === 0) return;
    notebook.amend((draft) => {
      for (const next of contents.objectsOf(layer.id)) {
        if (!isStroke(next) || next.times.length === 0) continue;
        let owed = 0;
        for (let debt; (debt = debts.at(-1)) && debt.order < next.order && !debt.family.includes(next.id);)
          owed += debts.pop()!.ms;
        if (owed > 0) draft.put({ ...next, times: next.times.with(0, next.times[0]! + owed) });
      }
    });
  };

  editor.select([]);
  sweepTo(start);
  return {
    move: (_, trail) => trail.forEach(sweepTo),
    release(last) {
      sweepTo(last);
      putInOrder();
      passOnTime();
      notebook.commit(action);
      editor.part(lastActivity).end = last.time;
    },
    cancel: () => notebook.preview(),
  };
}

import { failureOf, text } from '../../base/text';
import type { Point } from '../../canvas/geometry';
import type { Draft } from '../../store/draft';
import type { SurfaceObject } from '../records';
import { adding, boundsOf, destinationAt, doing, insertInto } from './actions';
import type { Clip } from './clips';
import type { SurfaceEditor } from './editor';
import { finish, markHolder, snapIn, tidy } from './gestures';
import { ORIGIN, shifted } from './places';

/** Something that is dragged onto the surface from a panel. Points are on the page. */
export interface Drop {
  /** Shows what dropping would do. Undefined when it has left. */
  over(at: Point | undefined): void;
  drop(at: Point): void;
}

/** `clip` has ids of its own. */
export function clipDrop(editor: SurfaceEditor, clip: Clip): Drop {
  const bounds = boundsOf(clip);
  const change = (draft: Draft, at: Point): string[] => {
    const { holder, offset = ORIGIN } = destinationAt(editor, clip, at);
    const extra = bounds ? snapIn(editor, holder, shifted(bounds, offset), new Set()) : ORIGIN;
    markHolder(editor, holder);
    return insertInto(editor, draft, clip, { holder, offset: { x: offset.x + extra.x, y: offset.y + extra.y } });
  };
  return {
    over: (at) => (at ? void failureOf(() => editor.preview((draft) => change(draft, at))) : tidy(editor)),
    drop: (at) => finish(editor, adding(clip), (draft) => change(draft, at)),
  };
}

/** It colours the object beneath it, or the whole selection if that is part of it. */
export function colorDrop(editor: SurfaceEditor, color: string): Drop {
  const targetsAt = (at: Point): SurfaceObject[] => {
    const object = editor.objectAt(at);
    const objects = !object ? [] : editor.selection.value.includes(object.id) ? editor.objects : [object];
    return objects.map((each) => editor.tree.object(each.original) ?? each);
  };
  const paint = (at: Point) => (draft: Draft) => targetsAt(at).forEach((each) => draft.update(each, { color }));
  return {
    over: (at) => editor.preview(at && paint(at)),
    drop: (at) => finish(editor, doing(text('Colour', 'färben'), targetsAt(at)), paint(at)),
  };
}

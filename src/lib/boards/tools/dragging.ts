import { distance } from '../../canvas/geometry';
import { SLOP } from '../../canvas/handles';
import type { Gesture, Pointer } from '../../canvas/tool';
import type { Draft } from '../../store/draft';
import type { BoardEditor } from '../editor';

export interface Drag {
  /** The whole change for a pointer here, from what is stored. */
  change(draft: Draft, pointer: Pointer): void;
  /** After it has been committed. */
  done?(): void;
  click?(): void;
}

/** Shows a change while the pointer moves, and commits it on release as one step of undo. */
export function dragging({ board, view }: BoardEditor, start: Pointer, { change, done, click }: Drag): Gesture {
  let isDragging = false;
  const end = (): void => {
    view.lifted.value = new Set();
    view.decorate('guides', undefined);
  };
  return {
    move(pointer) {
      isDragging ||= distance(view.toScreen(start.scene), pointer.screen) > SLOP[start.type];
      if (!isDragging) return;
      board.preview((draft) => {
        change(draft, pointer);
        const ids = draft.changes.put.map(({ id }) => id);
        const followers = board.drawing.followers.filter(
          ({ shape }) => ids.includes(String(shape.from)) || ids.includes(String(shape.to)),
        );
        if (ids.some((id) => !view.lifted.value.has(id)))
          view.lifted.value = new Set([...ids, ...followers.map(({ id }) => id)]);
      });
    },
    release() {
      board.commit();
      end();
      (isDragging ? done : click)?.();
    },
    cancel() {
      board.preview();
      end();
    },
  };
}

import { contains } from '../../canvas/geometry';
import { cursorOf, type Frame, type Handle, nearest } from '../../canvas/handles';
import { BUTTON, type Gesture, type Pointer, type Tool } from '../../canvas/tool';
import { cellBox } from '../kit/grid';
import type { SurfaceObject } from '../records';
import { withGroups } from './actions';
import type { SurfaceEditor } from './editor';
import { banding, moving, resizing } from './gestures';
import { decorate, frameOf, handlesRound } from './overlay';
import { boxOf, hullOf, isOpenHolder, isTab, roomOf } from './places';

/** The tab whose place in a container's bar is at the pointer. */
function tabAt({ tree }: SurfaceEditor, container: SurfaceObject, { scene }: Pointer): SurfaceObject | undefined {
  if (!isOpenHolder(container) || contains(roomOf(tree, container), scene)) return undefined;
  const tabs = tree.membersOf(container.id).filter(isTab);
  const isUpright = ['left', 'right'].includes(String(container.widget.tabbarSide));
  const cells = isUpright ? { column: 1, row: tabs.length } : { column: tabs.length, row: 1 };
  return tabs.find((_, at) => contains(cellBox(cells, boxOf(tree, container), at), scene));
}

function selectTool(editor: SurfaceEditor): Tool {
  const handleAt = ({ screen, type }: Pointer): { handle: Handle; frame: Frame } | undefined => {
    const hull = hullOf(editor.objects.map((each) => boxOf(editor.tree, each)));
    const frame = hull && frameOf(editor, hull);
    const handle = frame && nearest(handlesRound(frame), screen, type);
    return handle && { handle, frame };
  };
  return {
    hover(pointer) {
      const grip = pointer && handleAt(pointer);
      return grip ? cursorOf(grip.handle, grip.frame) : pointer && editor.objectAt(pointer.scene) ? 'move' : undefined;
    },
    press(pointer) {
      const [before, object] = [editor.selection.value, editor.objectAt(pointer.scene)];
      const adds = pointer.shift || editor.isAdding.value;
      const isChosen = object !== undefined && before.includes(object.id);
      const ids = !object ? [] : pointer.presses === 2 ? [object.id] : withGroups(editor, [object]);
      if (pointer.button !== BUTTON.main) {
        if (!isChosen) editor.select(ids);
        return {};
      }
      const grip = handleAt(pointer);
      if (grip) return resizing(editor, pointer, grip.frame.box, grip.handle.side!);
      if (!object || (pointer.command && !isChosen)) return banding(editor, pointer, adds);
      if (!isChosen) editor.select(adds ? [...before, ...ids] : ids);
      return moving(editor, pointer, () => {
        const tab = tabAt(editor, object, pointer);
        if (tab) editor.showTab(tab);
        if (adds && isChosen) editor.select(before.filter((id) => !ids.includes(id)));
        else if (!adds) editor.select(ids);
      });
    },
  };
}

/** The mouse is a finger, and so are two fingers. */
function playTool({ host: { mirror } }: SurfaceEditor): Tool {
  const touching = (finger: number, { scene }: Pointer): Gesture => {
    const lift = (): void => mirror.send({ type: 'touch', phase: 'up', finger, ...scene });
    mirror.send({ type: 'touch', phase: 'down', finger, ...scene });
    return {
      move: (pointer) => mirror.send({ type: 'touch', phase: 'move', finger, ...(scene = pointer.scene) }),
      release: lift,
      cancel: lift,
      join: (second) => touching(finger + 1, second),
    };
  };
  return {
    hover: () => 'pointer',
    press: (pointer) => (pointer.button === BUTTON.main ? touching(0, pointer) : undefined),
  };
}

/** Gives an editor its tools and handles. */
export function equip(editor: SurfaceEditor): SurfaceEditor {
  const { navigation, isTrying, view, selection, shown } = editor;
  const [select, play] = [selectTool(editor), playTool(editor)];
  navigation.tool.value = select;
  isTrying.watch((plays) => (navigation.tool.value = plays ? play : select));
  for (const cell of [isTrying, view.camera, view.size, selection, shown.tree.revision])
    cell.watch(() => decorate(editor));
  decorate(editor);
  return editor;
}

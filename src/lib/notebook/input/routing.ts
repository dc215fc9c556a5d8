import { clamp } from '../../base/numbers';
import type { RawPointer } from '../../canvas/navigation';
import { BUTTON, type Gesture, type Pointer, type Tool } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import type { ToolKind } from '../toolbox';
import { firstAnswer, inputHooks } from './hooks';
import { isPenOnly, penSeen } from './pen-only';
import { PenSource } from './pen-source';
import {
  drawsPastEdge,
  GESTURES,
  handTime,
  ignoresHand,
  mergesButtons,
  pinchZooms,
  POINTER_CLASSES,
  skippedEvents,
  touchDrawing,
  touchScrolls,
} from './settings';
import { BUTTON_STYLES, BUTTON_TOOLS, type ButtonName } from './tool-settings';

/** In ms. What a touch drew this shortly before the pen came was the hand that holds it. */
const PALM_LEAD = 600;

function buttonOf({ type, button }: Pointer): ButtonName | undefined {
  if (button === BUTTON.eraser) return 'eraser';
  if (button === BUTTON.right) return type === 'pen' ? 'barrel' : 'right';
  if (button === BUTTON.middle) return type === 'pen' ? 'secondBarrel' : 'middle';
  return type === 'touch' ? 'finger' : undefined;
}

const draws = ({ ink, usesNib }: ToolKind): boolean => ink !== undefined || usesNib === true;

/** Hands each press to the tool that the settings give it. */
class Router {
  readonly #source: PenSource;
  /** Those that have been used since the tool in hand was taken. */
  readonly #used = new Set<Tool>();
  #isFingerAtWork = false;
  /** The latest edits, if fingers drew them. */
  #marks: { readonly edit: object; readonly time: number }[] = [];

  constructor(private readonly editor: NotebookEditor) {
    const { toolbox, navigation, settings, workspace } = editor;
    const followPenOnly = (): void => {
      navigation.fingersPan = isPenOnly(workspace);
      if (navigation.fingersPan && this.#isFingerAtWork) navigation.cancel();
    };
    const followRules = (): void => {
      navigation.rules = {
        scrolls: settings.get(touchScrolls),
        zooms: settings.get(pinchZooms),
        handMs: settings.get(ignoresHand) ? settings.get(handTime) : undefined,
        skipped: settings.get(skippedEvents),
        mergesButtons: settings.get(mergesButtons),
        adapt: (raw) => this.#adapt(raw),
        onGesture(gesture) {
          const address = settings.get(GESTURES.get(gesture)!);
          if (address) void workspace.shell.commands.run(address);
        },
      };
    };
    this.#source = new PenSource(editor);
    this.#take(toolbox.tool.value);
    for (const stop of [
      toolbox.tool.watch((kind) => this.#take(kind)),
      workspace.part(penSeen).watch(followPenOnly),
      settings.follow([touchDrawing], followPenOnly),
      settings.follow([touchScrolls, pinchZooms, ignoresHand, handTime, skippedEvents, mergesButtons], followRules),
    ])
      editor.onClose(stop);
  }

  #take(kind: ToolKind): void {
    const { editor } = this;
    const tool = editor.toolOf(kind);
    editor.navigation.tool.value = {
      takesMiddle: true,
      claim: (pointer) => firstAnswer(editor.part(inputHooks).claims, pointer) ?? tool.claim?.(pointer),
      press: (pointer) => this.#styled(pointer, () => this.#press(kind, pointer)),
      hover: (pointer) => {
        if (pointer?.type === 'pen') this.#source.hover(pointer);
        const claimed = pointer && firstAnswer(editor.part(inputHooks).cursors, pointer);
        const own = tool.hover?.(claimed ? undefined : pointer);
        return claimed ?? own;
      },
      leave: () => {
        for (const each of this.#used.add(tool)) each.leave?.();
        this.#used.clear();
      },
    };
    if (!kind.keepsSelection) editor.select([]);
  }

  #adapt(raw: RawPointer): RawPointer | undefined {
    const as = this.editor.settings.get(POINTER_CLASSES[raw.type]);
    if (as === 'off') return undefined;
    if (as !== 'pen' && as !== 'eraser') return { ...raw, type: as, pressure: undefined, isTouching: undefined };
    this.editor.workspace.part(penSeen).value = true;
    this.#withdrawMarks(raw.time);
    return { ...raw, type: 'pen', button: as === 'eraser' && raw.button === BUTTON.main ? BUTTON.eraser : raw.button };
  }

  #withdrawMarks(now: number): void {
    const { notebook, settings } = this.editor;
    for (const { edit, time } of this.#marks.splice(0).reverse())
      if (now - time < PALM_LEAD && settings.get(ignoresHand)) notebook.stored.withdraw(edit);
  }

  /** Runs each step of a gesture with its button's colour and width, if that has its own. */
  #styled(start: Pointer, press: () => Gesture | undefined): Gesture | undefined {
    const { settings, toolbox } = this.editor;
    const button = buttonOf(start);
    const style = button && BUTTON_STYLES[button];
    if (!style || !settings.get(style.isOwn)) return press();
    const lending = <Result>(step: () => Result): Result => {
      toolbox.lent = { color: settings.get(style.color), size: settings.get(style.size) };
      try {
        return step();
      } finally {
        toolbox.lent = {};
      }
    };
    const gesture = lending(press);
    return (
      gesture && {
        ...gesture,
        move: (pointer, trail) => lending(() => gesture.move?.(pointer, trail)),
        release: (pointer) => lending(() => gesture.release?.(pointer)),
      }
    );
  }

  #press(inHand: ToolKind, given: Pointer): Gesture | undefined {
    const { editor } = this;
    const { toolbox, settings } = editor;
    const { stored } = editor.notebook;
    const button = buttonOf(given);
    const lent = button && toolbox.named(settings.get(BUTTON_TOOLS[button]));
    const kind = lent ?? inHand;
    const tool = editor.toolOf(kind);
    // Only the right mouse button and the middle one mean something of their own to a tool.
    const isMain = lent !== undefined || given.type === 'pen' || given.button === BUTTON.eraser;
    const confine = draws(kind) ? this.#confining(given) : (pointer: Pointer) => pointer;
    if (!confine || (!isMain && given.button === BUTTON.middle && !tool.takesMiddle)) return undefined;
    const adapt = (pointer: Pointer): Pointer => confine(isMain ? { ...pointer, button: BUTTON.main } : pointer);

    const start = adapt(given);
    const ink = draws(kind) && start.button === BUTTON.main && toolbox.inkOf(kind.ink ? kind : undefined);
    const gesture = (ink && firstAnswer(editor.part(inputHooks).guides, start, ink)) || tool.press(start);
    this.#used.add(tool);
    if (!gesture) return undefined;
    const source = given.type === 'pen' || draws(kind) ? this.#source : undefined;
    const end = (): void => {
      this.#isFingerAtWork = false;
      source?.up();
    };
    this.#isFingerAtWork = given.type === 'touch';
    source?.down(given);
    return {
      ...(gesture.join && { join: (pointer) => gesture.join!(pointer) }),
      move(pointer, trail) {
        gesture.move?.(adapt(pointer), trail.map(adapt));
        source?.move(pointer);
      },
      release: (pointer) => {
        const before = stored.lastEdit;
        end();
        gesture.release?.(adapt(pointer));
        if (given.type === 'touch' && stored.lastEdit !== before) {
          this.#marks = this.#marks.filter(({ time }) => pointer.time - time < PALM_LEAD);
          this.#marks.push({ edit: stored.lastEdit, time: pointer.time });
        }
      },
      cancel() {
        end();
        gesture.cancel?.();
      },
    };
  }

  /** Keeps a gesture on its page, if so set. Undefined for one that begins beside it. */
  #confining(start: Pointer): ((pointer: Pointer) => Pointer) | undefined {
    const { editor } = this;
    if (editor.settings.get(drawsPastEdge) || editor.contents.notebook.extent === 'unbounded') return (each) => each;
    const { minX, minY, maxX, maxY } = editor.drawing.boxes.value.get(editor.pageAt(start.scene).id)!;
    const confine = (pointer: Pointer): Pointer => {
      const scene = { x: clamp(pointer.scene.x, minX, maxX), y: clamp(pointer.scene.y, minY, maxY) };
      return { ...pointer, scene, screen: editor.view.toScreen(scene) };
    };
    const { x, y } = confine(start).scene;
    return x === start.scene.x && y === start.scene.y ? confine : undefined;
  }
}

export const routeInput = (editor: NotebookEditor): unknown => new Router(editor);

import type { Attachment } from 'svelte/attachments';
import { finishInSlices } from '../../../lib/base/slices';
import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
import { framing } from '../../../lib/canvas/camera';
import type { Size } from '../../../lib/canvas/geometry';
import { Contents, type ContentsListener } from '../../../lib/notebook/contents';
import { Drawing, paperId } from '../../../lib/notebook/drawing';
import type { NotebookEditor } from '../../../lib/notebook/editor';
import { touchedPages } from '../../../lib/notebook/pages/touched';
import { NOTEBOOK_ID, type Page } from '../../../lib/notebook/records';

/** In ms: how long a page rests before its preview follows, and how often a preview asks whether it may be drawn. */
const [REST_MS, WAIT_MS] = [500, 60];
/** It gives way to the view this often. */
const MAX_WAITS = 40;
/** In widths. Of a longer page, such as a roll, the top is shown. */
const LONGEST = 2;

export interface Subject {
  readonly page: string;
  /** The ids of its layers, and its own for the background. Without, all that is not hidden. */
  readonly parts?: readonly string[] | undefined;
}

let made = 0;

/** In pixels, as large as fits. */
export function previewSize({ width, height }: Size, room: Size): Size {
  const shown = Math.min(height, LONGEST * width);
  const scale = Math.min(room.width / width, room.height / shown);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(shown * scale)) };
}

async function paint(canvas: HTMLCanvasElement, drawing: Drawing, { page, parts }: Subject, size: Size): Promise<void> {
  await finishInSlices(drawing.fill(page));
  const place = drawing.boxes.value.get(page);
  if (!place) return;
  const shown = { ...place, maxY: Math.min(place.maxY, place.minY + LONGEST * (place.maxX - place.minX)) };
  const all = [page, ...drawing.contents.layersOf(page).map(({ id }) => id)];
  const without = all.filter((id) => parts && !parts.includes(id)).map((id) => (id === page ? paperId(id) : id));
  const picture = await rasteriser().snapshot(
    { scene: drawing.scene, size, camera: framing(shown, size, 1) },
    { ratio: devicePixelRatio, transparent: true, without },
  );
  Object.assign(canvas, { width: picture.width, height: picture.height }).getContext('2d')!.drawImage(picture, 0, 0);
  picture.close();
}

/** From a scene of its own, for what the notebook's scene does not show. */
async function paintApart(
  canvas: HTMLCanvasElement,
  editor: NotebookEditor,
  page: Page,
  subject: Subject,
  size: Size,
): Promise<void> {
  const { contents } = editor;
  const layers = contents.layersOf(page.id).filter(({ id }) => subject.parts?.includes(id));
  const records = [contents.notebook, page, ...layers, ...layers.flatMap(({ id }) => contents.objectsOf(id))];
  const drawing = new Drawing(`preview ${++made}`, new Contents(records), editor.drawing.measure);
  await paint(canvas, drawing, subject, size).finally(() => rasteriser().release(drawing.scene));
}

/** Draws the previews that are on screen one after the other, after the view has had its turn. */
export class Previews {
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(private readonly editor: NotebookEditor) {
    editor.onClose(() => (this.#isClosed = true));
  }

  /** Keeps a canvas showing a page, or parts of it. */
  of(subject: Subject, size: Size): Attachment<HTMLCanvasElement> {
    const { contents, drawing } = this.editor;
    const draw = (canvas: HTMLCanvasElement): Promise<void> | undefined => {
      const page = contents.page(subject.page);
      const needsHidden = subject.parts?.some((id) => drawing.hidden.value.has(id));
      return (
        page &&
        (needsHidden ? paintApart(canvas, this.editor, page, subject, size) : paint(canvas, drawing, subject, size))
      );
    };
    return (canvas) => {
      const job = this.#job(() => draw(canvas));
      const onChange: ContentsListener = (changes, before) => {
        const isWhole = changes.removed.includes(NOTEBOOK_ID) || changes.put.some(({ id }) => id === NOTEBOOK_ID);
        if (isWhole || touchedPages(contents, changes, before).has(subject.page)) job.after(REST_MS);
      };
      contents.listeners.add(onChange);
      const stop = drawing.hidden.watch(() => subject.parts ?? job.after(0));
      return () => {
        stop();
        contents.listeners.delete(onChange);
        job.end();
      };
    };
  }

  /** Shows a background that no page has yet. */
  ofPaper(page: Page, size: Size): Attachment<HTMLCanvasElement> {
    return (canvas) =>
      this.#job(() => paintApart(canvas, this.editor, page, { page: page.id, parts: [page.id] }, size)).end;
  }

  /** It is done once by itself, and again after each call of `after`. */
  #job(draw: () => Promise<void> | undefined): { after(ms: number): void; end: () => void } {
    const { view, navigation } = this.editor;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isEnded = false;
    const after = (ms: number, waits = 0): void => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (navigation.isBusy || (!view.isSettled.value && waits < MAX_WAITS)) return after(WAIT_MS, waits + 1);
        // A page whose preview fails stays blank here, and the view says what is wrong with it.
        this.#queue = this.#queue.then(() => (isEnded || this.#isClosed ? undefined : draw())).catch(() => undefined);
      }, ms);
    };
    after(WAIT_MS);
    const end = (): void => {
      isEnded = true;
      clearTimeout(timer);
    };
    return { after, end };
  }
}

export const previewsOf = (editor: NotebookEditor): Previews => new Previews(editor);

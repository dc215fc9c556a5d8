import { clamp } from '../../base/numbers';
import { distance } from '../../canvas/geometry';
import type { Pointer } from '../../canvas/tool';
import type { Audience } from '../../engine/engine';
import type { NotebookEditor } from '../editor';

/** In the order in which they are sent, so that a note that `down` starts can go by the others. */
const PARTS = ['page', 'x', 'y', 'pressure', 'down'] as const;
type Part = (typeof PARTS)[number];

/** In ms: how long the engine's word on who listens holds for a hovering pen, and how long a press is no tap. */
const [AUDIENCE_MS, TAP_MS] = [1000, 400];
/** In pixels. A shorter stroke does not choose an axis. */
const DELIBERATE = 30;
const UNMEASURED = 0.5;

const addressOf = (part: Part): string => `/notebook/pen/${part}`;

/**
 * Tells the bus of the pen: at most once a frame, only what has changed, and only what a mapping listens to. x and y run
 * from 0 to 1 across the page.
 */
export class PenSource {
  #audience: Audience = { heard: [], isLearning: false };
  #askedAt = -Infinity;
  #latest: Pointer | undefined;
  #press: { readonly start: Pointer; readonly pageId: string } | undefined;
  #pressure = 0;
  readonly #sent = new Map<Part, number>();
  #isDue = false;
  /** Resolves when the engine has answered the question of the latest press. */
  #asking: Promise<void> | undefined;

  constructor(private readonly editor: NotebookEditor) {}

  hover(pointer: Pointer): void {
    if (pointer.time - this.#askedAt > AUDIENCE_MS) void this.#ask(pointer.time);
    this.move(pointer);
  }

  down(pointer: Pointer): void {
    this.#press = { start: pointer, pageId: this.editor.page.id };
    [this.#latest, this.#pressure] = [pointer, pointer.pressure ?? UNMEASURED];
    this.#send();
    this.#asking = this.#ask(pointer.time);
  }

  move(pointer: Pointer): void {
    this.#latest = pointer;
    if (this.#press) this.#pressure = pointer.pressure ?? this.#pressure;
    if (this.#isDue || this.#audience.heard.length === 0) return;
    this.#isDue = true;
    this.editor.view.frames.request(() => {
      this.#isDue = false;
      this.#send();
    });
  }

  up(): void {
    const address = addressOf(this.#meant());
    [this.#press, this.#pressure] = [undefined, 0];
    this.#send();
    void this.#asking?.then(() => {
      const { control } = this.editor.workspace.shell.engine;
      if (this.#audience.isLearning) void control.offer({ address, types: 'f', args: [1] });
    });
  }

  /** What Learn is to take the press for. All parts change with any stroke, so its shape has to tell. */
  #meant(): Part {
    const [{ start, pageId }, end] = [this.#press!, this.#latest!];
    if (distance(start.screen, end.screen) < DELIBERATE) return end.time - start.time < TAP_MS ? 'down' : 'pressure';
    if (this.editor.pageAt(end.scene).id !== pageId) return 'page';
    return Math.abs(end.scene.x - start.scene.x) > Math.abs(end.scene.y - start.scene.y) ? 'x' : 'y';
  }

  async #ask(time: number): Promise<void> {
    this.#askedAt = time;
    const { control } = this.editor.workspace.shell.engine;
    // An engine that has not started has no answer, and no mappings either.
    this.#audience = (await control.audience(PARTS.map(addressOf))) ?? this.#audience;
    for (const part of PARTS) if (!this.#audience.heard.includes(addressOf(part))) this.#sent.delete(part);
    this.#send();
  }

  #send(): void {
    const { editor } = this;
    const { heard } = this.#audience;
    if (heard.length === 0 || !this.#latest) return;
    const { scene } = this.#latest;
    const page = editor.contents.page(this.#press?.pageId ?? '') ?? editor.pageAt(scene);
    const corner = editor.drawing.cornerOf(page.id);
    const values = {
      page: editor.contents.indexOf(page.id) + 1,
      x: clamp((scene.x - corner.x) / page.width, 0, 1),
      y: clamp((scene.y - corner.y) / page.height, 0, 1),
      pressure: this.#pressure,
      down: this.#press ? 1 : 0,
    };
    for (const part of PARTS) {
      const [address, value] = [addressOf(part), values[part]];
      if (!heard.includes(address) || this.#sent.get(part) === value) continue;
      this.#sent.set(part, value);
      void editor.workspace.shell.engine.control.announce({
        address,
        types: part === 'page' ? 'i' : 'f',
        args: [value],
      });
    }
  }
}

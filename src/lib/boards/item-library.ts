import { createPart } from '../base/fields';
import { createRecord } from '../base/record-kinds';
import { byOrder, newId, nextOrder } from '../base/records';
import { text } from '../base/text';
import { compose, type Point, scaling, translation } from '../canvas/geometry';
import { Collection } from '../store/collection';
import type { Library } from '../store/library';
import { bringPictures, type Clip, drawingOf, pasteClip } from './clips';
import { boardKind } from './document-kind';
import { isItem, matrixOf } from './drawing';
import type { BoardEditor } from './editor';
import { copiesOf, lifted } from './edits';
import { pictureRecord } from '../canvas/picture-record';
import { type Item, itemRecord, MAIN_LAYER } from './records';
import { groupShape } from './shapes/windows';

export const ITEM_LIBRARY_ID = 'item-library';
export const ITEM_LIBRARY_TITLE = text('Item library', 'Objektbibliothek');
/** Between entries, in pixels. */
const GAP = 80;

/** What the user keeps for use on any board. */
export class ItemLibrary extends Collection {
  constructor(library: Library) {
    super(library, ITEM_LIBRARY_ID, boardKind.kind);
  }

  /** The items that are in no group, newest first. */
  get entries(): Item[] {
    return this.#items.filter(({ parent }) => !parent).sort((a, b) => byOrder(b, a));
  }

  /** An entry with all its members. */
  clipOf(id: string): Clip {
    const members = new Map<string, Item[]>();
    for (const item of this.#items) if (!members.get(item.parent)?.push(item)) members.set(item.parent, [item]);
    const items = new Set(members.get('')?.filter((item) => item.id === id));
    for (const item of items) for (const member of members.get(item.id) ?? []) items.add(member);
    return { items: [...items], zoom: 1, from: ITEM_LIBRARY_ID };
  }

  /** Keeps the selection, as large as it is on screen. `title` is for the library itself, if this is its first entry. */
  async add({ board, selection, view }: BoardEditor, title: string): Promise<void> {
    const { zoom } = view.camera.value;
    const chosen = lifted(board, selection.items);
    const stored = await this.ensure(title);
    const pictures = await bringPictures(board.stored, stored, chosen);
    const holder = createRecord(itemRecord, newId(), { shape: createPart(groupShape) });
    const copies = copiesOf(chosen).map((item): Item => ({ ...item, layer: MAIN_LAYER, sticky: 'no' }));
    const isAlone = copies.filter(({ parent }) => !parent).length === 1;
    const [top, ...members] = isAlone
      ? copies
      : [holder, ...copies.map((item, order) => (item.parent ? item : { ...item, parent: holder.id, order }))];
    const { minX = 0, minY = 0 } = drawingOf(copies).scene.extent ?? {};
    const bottom = drawingOf(this.#items).scene.extent?.maxY ?? 0;
    const matrix = compose(translation(0, bottom + GAP), scaling(zoom), translation(-minX, -minY), matrixOf(top!));
    stored.edit((draft) =>
      draft.putAll([...pictures, { ...top!, matrix, order: nextOrder(this.entries) }, ...members]),
    );
  }

  async insert(editor: BoardEditor, id: string, at: Point): Promise<void> {
    const clip = this.clipOf(id);
    pasteClip(editor, clip, at, await bringPictures(this.stored.value, editor.board.stored, clip.items));
  }

  rename(entry: Item, name: string): void {
    this.stored.value?.edit((draft) => draft.update(entry, { name }));
  }

  /** Returns the function that brings it back. */
  remove(id: string): () => void {
    const stored = this.stored.value!;
    const gone = new Set(this.clipOf(id).items);
    const needed = new Set(this.#items.flatMap((item) => (gone.has(item) ? [] : item.shape.picture)));
    const records = [...gone, ...stored.all().filter(({ type, id }) => type === pictureRecord.kind && !needed.has(id))];
    stored.edit((draft) => records.forEach((record) => draft.remove(record.id)));
    return () => stored.edit((draft) => draft.putAll(records));
  }

  get #items(): Item[] {
    return this.stored.value?.all().filter(isItem) ?? [];
  }
}

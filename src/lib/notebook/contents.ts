import { Cell } from '../base/cell';
import { createRecord } from '../base/record-kinds';
import { byOrder, type Changes, type DocRecord } from '../base/records';
import {
  isLayer,
  isPage,
  isPageObject,
  type Layer,
  NOTEBOOK_ID,
  notebookRecord,
  type NotebookRecord,
  type Page,
  type PageObject,
} from './records';

const BLANK = createRecord(notebookRecord, NOTEBOOK_ID);

/** The records that name one holder, such as the objects of a layer. */
class Held<R extends DocRecord & { readonly order: number }> {
  readonly #all = new Map<string, R>();
  #sorted: readonly R[] | undefined;
  /** It never falls, so that a new record needs no walk over the others. */
  top = 0;

  get size(): number {
    return this.#all.size;
  }

  get sorted(): readonly R[] {
    return (this.#sorted ??= [...this.#all.values()].sort(byOrder));
  }

  set(record: R): void {
    this.#all.set(record.id, record);
    this.top = Math.max(this.top, Math.floor(record.order));
    this.#sorted = undefined;
  }

  delete(id: string): void {
    if (this.#all.delete(id)) this.#sorted = undefined;
  }
}

function heldBy<R extends DocRecord & { readonly order: number }>(all: Map<string, Held<R>>, id: string): Held<R> {
  return all.get(id) ?? all.set(id, new Held()).get(id)!;
}

/** Told of each change, with those records as they were. */
export type ContentsListener = (changes: Changes, before: ReadonlyMap<string, DocRecord>) => void;

/** A notebook's records as pages, layers and objects, each from the first or the bottom. It needs no store. */
export class Contents {
  readonly pages = new Cell<readonly Page[]>([]);
  /** Grows when a page, a layer or the notebook's own record changes. */
  readonly structure = new Cell(0);
  readonly listeners = new Set<ContentsListener>();
  readonly #records = new Map<string, DocRecord>();
  readonly #pages = new Held<Page>();
  readonly #layers = new Map<string, Held<Layer>>();
  readonly #objects = new Map<string, Held<PageObject>>();
  #places = new Map<string, number>();

  constructor(records: readonly DocRecord[] = []) {
    this.apply({ put: records, removed: [] });
  }

  get notebook(): NotebookRecord {
    void this.structure.value;
    const record = this.get(NOTEBOOK_ID);
    return record?.type === notebookRecord.kind ? (record as NotebookRecord) : BLANK;
  }

  get(id: string): DocRecord | undefined {
    return this.#records.get(id);
  }

  all(): DocRecord[] {
    return [...this.#records.values()];
  }

  page(id: string): Page | undefined {
    void this.structure.value;
    const record = this.get(id);
    return isPage(record) ? record : undefined;
  }

  layer(id: string): Layer | undefined {
    void this.structure.value;
    const record = this.get(id);
    return isLayer(record) ? record : undefined;
  }

  object(id: string): PageObject | undefined {
    const record = this.get(id);
    return isPageObject(record) ? record : undefined;
  }

  /** From 0, or −1. */
  indexOf(pageId: string): number {
    void this.structure.value;
    return this.#places.get(pageId) ?? -1;
  }

  layersOf(pageId: string): readonly Layer[] {
    void this.structure.value;
    return this.#layers.get(pageId)?.sorted ?? [];
  }

  objectsOf(layerId: string): readonly PageObject[] {
    return this.#objects.get(layerId)?.sorted ?? [];
  }

  objectsOn(pageId: string): PageObject[] {
    return this.layersOf(pageId).flatMap(({ id }) => this.objectsOf(id));
  }

  countOn(pageId: string): number {
    return this.layersOf(pageId).reduce((sum, { id }) => sum + (this.#objects.get(id)?.size ?? 0), 0);
  }

  pageOf({ layer }: Pick<PageObject, 'layer'>): Page | undefined {
    return this.page(this.layer(layer)?.page ?? '');
  }

  /** An order above all that the layer holds, or that has been asked for. */
  nextOrder(layerId: string): number {
    return ++heldBy(this.#objects, layerId).top;
  }

  apply(changes: Changes): void {
    const before = new Map<string, DocRecord>();
    let isStructural = false;
    const drop = (id: string): void => {
      const old = this.#records.get(id);
      if (!old) return;
      before.set(id, old);
      if (isPageObject(old)) return this.#objects.get(old.layer)?.delete(id);
      if (isLayer(old)) this.#layers.get(old.page)?.delete(id);
      this.#pages.delete(id);
      isStructural = true;
    };
    for (const id of changes.removed) {
      drop(id);
      this.#records.delete(id);
    }
    for (const record of changes.put) {
      drop(record.id);
      this.#records.set(record.id, record);
      if (isPageObject(record)) heldBy(this.#objects, record.layer).set(record);
      else if (isLayer(record)) heldBy(this.#layers, record.page).set(record);
      else if (isPage(record)) this.#pages.set(record);
      isStructural ||= !isPageObject(record);
    }
    const pages = this.#pages.sorted;
    if (pages !== this.pages.value) this.#places = new Map(pages.map(({ id }, at) => [id, at]));
    this.pages.value = pages;
    for (const listener of [...this.listeners]) listener(changes, before);
    if (isStructural) this.structure.value++;
  }
}

import { Cell } from '../base/cell';
import type { DocRecord } from '../base/records';
import { FORMAT_VERSION } from '../files/migrations';
import type { Library } from './library';
import type { StoredDocument } from './stored-document';

/** What the user keeps for use in any document of a kind. It is one itself, so it is stored, shared between tabs and saved like one. */
export class Collection {
  readonly stored = new Cell<StoredDocument | undefined>(undefined);

  constructor(
    private readonly library: Library,
    private readonly id: string,
    private readonly kind: string,
  ) {
    library.entries.watch(() => void this.load().catch(() => undefined));
  }

  async load(): Promise<void> {
    const stored = this.library.find(this.id) && (await this.library.open(this.id));
    if (stored !== this.stored.value) this.stored.value = stored;
  }

  /** Makes it with this title and these records, or fetches it from the trash. */
  protected async ensure(title: string, records: readonly DocRecord[] = []): Promise<StoredDocument> {
    const { library, id, kind } = this;
    const entry = library.entries.value.find((each) => each.id === id);
    if (!entry)
      await library.create({ formatVersion: FORMAT_VERSION, kind, title, records, extra: {}, blobs: new Map() }, id);
    else if (entry.trashed !== undefined) await library.setTrashed(id, false);
    await this.load();
    return this.stored.value!;
  }
}

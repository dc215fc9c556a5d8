import { Cell } from '../base/cell';
import { partsOf } from '../base/memo';
import { type Language, text } from '../base/text';
import type { Measure } from '../canvas/text-layout';
import type { Frames } from '../canvas/view';
import type { DocumentFile } from '../files/document';
import type { Shell } from '../shell';
import type { StoredDocument } from '../store/stored-document';
import { blankRecords, surfaceFile } from './document-kind';
import { FEATURES } from './features';
import { OpenSurface } from './open-surface';

/** What the workspace needs of the browser. */
export interface Stage {
  readonly frames: Frames;
  readonly measure: Measure;
  language(): Language;
}

const untitled = text('Untitled surface', 'Unbenannte Oberfläche');

/** The open surfaces. */
export class SurfacesWorkspace {
  readonly surfaces = new Cell<readonly OpenSurface[]>([]);
  readonly current = new Cell<OpenSurface | undefined>(undefined);
  /** By its name in the screen's list. */
  readonly dialog = new Cell<string | undefined>(undefined);
  /** A feature's own state, made on first use. */
  readonly part = partsOf<SurfacesWorkspace>(this);

  constructor(
    readonly shell: Shell,
    readonly stage: Stage,
  ) {
    const { library } = shell;
    library.entries.watch(() =>
      this.surfaces.value.filter(({ stored }) => !library.find(stored.id)).forEach((open) => this.close(open)),
    );
  }

  /** Starts a surface, and brings it to the front. */
  open(document: StoredDocument): OpenSurface {
    return (this.current.value =
      this.surfaces.value.find(({ stored }) => stored === document) ?? this.#start(document));
  }

  async create(
    file: DocumentFile = surfaceFile(untitled[this.stage.language()], blankRecords()),
  ): Promise<OpenSurface> {
    const open = this.open(await this.shell.library.create(file));
    this.shell.navigate(`/surfaces/${open.stored.id}`);
    return open;
  }

  /** Stops it. It stays in the library. */
  close(open: OpenSurface): void {
    this.surfaces.value = this.surfaces.value.filter((other) => other !== open);
    if (this.current.value === open) this.current.value = this.surfaces.value.at(-1);
    open.close();
  }

  #start(document: StoredDocument): OpenSurface {
    const open = new OpenSurface(document, this);
    if (open.tree.pages.length === 0) open.mode.value = 'edit';
    for (const feature of FEATURES) open.part(feature);
    this.surfaces.value = [...this.surfaces.value, open];
    return open;
  }
}

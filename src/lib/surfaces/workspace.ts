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
  /** To the system's clipboard, if the browser lets it. */
  copyText?(words: string): void;
}

const untitled = text('Untitled surface', 'Unbenannte Oberfläche');

/** The open surfaces. */
export class SurfacesWorkspace {
  readonly surfaces = new Cell<readonly OpenSurface[]>([]);
  readonly current = new Cell<OpenSurface | undefined>(undefined);
  /** Those that play on with no view, for tablets. */
  readonly backstage = new Cell<readonly OpenSurface[]>([]);
  /** By its name in the screen's list. */
  readonly dialog = new Cell<string | undefined>(undefined);
  /** A feature's own state, made on first use. */
  readonly part = partsOf<SurfacesWorkspace>(this);
  #kept: readonly StoredDocument[] = [];

  constructor(
    readonly shell: Shell,
    readonly stage: Stage,
  ) {
    const { library } = shell;
    library.entries.watch(() =>
      this.running.filter(({ stored }) => !library.find(stored.id)).forEach((open) => this.close(open)),
    );
  }

  get running(): OpenSurface[] {
    return [...this.surfaces.value, ...this.backstage.value];
  }

  /** Starts a surface, and brings it to the front. */
  open(document: StoredDocument): OpenSurface {
    const open = this.running.find(({ stored }) => stored === document) ?? this.#start(document);
    this.backstage.value = this.backstage.value.filter((other) => other !== open);
    if (!this.surfaces.value.includes(open)) this.surfaces.value = [...this.surfaces.value, open];
    return (this.current.value = open);
  }

  async create(
    file: DocumentFile = surfaceFile(untitled[this.stage.language()], blankRecords()),
  ): Promise<OpenSurface> {
    const open = this.open(await this.shell.library.create(file));
    this.shell.navigate(`/surfaces/${open.stored.id}`);
    return open;
  }

  /** Stops it, unless it is kept playing. It stays in the library. */
  close(open: OpenSurface): void {
    this.surfaces.value = this.surfaces.value.filter((other) => other !== open);
    if (this.current.value === open) this.current.value = this.surfaces.value.at(-1);
    const others = this.backstage.value.filter((other) => other !== open);
    const playsOn = this.#kept.includes(open.stored) && this.shell.library.find(open.stored.id) !== undefined;
    this.backstage.value = playsOn ? [...others, open] : others;
    if (!playsOn) open.close();
  }

  /** These play whether or not they have a view, and no others without one. */
  keepPlaying(documents: readonly StoredDocument[]): void {
    this.#kept = documents;
    for (const open of this.backstage.value) if (!documents.includes(open.stored)) this.close(open);
    const stopped = documents.filter((document) => !this.running.some(({ stored }) => stored === document));
    this.backstage.value = [...this.backstage.value, ...stopped.map((document) => this.#start(document))];
  }

  #start(document: StoredDocument): OpenSurface {
    const open = new OpenSurface(document, this);
    if (open.tree.pages.length === 0) open.mode.value = 'edit';
    for (const feature of FEATURES) open.part(feature);
    return open;
  }
}

import { Cell } from '../base/cell';
import { partsOf } from '../base/memo';
import type { Text } from '../base/text';
import { Playing } from '../shell-playing';
import { aliasesOf, risksOf } from '../engine/needs';
import { ownPortId } from '../engine/ports';
import { groupRecords, ownPortName, type ProjectRecords } from '../engine/records';
import { riskKey } from '../engine/risk';
import type { Draft } from '../store/draft';
import { Permissions } from '../store/permissions';
import type { StoredDocument } from '../store/stored-document';
import { surfacePerformer } from './live/performer';
import { Mirror } from './screen/mirror';
import { TabScreen } from './tab-screen';
import { SurfaceTree } from './tree';
import type { SurfacesWorkspace } from './workspace';

/** A stored surface that is running. It plays on whichever workspace is in front. */
export class OpenSurface {
  readonly tree: SurfaceTree;
  readonly mirror: Mirror;
  readonly permissions: Permissions;
  /** As the engine has them, for `risksOf` and `aliasesOf`. */
  readonly records: Cell<ProjectRecords>;
  readonly playing: Playing;
  readonly mode = new Cell<'edit' | 'play'>('play');
  /** A feature's own state for this surface, made on first use. */
  readonly part = partsOf<OpenSurface>(this);
  readonly #stops: (() => unknown)[];

  constructor(
    readonly stored: StoredDocument,
    readonly workspace: SurfacesWorkspace,
  ) {
    const { shell } = workspace;
    const { id } = stored;
    this.tree = new SurfaceTree(stored.all());
    this.records = new Cell(groupRecords(stored.all(), surfacePerformer));
    this.mirror = new Mirror(this.tree, (input) => screen.send(input));
    this.permissions = new Permissions(shell.settings, id);
    this.permissions.keepOnly(risksOf(this.records.value));
    this.playing = new Playing(stored, shell, {
      needs: () => ({
        aliases: aliasesOf(this.records.value),
        usesAll: { in: false, out: false },
        serial: [],
        ownPort: { id: ownPortId(id), name: ownPortName(this.records.value.project, stored.title) },
      }),
      state: () => ({ allowed: this.permissions.keys }),
      onStarted: () => screen.started(),
    });
    const screen: TabScreen = new TabScreen(shell, id, this.playing.isHere, (news) => this.mirror.hear(news));
    this.#stops = [
      stored.onChange((changes) => {
        this.records.value = groupRecords(stored.all(), surfacePerformer);
        this.tree.apply(changes);
        this.playing.send(changes);
      }),
      this.permissions.watch(() => this.playing.send(undefined)),
      () => this.playing.close(),
      () => screen.close(),
    ];
  }

  /** One step of undo, which is called `action`. Keys, mouse and hosts that the user sets up this way are allowed at once. */
  editByHand(action: Text, change: (draft: Draft) => void, merge?: string): void {
    const known = new Set(risksOf(this.records.value).map(riskKey));
    this.stored.edit(change, { action, ...(merge !== undefined && { merge }) });
    this.permissions.set(
      risksOf(this.records.value).filter((risk) => !known.has(riskKey(risk))),
      true,
    );
  }

  onClose(stop: () => unknown): void {
    this.#stops.push(stop);
  }

  close(): void {
    for (const stop of this.#stops.splice(0).reverse()) stop();
  }
}

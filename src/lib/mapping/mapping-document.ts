import { Cell } from '../base/cell';
import type { Changes } from '../base/records';
import type { Language } from '../base/text';
import type { PortNeeds } from '../devices/midi-ports';
import type { ListenerState } from '../devices/osc-ports';
import { Playing } from '../shell-playing';
import type { TabLock } from '../devices/tab-lock';
import type { ActivityReport } from '../engine/activity';
import type { LiveNews } from '../engine/live-state';
import { aliasesOf, serialPortsOf } from '../engine/needs';
import type { AliasState, Direction } from '../engine/port-plan';
import { ownPortId } from '../engine/ports';
import { withGroups } from '../engine/presets';
import {
  groupRecords,
  type MappingRecord,
  ownPortName,
  type PresetRecord,
  type ProjectRecords,
} from '../engine/records';
import type { Shell } from '../shell';
import type { Draft } from '../store/draft';
import type { CommitOptions, StoredDocument } from '../store/stored-document';
import { Approvals } from './approvals';
import { dumpsOf } from './document-kind';
import { Lights } from './lights';
import { ListState } from './list-state';
import { adoptFirstFound } from './network/destinations';
import { PlayingState } from './playing-state';
import { insertAfter, newMapping } from './row-edits';
import { backMapOsc, flashLights } from './settings';
import { rowsFor } from './sightings';

/** An open mappings document: keeps the engine in step with the store, in the one tab that plays it. */
export class MappingDocument {
  readonly id: string;
  readonly records: Cell<ProjectRecords>;
  readonly list: ListState;
  readonly lights = new Lights();
  readonly approvals: Approvals;
  readonly live: PlayingState;
  readonly paused: Cell<boolean>;
  readonly solo = new Cell<readonly string[] | undefined>(undefined);
  /** Whether this tab plays it. Undefined until that is known. */
  readonly playing: Cell<boolean | undefined>;
  /** The list is full of unused rows, and takes no more. */
  readonly flooded = new Cell(false);
  /** Closing it in one tab closes it in all, or another would take over playing it. */
  readonly closed = new Cell(false);
  readonly lock: TabLock;
  readonly #stops: (() => void)[];
  /** The presets that were last switched by hand, in any tab. */
  readonly #switch = new Cell<readonly (readonly [string, boolean])[]>([]);
  #isHearing = false;
  readonly #engine: Playing;

  constructor(
    readonly stored: StoredDocument,
    private readonly shell: Shell,
    language: () => Language,
  ) {
    this.id = stored.id;
    this.records = new Cell(groupRecords(stored.all()));
    this.live = new PlayingState(shell, this.id);
    this.paused = this.live.paused;
    this.list = new ListState(this.records, language);
    this.approvals = new Approvals(shell.settings, this.id);
    this.approvals.forgetUnused(this.records.value);
    this.#engine = new Playing(stored, shell, {
      needs: () => this.#portNeeds(),
      state: () => ({
        allowed: this.approvals.keys,
        solo: this.solo.value,
        discover: !this.flooded.value,
        backMapOsc: shell.settings.get(backMapOsc),
      }),
      firstState: () => ({ paused: this.paused.value, kept: this.live.kept }),
    });
    ({ isHere: this.playing, lock: this.lock } = this.#engine);
    const sendState = (): void => this.#engine.send(undefined);
    this.#stops = [
      adoptFirstFound(this, shell),
      stored.onChange((changes) => this.#onChange(changes)),
      shell.engine.on('activity', ({ projectId, report }) => projectId === this.id && this.#onActivity(report)),
      shell.settings.follow([this.approvals.setting, backMapOsc], sendState),
      shell.engine.on('live', ({ projectId, news }) => projectId === this.id && this.#onNews(news)),
      // Apart from the other state, which must not undo a pause that a mapping has just made.
      this.paused.watch((paused) => this.#isHearing || this.#engine.send(undefined, { paused })),
      shell.tabs.share(`switch ${this.id}`, this.#switch, false),
      this.#switch.watch((plan) => this.playing.value && void shell.engine.control.switchPresets(this.id, plan)),
      shell.tabs.share(`solo ${this.id}`, this.solo),
      shell.tabs.share(`closed ${this.id}`, this.closed, false),
      ...[this.solo, this.flooded].map((cell) => cell.watch(sendState)),
    ];
  }

  get listener(): ListenerState | undefined {
    return this.shell.engine.listeners.value[this.id];
  }

  /** Every MIDI alias that it names. */
  get aliases(): Record<Direction, string[]> {
    const aliases = aliasesOf(this.records.value);
    return {
      in: aliases.in,
      out: [...new Set([...aliases.out, ...dumpsOf(this.stored).flatMap((dump) => dump.ports)])],
    };
  }

  /** Its aliases with their devices. Empty while another tab plays it. */
  get aliasStates(): AliasState[] {
    const { aliases } = this;
    return this.shell.ports.plan.value.aliases.filter(({ alias, direction }) => aliases[direction].includes(alias));
  }

  /** Whether a source with no ports of its own, in the preset on screen, hears this alias. */
  hears(alias: string): boolean {
    const chosen = [this.list.preset?.inputs ?? [], this.records.value.project.inputs].find(
      (inputs) => inputs.length > 0,
    );
    return chosen?.includes(alias) ?? true;
  }

  /** Adds mappings at the end of the preset on screen, as one edit by hand. */
  addMappings(parts: readonly (Pick<MappingRecord, 'source'> & Partial<MappingRecord>)[]): MappingRecord[] {
    const added = parts.map(({ source, ...more }) => newMapping(this.list.preset?.id ?? '', source, more));
    this.editByHand((draft) => insertAfter(draft, this.records.value.mappings, undefined, added));
    return added;
  }

  /** Whether it is on just now. Its record says how the document starts; playing may have switched it since. */
  isPresetActive(preset: PresetRecord): boolean {
    return this.live.presets.value?.includes(preset.id) ?? preset.active;
  }

  /** By hand, so it is also how the document starts from now on. */
  setPresetsActive(presets: readonly PresetRecord[], active: boolean): void {
    // The list shows the first preset that is on until one is chosen, and should not jump away now.
    this.list.keepPreset();
    const plan = withGroups(this.records.value.presets, new Map(presets.map((preset) => [preset, active])));
    this.stored.edit((draft) => plan.forEach((on, preset) => draft.update(preset, { active: on })));
    this.#switch.value = [...plan].map(([{ id }, on]) => [id, on]);
    // The engine says the same within a frame. A tick box cannot wait for that.
    const switched = new Map(this.#switch.value);
    const lit = this.records.value.presets.filter((preset) => switched.get(preset.id) ?? this.isPresetActive(preset));
    if (this.live.presets.value) this.live.presets.value = lit.map(({ id }) => id);
  }

  /** For what the user sets up in the editor: keys, mouse and hosts added this way are allowed at once. */
  editByHand(change: (draft: Draft) => void, options?: CommitOptions): void {
    const before = this.records.value;
    this.stored.edit(change, options);
    this.approvals.allowAdded(before, this.records.value);
  }

  close(): void {
    for (const stop of this.#stops) stop();
    this.live.close();
    this.#engine.close();
  }

  #portNeeds(): PortNeeds {
    const records = this.records.value;
    return {
      aliases: this.aliases,
      usesAll: { in: records.project.inputs.length === 0, out: records.project.outputs.length === 0 },
      serial: serialPortsOf(records),
      ownPort: { id: ownPortId(this.id), name: ownPortName(records.project, this.stored.title) },
    };
  }

  #onChange(changes: Changes): void {
    this.records.value = groupRecords(this.stored.all());
    for (const id of changes.removed) this.lights.forget(id);
    this.#engine.send(changes);
    this.approvals.follow(this.records.value);
    if (changes.removed.length > 0) this.flooded.value = false;
  }

  #onNews(news: LiveNews): void {
    this.#isHearing = true;
    this.live.hear(news);
    this.#isHearing = false;
    if (news.adopted) this.stored.edit((draft) => draft.putAll(news.adopted!), { undoable: false });
  }

  #onActivity({ rows, sightings }: ActivityReport): void {
    const flash = this.shell.settings.get(flashLights);
    this.lights.show(rows, flash);
    const records = this.records.value;
    const preset = [this.list.preset, ...records.presets].find(
      (candidate) => candidate && this.isPresetActive(candidate),
    );
    if (sightings.length === 0 || !preset || records.project.locked) return;
    const added = rowsFor(records, sightings, preset.id, (each) => this.isPresetActive(each));
    this.stored.edit((draft) => insertAfter(draft, records.mappings, undefined, added.rows), { undoable: false });
    this.lights.show(
      added.rows.map(({ id }) => ({ id, light: 'idle', reason: undefined, input: NaN, down: false })),
      flash,
    );
    if (added.full) this.flooded.value = true;
  }
}

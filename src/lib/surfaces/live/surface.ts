import { createPart } from '../../base/fields';
import { partsOf } from '../../base/memo';
import { createRecord } from '../../base/record-kinds';
import type { Changes, DocRecord } from '../../base/records';
import { finishNow, type Work } from '../../base/slices';
import type { Owner } from '../../engine/holds';
import { createMessage, type Message } from '../../engine/message';
import type { Cause, Outputs } from '../../engine/outputs';
import { type Performer, screenOrigin } from '../../engine/performer';
import { ENGINE_ORIGIN, type Origin } from '../../engine/ports';
import type { Project } from '../../engine/project';
import type { Runtime } from '../../engine/runtime';
import type { Task } from '../../engine/scheduler';
import { isTabletScreen } from '../../protocols/tablet-wire';
import { type Input, isInput, type News, TABLET_INPUTS } from '../protocol';
import { isObject, isOwned, objectRecord, ROOT } from '../records';
import { SurfaceTree } from '../tree';
import { itemsOf, sameValue, type Value } from '../values';
import { pageWidget } from '../widgets/page';
import { risksIn } from '../wiring/needs';
import { LiveObject } from './object';
import { ORGANS } from './organs';
import { Screens } from './screens';
import { Touches } from './touches';
import type { Variable } from './variable';

export const FRAME_MS = 1000 / 60;
/** Variables that keep changing each other go on in the next frame after this many rounds. */
const MAX_ROUNDS = 32;
/** The touches of one frame of a screen come one by one, within about so many ms. */
const BURST_MS = 1;
const ROOT_RECORD = createRecord(objectRecord, ROOT, { widget: createPart(pageWidget) });
const STARTED: News = { type: 'started' };
const NOTHING = { address: '/surfaces', types: '', args: [] };

/** One of the things that make a surface play, such as its expressions or its mappings. */
export interface Organ {
  /** The tree and the objects have these changes already. What takes long for a whole surface is given as work. */
  edited?(changes: Changes, before: ReadonlyMap<string, DocRecord>): Work<void> | void;
  /** The ports are open. */
  start?(): void;
  /** Ends every input and frame, and comes before anybody hears of these changes. What it changes in turn joins them. */
  shape?(changed: Iterable<Variable>): void;
  /** `source` is what was given to `Variable.set`. */
  changed?(variable: Variable, before: Value, source: unknown): void;
  /** An edit has given it another value. That sends nothing, so nothing would end what the old one holds. */
  restated?(variable: Variable): void;
  /** A finger has come to the object or left it. */
  touched?(object: LiveObject): void;
  /** An input or a frame has had all its effects. */
  settled?(): void;
  pageChanged?(): void;
  /** Each 1/60 s after `surface.wake()`, for as long as it returns true. */
  frame?(): boolean;
  /** Says whether the message was meant for it. */
  receive?(message: Message): boolean;
  /** Whether a mapping of another document can set something of its at this address. */
  has?(address: string): boolean;
  hear?(screen: string, input: Input): void;
  /** Of one input, or of all. Fingers have been lifted already. */
  release?(origin: string | undefined): void;
}

/** A surface as it plays, in the engine's host. An input has all its effects at once; frames run only while something moves. */
export class LiveSurface implements Performer, Owner {
  readonly tree = new SurfaceTree();
  readonly objects = new Map<string, LiveObject>();
  readonly root = new LiveObject(this, ROOT);
  readonly screens = new Screens(this);
  readonly touches = new Touches(this);
  readonly part = partsOf<LiveSurface>(this);
  readonly projectId: string;
  /** As an owner of holds, it names no ports of its own. */
  readonly outputs = [];
  readonly sender: Outputs;
  /** What is being dealt with, for `sender`. */
  cause: Cause;
  pageId = '';
  /** Counts up between sets of changes that came about together. */
  round = 0;

  readonly #organs: readonly Organ[];
  /** Those whose behaviour hears MIDI. */
  readonly #listeners = new Set<LiveObject>();
  readonly #animated = new Set<string>();
  #changes = new Map<Variable, { readonly before: Value; source: unknown }>();
  #frames: Task | undefined;
  #afterTouches: Task | undefined;
  #touchesShownAt = -Infinity;
  /** What `load` has taken in ahead of `update`. */
  #loaded: Changes | undefined;
  #isAwake = false;
  #isActing = false;
  #isStarted = false;
  #publishedAt = -Infinity;

  constructor(
    readonly project: Project,
    readonly runtime: Runtime,
  ) {
    [this.projectId, this.sender] = [project.id, project.outputs];
    this.cause = { message: this.#messageFrom(ENGINE_ORIGIN), owner: this };
    this.objects.set(ROOT, this.root);
    this.root.adopt(ROOT_RECORD);
    this.#organs = ORGANS.map((make) => this.part(make));
  }

  /** In ms. */
  get now(): number {
    return this.runtime.clock.now();
  }

  get page(): LiveObject | undefined {
    return this.pageId === ROOT ? undefined : this.objects.get(this.pageId);
  }

  get isPlaying(): boolean {
    return this.#isStarted && this.project.isProcessing;
  }

  latches(): boolean {
    return false;
  }

  *load(changes: Changes): Work<void> {
    if (this.#isStarted || this.objects.size > 1) return;
    // So that nothing settles half-way, and it all comes out as it does in one piece.
    this.#isActing = true;
    try {
      yield* this.#adopt(changes);
      // The engine asks for these next, and they are remembered.
      for (const record of changes.put) yield void risksIn(record);
      this.#loaded = changes;
    } finally {
      this.#isActing = false;
    }
  }

  update(changes: Changes): void {
    this.#act(ENGINE_ORIGIN, () => changes === this.#loaded || finishNow(this.#adopt(changes)));
    this.#loaded = undefined;
  }

  start(): void {
    this.#isStarted = true;
    this.#act(ENGINE_ORIGIN, () => this.#organs.forEach((organ) => organ.start?.()));
    this.screens.tell(STARTED);
  }

  receive(message: Message): boolean {
    let isMeant = false;
    if (!this.#isStarted) return false;
    this.#act(message, () => {
      for (const organ of this.#organs) isMeant = (organ.receive?.(message) ?? false) || isMeant;
      if (message.midi) for (const object of this.#listeners) object.behaviour.receiveMidi?.(message);
    });
    return isMeant;
  }

  has(address: string): boolean {
    return this.#organs.some((organ) => organ.has?.(address));
  }

  hear(screen: string, input: unknown): void {
    if (!isInput(input) || (isTabletScreen(screen) && !TABLET_INPUTS.has(input.type))) return;
    if (input.type === 'leave') this.project.release(screenOrigin(screen).id);
    this.#act(screenOrigin(screen), () => {
      if (input.type === 'join') this.screens.join(screen, input.wantsRecords);
      if (input.type === 'join' && this.#isStarted) this.screens.tell(STARTED, [screen]);
      if (input.type === 'leave') this.screens.leave(screen);
      if (input.type === 'resync') this.screens.resync();
      if (input.type === 'page') this.showPage(input.page);
      if (input.type === 'touch' && this.isPlaying) this.touches.hear(screen, input);
      if (input.type === 'press' && this.isPlaying) this.touches.press(screen, input);
      if (input.type === 'set' && this.isPlaying) {
        const variable = this.objects.get(input.object)?.original.variables.get(input.variable);
        const { value } = input;
        // A screen can play no further by keys than by fingers.
        if (variable?.spec?.role === 'output' && itemsOf(value).length <= itemsOf(variable.value).length)
          variable.set(
            typeof value === 'number' ? variable.bounded(value) : value.map((item) => variable.bounded(item)),
          );
      }
      for (const organ of this.#organs) organ.hear?.(screen, input);
    });
    if (input.type === 'touch' && this.screens.hasNews) this.#showTouches();
  }

  release(origin?: string): void {
    this.#act(ENGINE_ORIGIN, () => {
      this.touches.release((screen) => origin === undefined || screenOrigin(screen).id === origin);
      if (origin === undefined) for (const { behaviour } of this.objects.values()) behaviour.silence?.();
      this.#settle();
      for (const organ of this.#organs) organ.release?.(origin);
    });
  }

  resume(): void {
    this.#act(ENGINE_ORIGIN, () => this.wake());
  }

  stop(): void {
    this.#isStarted = false;
    this.#rest();
  }

  /** Does nothing for an id that is no page's. */
  showPage(id: string): void {
    if (id === this.pageId || !this.tree.pages.some((page) => page.id === id)) return;
    this.pageId = id;
    this.touches.leavePage();
    for (const organ of this.#organs) organ.pageChanged?.();
  }

  /** Has each organ's `frame` called. */
  wake(): void {
    this.#isAwake = true;
  }

  animate(objectId: string): void {
    this.#animated.add(objectId);
  }

  noteTouch(object: LiveObject): void {
    for (const organ of this.#organs) organ.touched?.(object);
  }

  noteRestated(variable: Variable): void {
    for (const organ of this.#organs) organ.restated?.(variable);
  }

  noteChange(variable: Variable, before: Value, source: unknown): void {
    this.#changes.set(variable, { before: this.#changes.get(variable)?.before ?? before, source });
    this.screens.note(variable.owner.id);
  }

  #messageFrom(origin: Origin): Message {
    return createMessage(NOTHING, this.now, origin);
  }

  /** Runs `work`, and then all that follows from it. */
  #act(why: Origin | Message, work: () => void, isFrame = false): void {
    if (this.#isActing) return work();
    this.#isActing = true;
    this.cause = { message: 'origin' in why ? why : this.#messageFrom(why), owner: this };
    try {
      work();
      this.#settle();
      for (const organ of this.#organs) organ.settled?.();
      this.#settle();
    } finally {
      this.#isActing = false;
    }
    if (this.screens.hasNews && (isFrame || this.now - this.#publishedAt >= FRAME_MS)) {
      this.#publishedAt = this.now;
      this.screens.publish();
    }
    const isMoving = this.isPlaying && (this.#isAwake || this.#animated.size + this.#changes.size > 0);
    if (!isMoving && !this.screens.hasNews) this.#rest();
    else this.#frames ??= this.runtime.scheduler.every(this.now + FRAME_MS, FRAME_MS, this.#frame);
  }

  /** What fingers have done is not kept for the surface's next frame, or it would miss the screen's. */
  #showTouches(): void {
    const due = Math.max(this.now + BURST_MS, this.#touchesShownAt + FRAME_MS / 2);
    if (this.#afterTouches) return;
    this.#afterTouches = this.runtime.scheduler.at(due, () => {
      this.#afterTouches = undefined;
      if (!this.#isStarted || !this.screens.hasNews) return;
      this.#publishedAt = this.#touchesShownAt = this.now;
      this.screens.publish();
    });
  }

  #rest(): void {
    this.#frames?.cancel();
    this.#frames = undefined;
  }

  readonly #frame = (): void =>
    this.#act(
      ENGINE_ORIGIN,
      () => {
        if (!this.isPlaying) return;
        for (const id of [...this.#animated]) if (!this.objects.get(id)?.behaviour.frame?.()) this.#animated.delete(id);
        this.#settle();
        if (!this.#isAwake) return;
        this.#isAwake = false;
        for (const organ of this.#organs) if (organ.frame?.()) this.wake();
      },
      true,
    );

  #settle(): void {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      for (const organ of this.#organs) organ.shape?.(this.#changes.keys());
      if (this.#changes.size === 0) return;
      const changes = this.#changes;
      this.#changes = new Map();
      this.round++;
      for (const [variable, { before, source }] of changes) {
        if (sameValue(before, variable.value)) continue;
        variable.owner.behaviour.changed?.(variable.name);
        for (const organ of this.#organs) organ.changed?.(variable, before, source);
      }
    }
  }

  *#adopt(changes: Changes): Work<void> {
    const { objects, tree } = this;
    const before = tree.apply(changes);
    const records = [...before.values(), ...changes.put];
    const ids = new Set(
      records.flatMap((record) => (isOwned(record) ? record.owner : isObject(record) ? record.id : [])),
    );
    const isReplaced = ({ id, record }: LiveObject): boolean =>
      tree.object(id)?.widget.kind !== record.widget.kind || tree.object(id)!.original !== record.original;
    // While they still have their mappings, so that what they hold ends.
    this.touches.release((_, on) => on !== undefined && (isReplaced(on) || isReplaced(on.original)));
    for (const id of ids)
      if (id !== ROOT && objects.has(id) && isReplaced(objects.get(id)!)) objects.get(id)!.behaviour.silence?.();
    this.#settle();
    for (const id of ids) {
      const record = id === ROOT ? ROOT_RECORD : tree.object(id);
      const object = objects.get(id) ?? new LiveObject(this, id);
      if (record) objects.set(id, object).get(id)!.adopt(record);
      else if (objects.delete(id)) object.unfollow();
      this.#listeners[record && object.behaviour.receiveMidi ? 'add' : 'delete'](object);
      yield;
    }
    this.screens.edited(changes);
    for (const organ of this.#organs) yield* organ.edited?.(changes, before) ?? [];
    if (!tree.pages.some(({ id }) => id === this.pageId)) {
      this.pageId = '';
      this.showPage(tree.pages[0]?.id ?? '');
    }
  }
}

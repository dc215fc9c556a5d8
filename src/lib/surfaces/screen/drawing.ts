import { Cell } from '../../base/cell';
import { boxOfSize, translation } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { Scene, type SceneItem } from '../../canvas/scene';
import type { Measure } from '../../canvas/text-layout';
import { isObject, isOwned, SURFACE_ID, type SurfaceObject } from '../records';
import { THEMES } from '../theme';
import { kindOf } from '../widgets';
import type { LookContext, Popup } from '../widgets/kind';
import { OwnDevice } from './device';
import type { Mirror } from './mirror';

const POPUP = ' popup';
let made = 0;

/** Keeps a scene showing one page of a surface. A change costs the objects that it touches. */
export class SurfaceDrawing {
  readonly scene = new Scene(`surface ${++made}`);
  /** The id of the page in the scene. */
  readonly page = new Cell('');
  /** The objects that follow the device's clock, with their periods in ms. */
  readonly #periods = new Map<string, number>();
  readonly #tick = (): void => this.#redraw([...this.#periods.keys()]);
  readonly device = new OwnDevice(this.#tick);
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #stops: (() => unknown)[];

  constructor(
    readonly mirror: Mirror,
    private readonly measure: Measure,
  ) {
    const { tree } = mirror;
    const onEdit: Parameters<typeof tree.listeners.add>[0] = ({ put }, before) => {
      const records = [...before.values(), ...put];
      const isMoved = put.some(
        (record) =>
          isObject(record) && record.parent !== before.get(record.id)?.parent && tree.membersOf(record.id).length > 0,
      );
      if (isMoved || records.some(({ id }) => id === SURFACE_ID)) return this.#redraw(undefined);
      this.#redraw(
        records.flatMap((record) =>
          isOwned(record) ? record.owner : isObject(record) ? [record.id, record.parent] : [],
        ),
      );
    };
    tree.listeners.add(onEdit);
    mirror.listeners.add(this.#redraw);
    this.#stops = [
      () => tree.listeners.delete(onEdit),
      () => mirror.listeners.delete(this.#redraw),
      this.page.watch(() => this.#redraw(undefined)),
    ];
  }

  close(): void {
    for (const stop of this.#stops) stop();
    this.#periods.clear();
    clearTimeout(this.#timer);
  }

  /** Undefined draws all anew. */
  readonly #redraw = (ids: readonly string[] | undefined): void => {
    const { scene, page } = this;
    const { tree } = this.mirror;
    const wanted = new Set(
      ids ?? [...scene.nodes.keys(), page.value, ...(page.value ? tree.within(page.value) : []).map(({ id }) => id)],
    );
    for (const id of ids ?? []) {
      const object = tree.object(id);
      const faces = [id, ...tree.aliasesOf(id).map((alias) => alias.id)];
      for (const face of faces) wanted.add(face);
      if (object && kindOf(object.widget).isSheet) wanted.add(object.parent);
      // What it shows may have changed with it.
      if (object && kindOf(object.widget).showsMember)
        for (const member of faces.flatMap((face) => tree.membersOf(face))) wanted.add(member.id);
    }
    const [put, removed] = [[] as SceneItem[], [] as string[]];
    for (const id of wanted) {
      const line = tree.lineTo(id);
      const items = line[0]?.id === page.value ? this.#itemsOf(line.at(-1)!, line.at(-2)) : [];
      put.push(...items);
      if (items.length === 0) this.#periods.delete(id);
      if (items.length === 0 && scene.nodes.has(id) && !id.endsWith(POPUP)) removed.push(id);
      if (items.length < 2 && scene.nodes.has(id + POPUP)) removed.push(id + POPUP);
      if (line.length === 0) for (const { item } of scene.nodes.get(id)?.members?.all ?? []) wanted.add(item.id);
    }
    if (put.length + removed.length > 0 || !ids)
      scene.apply({ put, removed, background: THEMES[tree.surface.theme].ground });
    this.#wind();
  };

  #wind(): void {
    clearTimeout(this.#timer);
    if (this.#periods.size === 0) return;
    const period = Math.min(...this.#periods.values());
    this.#timer = setTimeout(this.#tick, period - (Date.now() % period));
  }

  /** The object, and its pop-up if that is open. */
  #itemsOf(object: SurfaceObject, holder: SurfaceObject | undefined): SceneItem[] {
    const { mirror, measure, device } = this;
    const { tree } = mirror;
    const seen = mirror.seen(object);
    const kind = kindOf(seen.original.widget);
    const members: LookContext['members'] = () => tree.membersOf(seen.original.id).map((each) => mirror.seen(each));
    const context = { theme: THEMES[tree.surface.theme], measure, device, members };
    const showsMember = holder && kindOf(holder.widget).showsMember;
    const siblings = showsMember ? tree.membersOf(holder.id) : [];
    const isShown =
      !holder ||
      (seen.isVisible && (showsMember?.(mirror.seen(holder), siblings.indexOf(object), siblings.length) ?? true));
    if (kind.period) this.#periods.set(object.id, kind.period(seen));
    else this.#periods.delete(object.id);
    const item: SceneItem = {
      id: object.id,
      parent: holder?.id,
      order: object.order,
      matrix: translation(seen.left, seen.top),
      display: kind.look(seen, context),
      clip: kind.holds && !kind.isSheet ? rectangle(kind.inside?.(seen) ?? boxOfSize(seen)) : undefined,
      opacity: isShown ? 1 : 0,
      alwaysFine: true,
    };
    const popup = seen.passing.popup as Popup | undefined;
    if (popup?.on !== object.id || !kind.popup) return [item];
    const [matrix, display] = [translation(popup.origin.x, popup.origin.y), kind.popup(seen, popup, context)];
    return [item, { id: object.id + POPUP, order: Number.MAX_VALUE, matrix, display, alwaysFine: true, hit: 'none' }];
  }
}

import { Cell } from '../../base/cell';
import { boxOfSize, translation } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { Scene, type SceneItem } from '../../canvas/scene';
import type { Measure } from '../../canvas/text-layout';
import { isObject, isOwned, SURFACE_ID, type SurfaceObject } from '../records';
import { THEMES } from '../theme';
import { kindOf } from '../widgets';
import type { Mirror } from './mirror';

let made = 0;

/** Keeps a scene showing one page of a surface. A change costs the objects that it touches. */
export class SurfaceDrawing {
  readonly scene = new Scene(`surface ${++made}`);
  /** The id of the page in the scene. */
  readonly page = new Cell('');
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
      for (const alias of tree.aliasesOf(id)) wanted.add(alias.id);
      // What it shows may have changed with it.
      if (object && kindOf(object.widget).showsMember) for (const member of tree.membersOf(id)) wanted.add(member.id);
    }
    const [put, removed] = [[] as SceneItem[], [] as string[]];
    for (const id of wanted) {
      const line = tree.lineTo(id);
      if (line[0]?.id === page.value) put.push(this.#itemOf(line.at(-1)!, line.at(-2)));
      else if (scene.nodes.has(id)) removed.push(id);
      if (line.length === 0) for (const { item } of scene.nodes.get(id)?.members?.all ?? []) wanted.add(item.id);
    }
    if (put.length + removed.length > 0 || !ids)
      scene.apply({ put, removed, background: THEMES[tree.surface.theme].ground });
  };

  #itemOf(object: SurfaceObject, holder: SurfaceObject | undefined): SceneItem {
    const { mirror, measure } = this;
    const { tree } = mirror;
    const seen = mirror.seen(object);
    const kind = kindOf(seen.original.widget);
    const members = kind.showsMember ? tree.membersOf(seen.original.id).map(({ name }) => name) : [];
    const showsMember = holder && kindOf(holder.widget).showsMember;
    const isShown =
      !holder ||
      (seen.isVisible && (showsMember?.(mirror.seen(holder), tree.membersOf(holder.id).indexOf(object)) ?? true));
    return {
      id: object.id,
      parent: holder?.id,
      order: object.order,
      matrix: translation(seen.left, seen.top),
      display: kind.look(seen, { theme: THEMES[tree.surface.theme], measure, members }),
      clip: kind.holds ? rectangle(boxOfSize(seen)) : undefined,
      opacity: isShown ? 1 : 0,
      alwaysFine: true,
    };
  }
}

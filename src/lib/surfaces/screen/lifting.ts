import {
  type Box,
  contains,
  encloses,
  inflate,
  intersects,
  invert,
  type Point,
  transformBox,
} from '../../canvas/geometry';
import { boundsOf } from '../../canvas/path';
import type { Scene, SceneNode } from '../../canvas/scene';
import type { View } from '../../canvas/view';

/** The page draws all of them in every frame. */
const MAX_LIFTED = 64;
/** In ms. So a run of taps does not have the tiles drawn again for each. */
const REST_MS = 600;
/** In the surface's pixels. Neighbours that only share an edge do not cover each other. */
const SLACK = 1.5;

function isCutOff(node: SceneNode, place: Box): boolean {
  for (let holder = node.parent; holder; holder = holder.parent) {
    const clip = holder.item.clip && boundsOf(holder.item.clip);
    if (clip && !encloses(transformBox(holder.toScene, clip), place)) return true;
  }
  return false;
}

/** An item and all that must stay above it, such as a caption. Undefined if those cannot be drawn by themselves. */
function pileOf(scene: Scene, first: SceneNode): Set<SceneNode> | undefined {
  const pile = new Set([first]);
  for (const node of pile) {
    const place = inflate(scene.boundsOf(node.item.id)!, -SLACK);
    if (pile.size > MAX_LIFTED || node.members?.all.size || isCutOff(node, place)) return undefined;
    for (let level: SceneNode | undefined = node; level; level = level.parent) {
      const within = level.parent ? transformBox(invert(level.parent.toScene), place) : place;
      for (const other of scene.search(within, level.parent))
        if (
          scene.compare(other, level) > 0 &&
          other.item.opacity !== 0 &&
          intersects(scene.boundsOf(other.item.id)!, place)
        )
          pile.add(other);
    }
  }
  return pile;
}

/** Has what changes under a finger drawn above the tiles, where it shows in the next frame, until it has come to rest. */
export class Lifting {
  /** By the id of the object that is played. Without ids, it has to stay in the tiles. */
  readonly #piles = new Map<string, { readonly ids: readonly string[]; changedAt: number }>();
  #isWaiting = false;

  /** `fingers` gives the places where they are and where they came down, in the surface's pixels. */
  constructor(
    private readonly view: View,
    private readonly fingers: () => readonly Point[],
  ) {}

  /** The scene has these changes already. */
  changed(ids: readonly string[]): void {
    const { scene, frames, lifted } = this.view;
    const [now, fingers, before] = [frames.now(), this.fingers(), this.#piles.size];
    let room = MAX_LIFTED - lifted.value.size;
    for (const id of ids) {
      const known = this.#piles.get(id);
      if (known) known.changedAt = now;
      if (known || !this.#isUnder(id, fingers)) continue;
      const pile = [...(pileOf(scene, scene.nodes.get(id)!) ?? [])].map(({ item }) => item.id);
      if (pile.length > room) continue;
      room -= pile.length;
      this.#piles.set(id, { ids: pile, changedAt: now });
    }
    if (this.#piles.size > before) this.#show();
  }

  clear(): void {
    if (this.#piles.size === 0) return;
    this.#piles.clear();
    this.#show();
  }

  #isUnder(id: string, fingers: readonly Point[]): boolean {
    const place = fingers.length > 0 && this.view.scene.boundsOf(id);
    return !!place && fingers.some((finger) => contains(place, finger));
  }

  #show(): void {
    this.view.lifted.value = new Set([...this.#piles.values()].flatMap(({ ids }) => ids));
    this.#wait();
  }

  #wait(): void {
    if (this.#isWaiting || this.#piles.size === 0) return;
    this.#isWaiting = true;
    this.view.frames.request(this.#putDown, REST_MS);
  }

  readonly #putDown = (now: number): void => {
    const [fingers, before] = [this.fingers(), this.#piles.size];
    this.#isWaiting = false;
    for (const [id, { changedAt }] of this.#piles)
      if (now - changedAt >= REST_MS && !this.#isUnder(id, fingers)) this.#piles.delete(id);
    if (this.#piles.size < before) this.#show();
    else this.#wait();
  };
}

import RBush from 'rbush';
import { compareStrings } from '../base/records';
import type { Camera } from './camera';
import { type DisplayList, displayBounds, type Op, paintBounds } from './display-list';
import { type Box, encloses, IDENTITY, isFiniteBox, type Matrix, multiply, transformBox, union } from './geometry';
import type { Path } from './path';
import type { LayerFilter, SizeLimits, Sticky } from './visibility';

export const MAX_NESTING = 64;
/** More damaged boxes than this are reported as one. */
const MAX_DAMAGE = 64;
/** Aliases of groups that hold each other's aliases would pass their growth round for ever. */
const MAX_PASSES = 8;

/** A window onto this scene or another. */
export interface Portal {
  /** Undefined for its own. */
  readonly scene?: string | undefined;
  /** Its point lies in the middle of the outline. A zoom of 1 makes a unit of that scene one of the item's own. */
  readonly camera: Camera;
  readonly outline: Path;
  readonly layers?: LayerFilter | undefined;
  /** It lies on what it shows, and so leaves itself out. */
  readonly isLens?: boolean | undefined;
}

/** Part of what a script has drawn: an op, or an item as it would draw without a script. */
export type Step = Op | { readonly op: 'item'; readonly id: string; readonly matrix: Matrix };

/** What a script draws in an item's place, in that item's units. */
export interface Scripted {
  /** By the ids of the portals that it is seen through, joined by spaces. Those for none serve any other chain. */
  readonly steps: Readonly<Record<string, readonly Step[]>>;
  readonly isClipped: boolean;
}

/** What a scene knows of one thing. Plain data, so that a worker can keep a copy. */
export interface SceneItem {
  readonly id: string;
  /** An item whose parent is missing, or is its own member, stands by itself. */
  readonly parent?: string | undefined;
  /** Among its siblings, from the bottom. */
  readonly order: number;
  /** Only that of an item with no parent counts. */
  readonly layer?: string | undefined;
  /** From its own units to its parent's. */
  readonly matrix: Matrix;
  /** Drawn beneath its members. */
  readonly display: DisplayList;
  /** Drawn above its members and what its portal shows. */
  readonly above?: DisplayList | undefined;
  /** Cuts off its members, and what its alias draws. It is then no larger than this. */
  readonly clip?: Path | undefined;
  readonly opacity?: number | undefined;
  readonly size?: SizeLimits | undefined;
  readonly sticky?: Sticky | undefined;
  readonly portal?: Portal | undefined;
  /** The id of an item whose content it draws as its own. */
  readonly alias?: string | undefined;
  readonly scripted?: Scripted | undefined;
  /** It is drawn in full even while the view moves. */
  readonly alwaysFine?: boolean | undefined;
  /** `box` is hit anywhere in its bounds and hides its members. `none` lets the pointer through. */
  readonly hit?: 'box' | 'none' | undefined;
}

export interface SceneChanges {
  readonly put?: readonly SceneItem[];
  readonly removed?: readonly string[];
  /** From the bottom. Items on a layer that is not listed lie above all. */
  readonly layers?: readonly string[];
  readonly background?: string;
  /** What is put has been loaded and not just made, so it can wait until it is drawn with the rest. */
  readonly isLoaded?: boolean;
}

export interface SceneNews extends SceneChanges {
  /** The ids of those that are new. */
  readonly added: readonly string[];
  /** What looks different, in the scene's units. Undefined for everything. */
  readonly damage: readonly Box[] | undefined;
}

/** An item in its place. As a box, it is all that it may paint, in its parent's units. */
export class SceneNode implements Box {
  minX = 0;
  minY = 0;
  maxX = 0;
  maxY = 0;
  parent: SceneNode | undefined;
  members: Members | undefined;
  /** In its own units, with its members. Undefined while it has nothing to draw. */
  bounds: Box | undefined;
  /** The same, with all that it may paint. */
  extent: Box | undefined;
  isIndexed = false;

  constructor(public item: SceneItem) {}

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  get root(): SceneNode {
    return this.parent?.root ?? this;
  }

  /** From its own units to the scene's, leaving stickiness aside. */
  get toScene(): Matrix {
    return this.parent ? multiply(this.parent.toScene, this.item.matrix) : this.item.matrix;
  }

  isWithin(other: SceneNode): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }
}

/** The members of a group, or the items that have none, with a spatial index. */
export class Members {
  readonly all = new Set<SceneNode>();
  readonly #tree = new RBush<SceneNode>();
  readonly #waiting = new Set<SceneNode>();
  readonly #bodies = new Map<SceneNode, Box>();
  #bounds: Box | undefined;
  #hasShrunk = false;

  /** Round all their bodies. Only when one has gone or shrunk does that take a walk over them. */
  get bounds(): Box | undefined {
    if (this.#hasShrunk) this.#bounds = [...this.#bodies.values()].reduce<Box | undefined>(union, undefined);
    this.#hasShrunk = false;
    return this.#bounds;
  }

  get extent(): Box | undefined {
    const { minX, minY, maxX, maxY } = this.tree.toJSON() as Box;
    return minX <= maxX ? { minX, minY, maxX, maxY } : undefined;
  }

  /** Many are loaded at once, which is faster and gives a better tree. */
  get tree(): RBush<SceneNode> {
    if (this.#waiting.size > 0) this.#tree.load([...this.#waiting]);
    this.#waiting.clear();
    return this.#tree;
  }

  /** A member's bounds, in its group's units. */
  setBody(node: SceneNode, body: Box | undefined): void {
    const before = this.#bodies.get(node);
    if (before && !(body && encloses(body, before))) this.#hasShrunk = true;
    if (body) this.#bodies.set(node, body);
    else this.#bodies.delete(node);
    this.#bounds = union(this.#bounds, body);
  }

  /** Undefined takes it out of the index. */
  place(node: SceneNode, at: Box | undefined): void {
    if (node.isIndexed && !this.#waiting.delete(node)) this.#tree.remove(node);
    node.isIndexed = at !== undefined;
    if (!at) return;
    ({ minX: node.minX, minY: node.minY, maxX: node.maxX, maxY: node.maxY } = at);
    this.#waiting.add(node);
  }
}

class Links {
  readonly #byId = new Map<string, Set<SceneNode>>();

  to(id: string): Iterable<SceneNode> {
    return this.#byId.get(id) ?? [];
  }

  set(node: SceneNode, before: string | undefined, now: string | undefined): void {
    if (before !== undefined && this.#byId.get(before)?.delete(node) && this.#byId.get(before)!.size === 0)
      this.#byId.delete(before);
    if (now !== undefined) this.#byId.set(now, (this.#byId.get(now) ?? new Set()).add(node));
  }
}

/** An ordered tree of items in 64-bit units, y down. It knows nothing of records, views or the browser. */
export class Scene {
  readonly nodes = new Map<string, SceneNode>();
  readonly roots = new Members();
  /** Those with no parent whose place depends on the view. They are not in the index. */
  readonly stickies = new Set<SceneNode>();
  readonly portals = new Set<SceneNode>();
  layers: readonly string[] = [];
  background = '#ffffff';

  readonly #listeners = new Set<(news: SceneNews) => void>();
  readonly #byParent = new Links();
  readonly #byAlias = new Links();
  #ranks = new Map<string | undefined, number>();

  /** `others` finds the scenes that its portals look on. */
  constructor(
    readonly id: string,
    readonly others: (id: string) => Scene | undefined = () => undefined,
  ) {}

  /** In the scene's units, of all that may be painted but sticky items. */
  get extent(): Box | undefined {
    return this.roots.extent;
  }

  onChange(listener: (news: SceneNews) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** For siblings, from the bottom. */
  readonly compare = ({ item: a, parent }: SceneNode, { item: b }: SceneNode): number =>
    (parent || a.layer === b.layer ? 0 : this.#rank(a.layer) - this.#rank(b.layer)) ||
    a.order - b.order ||
    compareStrings(a.id, b.id);

  /** For any two, from the bottom. A group comes before its members. */
  readonly compareAny = (a: SceneNode, b: SceneNode): number => {
    if (a.parent === b.parent) return this.compare(a, b);
    if (a.depth < b.depth) return -this.compareAny(b, a);
    return this.compareAny(a.parent!, a.depth > b.depth ? b : b.parent!) || 1;
  };

  /** In drawing order. */
  membersOf(node: SceneNode | undefined): SceneNode[] {
    return [...((node ? node.members : this.roots)?.all ?? [])].sort(this.compare);
  }

  /** The members that may paint inside a box of their parent's units, in drawing order. Sticky ones are left out. */
  search(within: Box, node?: SceneNode): SceneNode[] {
    return (node ? node.members : this.roots)?.tree.search(within).sort(this.compare) ?? [];
  }

  /** What an alias draws. Nothing, if that is gone or holds the alias itself. */
  originalOf(node: SceneNode): SceneNode | undefined {
    const original = node.item.alias === undefined ? undefined : this.nodes.get(node.item.alias);
    return original && !node.isWithin(original) ? original : undefined;
  }

  aliasesOf(id: string): SceneNode[] {
    return [...this.#byAlias.to(id)];
  }

  sceneOf({ scene }: Portal): Scene | undefined {
    return scene === undefined || scene === this.id ? this : this.others(scene);
  }

  /** In the scene's units. */
  boundsOf(id: string): Box | undefined {
    const node = this.nodes.get(id);
    return node?.bounds && transformBox(node.toScene, node.bounds);
  }

  apply(changes: SceneChanges): void {
    const { put = [], removed = [], layers, background } = changes;
    const touched = new Set<SceneNode>();
    const damage: Box[] = [];
    const added = put.flatMap(({ id }) => (this.nodes.has(id) ? [] : id));
    for (const id of [...removed, ...put.map((item) => item.id)]) this.#damage(this.nodes.get(id), damage);
    for (const id of removed) this.#remove(id, touched);
    for (const item of put) this.#put(item, touched, damage);
    this.#settle(touched, damage);
    for (const { id } of put) this.#damage(this.nodes.get(id), damage);
    const isWhole =
      (layers && layers.join('\n') !== this.layers.join('\n')) || (background ?? this.background) !== this.background;
    if (layers) this.#ranks = new Map((this.layers = layers).map((name, rank) => [name, rank]));
    this.background = background ?? this.background;
    const news = {
      ...changes,
      added,
      damage: isWhole
        ? undefined
        : damage.length > MAX_DAMAGE
          ? [damage.reduce<Box | undefined>(union, undefined)!]
          : damage,
    };
    for (const listener of [...this.#listeners]) listener(news);
  }

  #rank(layer: string | undefined): number {
    return this.#ranks.get(layer) ?? this.layers.length;
  }

  #damage(node: SceneNode | undefined, damage: Box[]): void {
    if (node?.isIndexed) damage.push(transformBox(node.parent?.toScene ?? IDENTITY, node));
  }

  #remove(id: string, touched: Set<SceneNode>): void {
    const node = this.nodes.get(id);
    if (!node) return;
    node.parent?.members?.setBody(node, undefined);
    this.#detach(node, touched);
    this.portals.delete(node);
    this.nodes.delete(id);
    this.#byParent.set(node, node.item.parent, undefined);
    this.#byAlias.set(node, node.item.alias, undefined);
    for (const member of [...(node.members?.all ?? [])]) this.#attach(member, touched);
    for (const alias of this.#byAlias.to(id)) touched.add(alias);
    touched.delete(node);
  }

  #put(item: SceneItem, touched: Set<SceneNode>, damage: Box[]): void {
    const known = this.nodes.get(item.id);
    const node = known ?? new SceneNode(item);
    const before = known?.item;
    this.#byParent.set(node, before?.parent, item.parent);
    this.#byAlias.set(node, before?.alias, item.alias);
    node.item = item;
    this.nodes.set(item.id, node);
    if (item.portal) this.portals.add(node);
    else this.portals.delete(node);
    this.#attach(node, touched);
    // Members may have come first, or been kept out by a cycle that is broken now.
    for (const member of known && before!.parent === item.parent ? [] : this.#byParent.to(item.id)) {
      if (member.parent === node) continue;
      this.#damage(member, damage);
      this.#attach(member, touched);
    }
  }

  #detach(node: SceneNode, touched: Set<SceneNode>): void {
    const members = node.parent?.members ?? this.roots;
    members.place(node, undefined);
    members.all.delete(node);
    this.stickies.delete(node);
    if (node.parent) touched.add(node.parent);
    node.parent = undefined;
  }

  #attach(node: SceneNode, touched: Set<SceneNode>): void {
    const parent = node.item.parent === undefined ? undefined : this.nodes.get(node.item.parent);
    const before = node.parent;
    this.#detach(node, touched);
    node.parent = parent && !parent.isWithin(node) && parent.depth + levelsIn(node) < MAX_NESTING ? parent : undefined;
    if (before !== node.parent) before?.members?.setBody(node, undefined);
    (node.parent ? (node.parent.members ??= new Members()) : this.roots).all.add(node);
    if (!node.parent && node.item.sticky) this.stickies.add(node);
    touched.add(node);
  }

  /** Works out bounds from the leaves up, and again for the aliases of whatever has changed. */
  #settle(touched: Set<SceneNode>, damage: Box[]): void {
    for (let pass = 0, round = touched; round.size > 0 && pass < MAX_PASSES; pass++) {
      const aliases = new Set<SceneNode>();
      const byDepth: Set<SceneNode>[] = [];
      for (const node of round) (byDepth[node.depth] ??= new Set()).add(node);
      for (let depth = byDepth.length - 1; depth >= 0; depth--)
        for (const node of byDepth[depth] ?? []) {
          // The members of any other group look the same whatever its size.
          const looksDifferent =
            node.item.alias !== undefined || node.item.size !== undefined || node.item.parent !== node.parent?.item.id;
          if (looksDifferent) this.#damage(node, damage);
          this.#measure(node);
          if (looksDifferent) this.#damage(node, damage);
          if (node.parent) (byDepth[depth - 1] ??= new Set()).add(node.parent);
          for (const alias of this.#byAlias.to(node.item.id)) aliases.add(alias);
        }
      round = aliases;
    }
  }

  #measure(node: SceneNode): void {
    const { display, above = [], clip, portal, matrix, scripted } = node.item;
    const outline = clip ?? portal?.outline;
    const own =
      outline || above.length > 0
        ? [...display, ...above, ...(outline ? [{ op: 'path', path: outline } as const] : [])]
        : display;
    const original = clip ? undefined : this.originalOf(node);
    const bounds = union(union(displayBounds(own), original?.bounds), clip ? undefined : node.members?.bounds);
    let extent = union(union(paintBounds(own), original?.extent), clip ? undefined : node.members?.extent);
    if (scripted && !scripted.isClipped)
      extent = union(
        extent,
        paintBounds(Object.values(scripted.steps).flatMap((steps) => steps.filter((step) => step.op !== 'item'))),
      );
    const placed = extent && transformBox(matrix, extent);
    // One NaN would hide everything else in the index.
    const isSound = placed !== undefined && isFiniteBox(placed);
    // Mostly they are the same, and one box for both leaves less garbage to look through.
    [node.bounds, node.extent] = isSound ? [bounds, bounds && encloses(bounds, extent!) ? bounds : extent] : [];
    node.parent?.members?.setBody(node, node.bounds && transformBox(matrix, node.bounds));
    (node.parent?.members ?? this.roots).place(node, isSound && !this.stickies.has(node) ? placed : undefined);
  }
}

/** How many levels of members it has. */
export function levelsIn(node: SceneNode): number {
  let height = 0;
  for (const member of node.members?.all ?? []) height = Math.max(height, 1 + levelsIn(member));
  return height;
}

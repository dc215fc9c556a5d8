import { memoWeak } from '../../base/memo';
import { ROOT, type SurfaceObject, variableRecord } from '../records';
import type { SurfaceTree } from '../tree';
import { kindOf } from '../widgets';
import { pageWidget } from '../widgets/page';
import { type FunctionRecord, isFunction, isScript, type ScriptRecord } from './records';

/** What lies on a page or a tab is named as if it lay in whatever holds that. */
export const isSeeThrough = (object: SurfaceObject | undefined): boolean =>
  object !== undefined && (object.widget.kind === pageWidget.kind || kindOf(object.widget).isSheet === true);

/** The names down to that of a variable, a function or a script. */
export const pathOf = (tree: SurfaceTree, { owner, name }: VariableName): string[] => [
  ...tree.lineTo(owner).flatMap((each) => (isSeeThrough(each) ? [] : each.name)),
  name,
];

const indexOf = memoWeak((members: readonly SurfaceObject[]) => ({
  byName: new Map(members.toReversed().map((member) => [member.name, member])),
  seeThrough: members.filter(isSeeThrough),
}));
const ownedByName = memoWeak((records: ReturnType<SurfaceTree['allOwnedBy']>) => ({
  variables: new Set(records.flatMap(({ type, name }) => (type === variableRecord.kind ? name : []))),
  routines: new Map(
    records.flatMap((record): [string, Routine][] =>
      isFunction(record) || isScript(record) ? [[record.name, record]] : [],
    ),
  ),
}));

export type Routine = FunctionRecord | ScriptRecord;
export interface VariableName {
  readonly owner: string;
  readonly name: string;
}

/** Finds what names mean to code that belongs to one object: its own first, then those of whatever holds it, and so outwards. */
export class Scope {
  constructor(
    readonly tree: SurfaceTree,
    readonly owner: string,
    /** Told of each place where it looks for a name, found or not. */
    private readonly looked: (holder: string, name: string) => void = () => undefined,
  ) {}

  /** The ids of the owner and all that hold it, from the inside. */
  get line(): string[] {
    return [ROOT, ...this.tree.lineTo(this.owner).map(({ id }) => id)].reverse();
  }

  /** The innermost thing that `find` finds. */
  nearest<T>(find: (holder: string) => T | undefined): T | undefined {
    // Even for an owner that hangs from nothing yet, so that its code is told when it does.
    this.looked(this.owner, '');
    for (const holder of this.line) {
      const found = find(holder);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  objectIn(holder: string, name: string): string | undefined {
    return this.#through(holder, name, (id) => indexOf(this.tree.membersOf(id)).byName.get(name)?.id);
  }

  variableIn(holder: string, name: string): VariableName | undefined {
    return this.#through(this.#original(holder, name), name, (owner) =>
      this.#hasVariable(owner, name) ? { owner, name } : undefined,
    );
  }

  routineIn(holder: string, name: string): Routine | undefined {
    return this.#through(this.#original(holder, name), name, (id) =>
      ownedByName(this.tree.allOwnedBy(id)).routines.get(name),
    );
  }

  /** Such as Box.Fader. */
  objectAt([first, ...rest]: readonly string[]): string | undefined {
    const along = (start: string | undefined): string | undefined =>
      rest.reduce((holder, name) => holder && this.objectIn(holder, name), start);
    return this.nearest((holder) => along(this.objectIn(holder, first!)));
  }

  #hasVariable(owner: string, name: string): boolean {
    const object = this.tree.object(owner);
    return (
      ownedByName(this.tree.allOwnedBy(owner)).variables.has(name) ||
      (object !== undefined && Object.hasOwn(kindOf(object.widget).variables, name))
    );
  }

  #original(id: string, name: string): string {
    this.looked(id, name);
    return this.tree.object(id)?.original || id;
  }

  #through<T>(holder: string, name: string, find: (id: string) => T | undefined): T | undefined {
    this.looked(holder, name);
    let found = find(holder);
    for (const { id } of found === undefined ? indexOf(this.tree.membersOf(holder)).seeThrough : []) {
      this.looked(id, name);
      if ((found = find(id)) !== undefined) break;
    }
    return found;
  }
}

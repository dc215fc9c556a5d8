import { Cell } from '../base/cell';
import { joinTexts, text, type Text } from '../base/text';
import { FILE_ADDRESSES } from '../engine/addresses';
import type { OscMessage, OscValue } from '../protocols/osc/message';
import { localValue, type Settings } from '../store/settings';
import type { Notices } from './notices';

/** Something that a user can do. Plain data apart from its functions, so the reference can list it without an app. */
export interface CommandSpec<Context> {
  /** Its name on the bus: `/<workspace>/<command>`. */
  readonly address: string;
  readonly title: Text;
  readonly help?: Text;
  readonly shortcuts?: readonly string[];
  /** Its shortcut also works in text fields and dialogs. */
  readonly everywhere?: boolean;
  /** Part of playing, not of editing, so that a message from any host on the network may run it. */
  readonly onStage?: boolean;
  /** The menu that it asks to be in, for one that no screen can know of beforehand. */
  readonly menu?: 'plug-ins' | undefined;
  /** Why it cannot run just now. `from` is the document whose mapping or port asked, if one did. */
  unavailable?(context: Context, from?: string): Text | undefined;
  /** What it would act on just now, such as the step that Undo takes back. It is shown after the title. */
  subject?(context: Context): Text | undefined;
  /** For a command that shares a shortcut with another: whether the key is its own just now. */
  claims?(context: Context): boolean;
  /** For a command that switches something on and off. */
  checked?(context: Context): boolean;
  run(context: Context, args: readonly OscValue[], from?: string): unknown;
}

export interface Command extends Omit<CommandSpec<never>, 'unavailable' | 'subject' | 'claims' | 'checked' | 'run'> {
  readonly group: Text;
  /** The workspace that must be in front for its shortcut to work. */
  readonly scope: string | undefined;
  unavailable(from?: string): Text | undefined;
  /** Its title, with its subject if it has one. */
  label(): Text;
  claims(): boolean | undefined;
  checked(): boolean | undefined;
  run(args: readonly OscValue[], from?: string): unknown;
}

/** Who has sent a message: a mapping's target, a program on this computer, or under `--lan`, any host. */
export type Sender = 'mapping' | 'computer' | 'network';

/** The user's own shortcuts, by address. An empty list removes a default. */
const reboundShortcuts = localValue<Readonly<Record<string, readonly string[]>>>('shortcuts', {});

/** The one list behind menus, palette, shortcuts, the bus and Learn. */
export class Commands {
  readonly all = new Cell<ReadonlyMap<string, Command>>(new Map());
  /** While set, choosing a command on screen hands it here, as Learn's target, instead of running it. */
  readonly picker = new Cell<((command: Command) => void) | undefined>(undefined);

  constructor(
    private readonly settings: Settings,
    private readonly notices: Notices,
  ) {}

  register<Context>(specs: readonly CommandSpec<Context>[], context: Context, group: Text, scope?: string): void {
    const all = new Map(this.all.value);
    for (const spec of specs) {
      if (all.has(spec.address)) throw new Error(`Two commands have the address ${spec.address}`);
      all.set(spec.address, {
        ...spec,
        group,
        scope,
        unavailable: (from) => spec.unavailable?.(context, from),
        label() {
          const subject = spec.subject?.(context);
          return subject ? joinTexts([spec.title, subject], ': ') : spec.title;
        },
        claims: () => spec.claims?.(context),
        checked: () => spec.checked?.(context),
        run: (args, from) => spec.run(context, args, from),
      });
    }
    this.all.value = all;
  }

  get(address: string): Command | undefined {
    return this.all.value.get(address);
  }

  /** Never throws: a failure, or the reason why the command is unavailable, becomes a notice. */
  async run(address: string, args: readonly OscValue[] = [], from?: string): Promise<void> {
    const command = this.get(address);
    const reason = command?.unavailable(from);
    if (!command) this.notices.error(text(`There is no command ${address}.`, `Den Befehl ${address} gibt es nicht.`));
    else if (reason) this.notices.info(joinTexts([command.title, reason], ': '));
    else await this.notices.attempt(() => command.run(args, from));
  }

  /** A bare message never reaches files, and edits nothing while other hosts can send. A mapping may do both. */
  async runFromBus({ address, args }: OscMessage, from: string, sender: Sender): Promise<void> {
    const isGuarded = FILE_ADDRESSES.has(address) || (sender === 'network' && !this.get(address)?.onStage);
    if (sender === 'mapping' || !isGuarded) return this.run(address, args, from);
    this.notices.error(
      text(
        `A message to ${address} was ignored. To run that command from a controller, map it with Learn.`,
        `Eine Nachricht an ${address} wurde ignoriert. Um diesen Befehl mit einem Controller auszuführen, ordne ihn mit „Lernen“ zu.`,
      ),
    );
  }

  /** What a button, menu item or palette entry does. */
  choose(address: string): void {
    const command = this.get(address);
    if (command && this.picker.value) this.picker.value(command);
    else void this.run(address);
  }

  shortcutsOf(command: Command): readonly string[] {
    return this.settings.get(reboundShortcuts)[command.address] ?? command.shortcuts ?? [];
  }

  isRebound(command: Command): boolean {
    return Object.hasOwn(this.settings.get(reboundShortcuts), command.address);
  }

  forShortcut(shortcut: string, front: string | undefined): Command | undefined {
    const found = [...this.all.value.values()].filter(
      (command) => (command.scope ?? front) === front && this.shortcutsOf(command).includes(shortcut),
    );
    return found.find((each) => each.claims()) ?? found.find((each) => each.claims() === undefined) ?? found[0];
  }

  /** Undefined restores the default. Returns the commands that had to give up one of the shortcuts. */
  rebind(command: Command, shortcuts: readonly string[] | undefined): Command[] {
    const rebound = { ...this.settings.get(reboundShortcuts) };
    delete rebound[command.address];
    const wanted = shortcuts ?? command.shortcuts ?? [];
    const sharesByDefault = (other: Command): boolean =>
      !shortcuts && !this.isRebound(other) && (other.claims() ?? command.claims()) !== undefined;
    const overlaps = (other: Command): boolean =>
      other !== command && !sharesByDefault(other) && (!other.scope || !command.scope || other.scope === command.scope);
    const losers = [...this.all.value.values()].filter(
      (other) => overlaps(other) && this.shortcutsOf(other).some((shortcut) => wanted.includes(shortcut)),
    );
    for (const loser of losers)
      rebound[loser.address] = this.shortcutsOf(loser).filter((shortcut) => !wanted.includes(shortcut));
    this.settings.set(reboundShortcuts, shortcuts ? { ...rebound, [command.address]: shortcuts } : rebound);
    return losers;
  }
}

import type { Cell } from '../base/cell';
import type { Text } from '../base/text';
import type { OscValue } from '../protocols/osc/message';
import type { CommandSpec } from './commands';

export interface FrontCommand<Open> extends Pick<CommandSpec<never>, 'help' | 'shortcuts' | 'onStage' | 'everywhere'> {
  /** Why it cannot run just now. */
  needs?(open: Open): Text | undefined;
  claims?(open: Open): boolean;
  checked?(open: Open): boolean;
  run(open: Open, args: readonly OscValue[], from?: string): unknown;
}

type Maker<Open> = (
  name: string,
  title: Text,
  command: FrontCommand<Open>,
) => CommandSpec<{ readonly current: Cell<Open | undefined> }>;

/** Makes a workspace's commands on the document in front, at `/<prefix>/<name>`. `none` says that there is none. */
export const onFront =
  <Open>(prefix: string, none: Text): Maker<Open> =>
  (name, title, { needs, claims, checked, run, ...rest }) => ({
    address: `/${prefix}/${name}`,
    title,
    ...rest,
    unavailable: ({ current }) => (current.value ? needs?.(current.value) : none),
    ...(claims && { claims: ({ current }) => current.value !== undefined && claims(current.value) }),
    ...(checked && { checked: ({ current }) => current.value !== undefined && checked(current.value) }),
    run: ({ current }, args, from) => run(current.value!, args, from),
  });

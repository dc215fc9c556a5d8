import type { Text } from '../base/text';

export interface Submenu {
  readonly label: Text;
  readonly groups: MenuGroups;
}

/** Lists of addresses and submenus, with a line between them. */
export type MenuGroups = readonly (readonly (string | Submenu)[])[];

export const addressesIn = (groups: MenuGroups): string[] =>
  groups.flat().flatMap((entry) => (typeof entry === 'string' ? entry : addressesIn(entry.groups)));

import FolderOpen from '@lucide/svelte/icons/folder-open';
import Redo2 from '@lucide/svelte/icons/redo-2';
import Save from '@lucide/svelte/icons/save';
import Undo2 from '@lucide/svelte/icons/undo-2';
import { ICONS } from '../parts';

const OF_APP: typeof ICONS = { '/app/undo': Undo2, '/app/redo': Redo2, '/app/save': Save, '/app/open': FolderOpen };

export const iconOf = (address: string): (typeof ICONS)[string] | undefined =>
  OF_APP[address] ?? ICONS[address.replace('/notebook/', '')];

import ALargeSmall from '@lucide/svelte/icons/a-large-small';
import Bold from '@lucide/svelte/icons/bold';
import BringToFront from '@lucide/svelte/icons/bring-to-front';
import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
import Copy from '@lucide/svelte/icons/copy';
import CopyPlus from '@lucide/svelte/icons/copy-plus';
import ExternalLink from '@lucide/svelte/icons/external-link';
import Image from '@lucide/svelte/icons/image';
import ImagePlus from '@lucide/svelte/icons/image-plus';
import Italic from '@lucide/svelte/icons/italic';
import Lasso from '@lucide/svelte/icons/lasso';
import LassoSelect from '@lucide/svelte/icons/lasso-select';
import Link from '@lucide/svelte/icons/link';
import MousePointer2 from '@lucide/svelte/icons/mouse-pointer-2';
import Palette from '@lucide/svelte/icons/palette';
import Scan from '@lucide/svelte/icons/scan';
import Scissors from '@lucide/svelte/icons/scissors';
import SendToBack from '@lucide/svelte/icons/send-to-back';
import SquareDashed from '@lucide/svelte/icons/square-dashed';
import SquareDashedMousePointer from '@lucide/svelte/icons/square-dashed-mouse-pointer';
import TextAlignCenter from '@lucide/svelte/icons/text-align-center';
import TextAlignEnd from '@lucide/svelte/icons/text-align-end';
import TextAlignStart from '@lucide/svelte/icons/text-align-start';
import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
import Trash2 from '@lucide/svelte/icons/trash-2';
import Type from '@lucide/svelte/icons/type';
import UnfoldVertical from '@lucide/svelte/icons/unfold-vertical';
import type { Component } from 'svelte';

export const OBJECT_ICONS: Readonly<Record<string, Component<{ size?: number }>>> = {
  'tool-select-rectangle': SquareDashed,
  'tool-select-lasso': Lasso,
  'tool-select-rectangle-layers': SquareDashedMousePointer,
  'tool-select-lasso-layers': LassoSelect,
  'tool-select-object': MousePointer2,
  'tool-vertical-space': UnfoldVertical,
  'tool-text': Type,
  'tool-image': Image,
  'insert-image': ImagePlus,
  cut: Scissors,
  copy: Copy,
  paste: ClipboardPaste,
  duplicate: CopyPlus,
  delete: Trash2,
  'select-all': Scan,
  'edit-object': TextCursorInput,
  'bring-to-front': BringToFront,
  'send-to-back': SendToBack,
  font: ALargeSmall,
  color: Palette,
  'text-bold': Bold,
  'text-italic': Italic,
  'text-left': TextAlignStart,
  'text-center': TextAlignCenter,
  'text-right': TextAlignEnd,
  'text-link': Link,
  'open-link': ExternalLink,
};

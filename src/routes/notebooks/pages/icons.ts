import ArrowDown from '@lucide/svelte/icons/arrow-down';
import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import ArrowUp from '@lucide/svelte/icons/arrow-up';
import BetweenHorizontalStart from '@lucide/svelte/icons/between-horizontal-start';
import BookOpen from '@lucide/svelte/icons/book-open';
import ChevronDown from '@lucide/svelte/icons/chevron-down';
import ChevronFirst from '@lucide/svelte/icons/chevron-first';
import ChevronLast from '@lucide/svelte/icons/chevron-last';
import ChevronLeft from '@lucide/svelte/icons/chevron-left';
import ChevronRight from '@lucide/svelte/icons/chevron-right';
import ChevronUp from '@lucide/svelte/icons/chevron-up';
import ChevronsUp from '@lucide/svelte/icons/chevrons-up';
import Copy from '@lucide/svelte/icons/copy';
import Expand from '@lucide/svelte/icons/expand';
import Eye from '@lucide/svelte/icons/eye';
import FileCog from '@lucide/svelte/icons/file-cog';
import FilePlus from '@lucide/svelte/icons/file-plus';
import FileX from '@lucide/svelte/icons/file-x';
import Files from '@lucide/svelte/icons/files';
import Hash from '@lucide/svelte/icons/hash';
import LayoutGrid from '@lucide/svelte/icons/layout-grid';
import LayoutTemplate from '@lucide/svelte/icons/layout-template';
import ListPlus from '@lucide/svelte/icons/list-plus';
import Maximize from '@lucide/svelte/icons/maximize';
import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
import Navigation2 from '@lucide/svelte/icons/navigation-2';
import Percent from '@lucide/svelte/icons/percent';
import Plus from '@lucide/svelte/icons/plus';
import Presentation from '@lucide/svelte/icons/presentation';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import RotateCcwSquare from '@lucide/svelte/icons/rotate-ccw-square';
import RotateCw from '@lucide/svelte/icons/rotate-cw';
import RotateCwSquare from '@lucide/svelte/icons/rotate-cw-square';
import Shrink from '@lucide/svelte/icons/shrink';
import StepBack from '@lucide/svelte/icons/step-back';
import StepForward from '@lucide/svelte/icons/step-forward';
import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
import Trash2 from '@lucide/svelte/icons/trash-2';
import ZoomIn from '@lucide/svelte/icons/zoom-in';
import ZoomOut from '@lucide/svelte/icons/zoom-out';

/** For the commands of pages, layers and the view. */
export const PAGE_ICONS = {
  'first-page': ChevronFirst,
  'previous-page': ChevronLeft,
  'next-page': ChevronRight,
  'last-page': ChevronLast,
  'go-to-page': Hash,
  'previous-annotated-page': StepBack,
  'next-annotated-page': StepForward,
  'zoom-in': ZoomIn,
  'zoom-out': ZoomOut,
  'actual-size': Percent,
  'fit-width': MoveHorizontal,
  'fit-page': Maximize,
  'turn-view-left': RotateCcw,
  'turn-view-right': RotateCw,
  'view-upright': Navigation2,
  'paired-pages': BookOpen,
  'page-layout': LayoutGrid,
  present: Presentation,
  'full-screen': Expand,
  'normal-view': Shrink,
  'page-before': BetweenHorizontalStart,
  'page-after': FilePlus,
  'page-at-end': ListPlus,
  'duplicate-page': Files,
  'delete-page': FileX,
  'move-page-up': ArrowUp,
  'move-page-down': ArrowDown,
  'turn-page-left': RotateCcwSquare,
  'turn-page-right': RotateCwSquare,
  paper: FileCog,
  template: LayoutTemplate,
  'new-layer': Plus,
  'duplicate-layer': Copy,
  'delete-layer': Trash2,
  'merge-layer-down': ArrowDownToLine,
  'move-layer-up': ArrowUp,
  'move-layer-down': ArrowDown,
  'rename-layer': TextCursorInput,
  'show-layer': Eye,
  'previous-layer': ChevronDown,
  'next-layer': ChevronUp,
  'top-layer': ChevronsUp,
};

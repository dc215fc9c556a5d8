import { clipOfKind } from '../../../lib/surfaces/editing/actions';
import type { Clip } from '../../../lib/surfaces/editing/clips';
import { clipDrop, colorDrop, type Drop } from '../../../lib/surfaces/editing/dropping';
import type { SurfaceEditor } from '../../../lib/surfaces/editing/editor';
import type { WidgetKind } from '../../../lib/surfaces/widgets/kind';
import type { Cargo } from '../../../lib/ui/carrying';
import { COLOR_CARGO } from '../../../lib/ui/color-favourites';

export const [WIDGET_CARGO, CLIP_CARGO, ROW_CARGO] = ['widget', 'surface clip', 'surface row'];

/** What dropping this on the page does. */
export function dropOf(editor: SurfaceEditor, { kind, value }: Cargo): Drop | undefined {
  if (kind === COLOR_CARGO) return colorDrop(editor, value as string);
  if (kind === WIDGET_CARGO) return clipDrop(editor, clipOfKind(editor, value as WidgetKind));
  return kind === CLIP_CARGO ? clipDrop(editor, value as Clip) : undefined;
}

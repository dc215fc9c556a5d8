import { AUDIO_SETTINGS } from '../../lib/notebook/audio/settings';
import { BAR_SETTINGS } from '../../lib/notebook/bars/settings';
import { FORMULA_SETTINGS } from '../../lib/notebook/formulas/settings';
import { FILE_SETTINGS } from '../../lib/notebook/filing/settings';
import { INPUT_SETTINGS } from '../../lib/notebook/input/settings';
import { TOOL_SETTINGS } from '../../lib/notebook/input/tool-settings';
import { SHAPE_SETTINGS } from '../../lib/notebook/shapes/settings';
import { SNAP_SETTINGS } from '../../lib/notebook/snapping';
import { COLOR_SETTINGS } from '../../lib/notebook/looks/display-colors';
import { EXPORT_SETTINGS } from '../../lib/notebook/export/exporter';
import { VIEW_SETTINGS } from '../../lib/notebook/viewing/settings';
import { SELECTION_SETTINGS } from '../../lib/notebook/objects/edits';
import { PDF_SETTINGS } from '../../lib/notebook/pdf/settings';
import type { SettingGroup } from '../../lib/store/settings';
import { deviceOptions } from './audio/devices';

export const SETTING_GROUPS: readonly SettingGroup[] = [
  FILE_SETTINGS,
  ...INPUT_SETTINGS,
  ...TOOL_SETTINGS,
  SELECTION_SETTINGS,
  SHAPE_SETTINGS,
  SNAP_SETTINGS,
  COLOR_SETTINGS,
  EXPORT_SETTINGS,
  VIEW_SETTINGS,
  PDF_SETTINGS,
  { ...AUDIO_SETTINGS, lists: deviceOptions },
  FORMULA_SETTINGS,
  BAR_SETTINGS,
];

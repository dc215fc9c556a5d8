import { text, type Text } from '../../base/text';
import { addCode, codeChoiceOf, type CodeKind } from '../language/edits';
import { onSurface, type SurfaceCommand } from './spec';

const adding = (kind: CodeKind, title: Text, ...shortcuts: string[]): SurfaceCommand =>
  onSurface(`add-${kind}`, title, {
    help: text('To the chosen object, or else to the surface.', 'Zum gewählten Objekt, sonst zur Oberfläche.'),
    shortcuts,
    needs: ({ mode }) =>
      mode.value === 'edit' ? undefined : text('Switch to Edit first.', 'Wechsle zuerst zu „Bearbeiten“.'),
    run: (open) => addCode(open, kind, open.part(codeChoiceOf).value.owner),
  });

export const codeCommands: readonly SurfaceCommand[] = [
  adding('variable', text('Add variable', 'Variable hinzufügen'), 'Mod+Shift+E'),
  adding('function', text('Add function', 'Funktion hinzufügen')),
  adding('script', text('Add script', 'Skript hinzufügen'), 'Mod+Shift+X'),
];

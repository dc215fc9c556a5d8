import { Cell } from '../../base/cell';
import { counted, joinTexts, text, within } from '../../base/text';
import type { DocumentFile } from '../../files/document';
import type { StoredDocument } from '../../store/stored-document';
import { undoOfLast } from '../../store/undoing';
import type { StudyWorkspace } from '../workspace';
import { allCharacters, type Characters, OWN_CHARACTERS, type State } from './characters';
import { CharacterEditor, samplingInterval } from './editor';
import type { Form, Script } from './facts';

/** The id of its section. */
export const CHARACTERS = 'characters';

/** What the section of characters shows, and what can be done there. */
export class CharacterTable {
  readonly script = new Cell<Script>('ja');
  readonly character = new Cell('永');
  /** Without, or if the character has no such form, its first. */
  readonly variant = new Cell<string | undefined>(undefined);
  readonly editor = new Cell<CharacterEditor | undefined>(undefined);
  readonly characters: Characters;

  constructor(private readonly workspace: StudyWorkspace) {
    this.characters = workspace.part(allCharacters);
  }

  get isInFront(): boolean {
    return !this.workspace.current.value && this.workspace.section.value === CHARACTERS;
  }

  select(character: string, variant?: string): void {
    this.character.value = character;
    this.variant.value = variant;
  }

  async form(): Promise<State | undefined> {
    return (await this.characters.entryOf(this.character.value, this.script.value, this.variant.value)).form;
  }

  edit(start: State = { character: '', variant: '', radical: '', strokes: [] }, replaced?: Form): void {
    this.workspace.show(CHARACTERS);
    if (this.editor.value) this.discard(this.editor.value);
    this.editor.value = new CharacterEditor(start, replaced, () => this.workspace.shell.settings.get(samplingInterval));
  }

  async save({ form, replaced }: CharacterEditor): Promise<void> {
    await this.characters.save(form, this.script.value, replaced);
    this.select(form.character, form.variant);
    this.editor.value = undefined;
  }

  /** It can be taken up again from the notice. */
  discard(editor: CharacterEditor): void {
    this.editor.value = undefined;
    if (editor.steps.canUndo)
      this.workspace.shell.notices.info(
        text('Discarded the drawing', 'Zeichnung verworfen'),
        () => (this.editor.value = editor),
      );
  }

  async remove(form: State): Promise<void> {
    const name = `${form.character} ${form.variant}`.trim();
    await this.characters.put([{ ...form, strokes: [] }]);
    this.workspace.shell.notices.info(text(`Deleted ${name}`, `${name} gelöscht`), () => this.characters.put([form]));
  }

  /** An SVG picture opens in the editor. Anything else must be a pack. */
  async take(file: File): Promise<void> {
    if (!/^\s*</.test(await file.slice(0, 100).text()))
      return this.takePack(await this.workspace.shell.files.read(file));
    const { readStrokes } = await import('./svg-strokes');
    this.edit(
      await readStrokes(file).catch((error: unknown) =>
        within(file.name, () => {
          throw error;
        }),
      ),
    );
  }

  async takePack(pack: DocumentFile): Promise<void> {
    const forms = await this.characters.takePack(pack);
    const { notices } = this.workspace.shell;
    if (!forms[0])
      return void notices.info(text('You have all of these forms already.', 'Du hast alle diese Formen schon.'));
    this.select(forms[0].character, forms[0].variant);
    notices.info(
      joinTexts([counted(forms.length, text('form', 'Form'), text('forms', 'Formen')), text('imported', 'importiert')]),
      undoOfLast(this.characters.stored.value!),
    );
  }

  /** A pack that has been opened as a document joins the user's own characters, and its copy goes to the trash. */
  async show(document: StoredDocument): Promise<void> {
    this.workspace.show(CHARACTERS);
    if (document.id === OWN_CHARACTERS) return this.characters.load();
    await this.takePack(await document.toFile());
    await this.workspace.shell.library.setTrashed(document.id, true);
    this.workspace.shell.navigate('/study');
  }
}

/** For `workspace.part`. */
export const characterTable = (workspace: StudyWorkspace): CharacterTable => new CharacterTable(workspace);

import { excerpt, Problem, text } from '../../base/text';
import type { NotebookEditor } from '../editor';

/** Only those to the web and to mail, since a notebook may come from anyone. */
export function openLink({ workspace }: NotebookEditor, url: string): void {
  const address = /^[a-z][a-z+.-]*:(?!\d)/i.test(url.trim()) ? url.trim() : `https://${url.trim()}`;
  if (!URL.canParse(address) || !/^(https?|mailto):$/.test(new URL(address).protocol))
    throw new Problem(
      text(
        `“${excerpt(url)}” is no address on the web or for mail.`,
        `„${excerpt(url)}“ ist keine Web- oder E-Mail-Adresse.`,
      ),
    );
  workspace.stage.transfer.openLink(new URL(address).href);
}

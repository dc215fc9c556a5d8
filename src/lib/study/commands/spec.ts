import { text } from '../../base/text';
import type { CommandSpec } from '../../commands/commands';
import { type FrontCommand, onFront } from '../../commands/on-front';
import type { OpenDeck } from '../open-deck';
import type { StudyWorkspace } from '../workspace';

export type StudyCommand = CommandSpec<StudyWorkspace>;

export type DeckCommand = FrontCommand<OpenDeck, StudyWorkspace>;

const noDeck = text('No deck is in front.', 'Es ist kein Deck im Vordergrund.');

/** A command on the deck in front, at `/study/<name>`. */
export const onDeck = onFront<OpenDeck, StudyWorkspace>('study', noDeck);

const FENCE = /^ {0,3}(?:`{3,}|~{3,}) ?[\w+-]*[ \t]*$/;

/** A line that stands round a text that was copied from a chat or from Markdown. */
export const isFence = (line: string): boolean => FENCE.test(line.trimEnd());

/** With the fences blank, so that the other lines keep their numbers. */
export const unfenced = (words: string): string => words.replace(new RegExp(FENCE, 'gm'), '');

import { WESTERN, type CodePageGuess } from '../../text/codePages';
import { quote } from '../../text/printable';
import { finding, type Finding } from '../diagnostics';

/** How a file that is not Unicode was decoded. */
export interface LegacyEncoding {
  encoding: string;
  guess: CodePageGuess;
}

/** A warning at the first accent, unless the names can only be Western ones. */
export function codePageDoubt(text: string, { encoding, guess }: LegacyEncoding): Finding | undefined {
  const rival = guess.readings.find(({ page }) => page.name !== encoding);
  const accented = /\P{ASCII}+/u.exec(text);
  if (
    !accented ||
    (encoding === WESTERN && guess.verdict === 'sure' && guess.readings[0].page.name === WESTERN)
  )
    return undefined;
  const other = rival?.words[0]
    ? ` As ${rival.page.name} they would read ${quote(rival.words.slice(0, 3).join(', '))}.`
    : '';
  const message =
    `The file is not Unicode, and was read as ${encoding}, so its names may be wrong.${other} ` +
    'Open it in its own encoding ("Reopen with Encoding" in VS Code), and save it as UTF-8.';
  const span = { offset: accented.index, end: accented.index + accented[0].length };
  return finding('warning', span, { code: 'encoding', message });
}

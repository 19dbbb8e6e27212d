import { InputError } from '../../model/errors';
import { CODE_PAGE_LABELS } from '../../text/codePageLabels';
import { decodeAs, type CodePageReading } from '../../text/codePages';
import { decode, GARBLED } from '../../text/decode';
import { quote, shorten } from '../../text/printable';
import { Question, type Candidate } from '../choices';
import { warning, type Note } from '../imported';

const MOST_OFFERED = 5;

export interface DecodedText {
  text: string;
  encoding: string;
  notes: Note[];
  /** The text is one of several that are as likely. */
  question?: Question;
}

export function decodeText(bytes: Uint8Array, chosen: string | undefined): DecodedText {
  if (chosen !== undefined) return decodeChosen(bytes, chosen);
  const { text, encoding, guess } = decode(bytes);
  const advice = 'If names look wrong, save it as UTF-8, or name its encoding with --encoding.';
  if (!guess)
    return {
      text,
      encoding,
      notes: text.includes(GARBLED) ? [warning(`Some characters could not be decoded. ${advice}`)] : [],
    };
  const offered = guess.readings.slice(0, MOST_OFFERED).map(candidateOf);
  if (guess.verdict === 'doubtful')
    return {
      text,
      encoding,
      notes: [],
      question: new Question(
        'The file is not Unicode, and its names do not show which encoding it is in.',
        offered,
      ),
    };
  const message = `The file is not Unicode, and was read as ${encoding}.`;
  return {
    text,
    encoding,
    notes: [
      offered.length > 1
        ? warning(`${message} Check the names.`, offered[1])
        : warning(`${message} ${advice}`),
    ],
  };
}

function candidateOf({ page, words }: CodePageReading): Candidate {
  return {
    label: CODE_PAGE_LABELS[page.name],
    preview: shorten(words.slice(0, 3).join(', ')),
    choice: { encoding: page.name },
  };
}

function decodeChosen(bytes: Uint8Array, encoding: string): DecodedText {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { text: decodeAs(encoding, bytes), encoding, notes: [] };
  } catch {
    throw new InputError(
      'bad-choice',
      `The file cannot be read as ${quote(encoding)}. Give its encoding with --encoding, such as windows-1250.`,
    );
  }
}

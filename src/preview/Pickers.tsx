import type { ComponentChildren, JSX } from 'preact';
import type { Choices } from '../import/choices';
import type { Preview } from '../import/preview';
import { CODE_PAGE_LABELS } from '../text/codePageLabels';
import { TextInput } from './TextInput';
import { OPTION_LABELS } from './words';

type Option = Exclude<keyof typeof OPTION_LABELS, 'where'>;

interface Props {
  preview: Preview;
  choices: Choices;
  onPick: (change: Choices) => void;
  /** They stand above the options that are folded away. */
  children: ComponentChildren;
}

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  ...Object.fromEntries(
    Object.entries(CODE_PAGE_LABELS).map(([name, label]) => [name, `${label} (${name})`]),
  ),
};
const SEPARATORS = {
  ',': 'Comma',
  ';': 'Semicolon',
  tab: 'Tab',
  '|': 'Vertical bar',
  space: 'Spaces',
  ':': 'Colon',
};

export function Pickers({ preview: { source, table }, choices, onPick, children }: Props): JSX.Element {
  const list = (
    option: Option,
    values: Record<string, string> | [string, string][],
    found?: string,
  ): JSX.Element => {
    const entries = Array.isArray(values) ? values : Object.entries(values);
    const label = entries.find(([value]) => value === found)?.[1] ?? found;
    return (
      <label key={option}>
        {OPTION_LABELS[option]}
        <select
          value={choices[option] ?? ''}
          onChange={({ currentTarget }) => onPick({ [option]: currentTarget.value || undefined })}
        >
          <option value="">{label && choices[option] === undefined ? `Auto: ${label}` : 'Auto'}</option>
          {entries.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      </label>
    );
  };
  const field = (option: Option, example: string): JSX.Element => (
    <label key={option}>
      {OPTION_LABELS[option]}
      <TextInput
        class={option}
        example={example}
        value={choices[option] ?? ''}
        onValue={(value) => onPick({ [option]: value || undefined })}
      />
    </label>
  );
  const { sheets = [], instances = 0 } = source;
  const isText =
    source.encoding !== undefined ||
    table?.separator !== undefined ||
    (choices.encoding ?? choices.separator) !== undefined;
  const numbered = Array.from({ length: instances }, (_, index): [string, string] => [
    String(index + 1),
    String(index + 1),
  ]);
  return (
    <section aria-label="How the list is read">
      <div class="pickers">
        {sheets.length > 0 &&
          list(
            'sheet',
            sheets.map((name) => [name, name]),
            source.sheet,
          )}
        {instances > 1 && list('instance', numbered)}
        {(source.encoding ?? choices.encoding) !== undefined && list('encoding', ENCODINGS, source.encoding)}
        {isText && list('separator', SEPARATORS, table?.separator)}
        {list('dates', { dmy: 'Day first', mdy: 'Month first', numbers: 'No dates, only numbers' })}
        {list('unit', { s: 'Seconds', min: 'Minutes', h: 'Hours' }, table?.unit)}
        {field('start', 'yyyy-mm-dd hh:mm')}
        {field('shifts', 'days from-to')}
        {field('machines', 'a number')}
        {choices.each !== undefined && field('each', '45s')}
      </div>
      {children}
      <details>
        <summary>More options</summary>
        <div class="pickers">
          {field('header', String(table?.header ?? 'none'))}
          {list('layout', { down: 'Down', across: 'Across', cells: 'Cell by cell' }, table?.layout)}
          {list('repeats', { alternatives: 'One job on several machines', jobs: 'Separate jobs' })}
          {list('decimal', { point: 'Point', comma: 'Comma' })}
          {list('clock', { 'h:mm': 'Hours and minutes', 'm:ss': 'Minutes and seconds' })}
          {isText
            ? list('quotes', { group: 'Enclose a cell', text: 'Ordinary characters' })
            : list('hidden', { skip: 'Leave out', keep: 'Take' })}
          {choices.each === undefined && field('each', '45s')}
        </div>
      </details>
    </section>
  );
}

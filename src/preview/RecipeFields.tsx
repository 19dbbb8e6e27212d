// The parts of a recipe that are more than a column's role: the formula, the conditions and the second tables.

import type { JSX } from 'preact';
import { NONE, TABLE_OPTIONS, type Choices, type TableOption } from '../import/choices';
import type { Preview, PreviewTable } from '../import/preview';
import { parseCondition, writeCondition, type Condition, type Operator } from '../import/recipe/condition';
import { bracketed } from '../import/recipe/references';
import { TextInput } from './TextInput';
import { OPTION_LABELS } from './words';

const OPERATORS: Record<Operator, string> = {
  '=': 'is',
  '!=': 'is not',
  '<': '<',
  '<=': '≤',
  '>': '>',
  '>=': '≥',
};
const BROWSE = 'browse:';

interface Props {
  preview: Preview;
  choices: Choices;
  onPick: (change: Choices) => void;
  /** Absent for a paste, which has no folder. */
  onBrowse?: (option: TableOption) => void;
}

type Columns = PreviewTable['columns'];

export function RecipeFields({ preview: { table, source }, choices, onPick, onBrowse }: Props): JSX.Element {
  const columns = table?.columns ?? [];
  const where = choices.where?.filter((condition) => condition !== NONE) ?? [];
  const setWhere = (conditions: string[]): void =>
    onPick({ where: conditions.length > 0 ? conditions : undefined });
  const sheets = (source.sheets ?? []).filter((sheet) => sheet !== source.sheet).map((sheet) => `#${sheet}`);
  const drawTable = (option: TableOption): JSX.Element => {
    const chosen = choices[option] ?? '';
    return (
      <label key={option}>
        {OPTION_LABELS[option]}
        <select
          value={chosen}
          onChange={({ currentTarget }) => {
            if (currentTarget.value !== BROWSE)
              return onPick({
                [option]: currentTarget.value || undefined,
                ...(option === 'join' && { on: undefined }),
              });
            currentTarget.value = chosen;
            onBrowse?.(option);
          }}
        >
          <option value="">None</option>
          {[...new Set([chosen, ...sheets])]
            .filter((name) => name !== '')
            .map((name) => (
              <option key={name} value={name}>
                {name.replace(/^#/, 'Sheet ')}
              </option>
            ))}
          <option value={BROWSE}>Choose a file…</option>
        </select>
      </label>
    );
  };
  return (
    <section class="pickers" aria-label="The recipe">
      <div class="formula">
        <label>
          {OPTION_LABELS.time}
          <TextInput
            isLive
            example="Quantity / [Pieces per hour]"
            value={choices.time ?? ''}
            onValue={(time) => onPick({ time: time || undefined })}
          />
        </label>
        <ColumnMenu
          label="Add a column to the formula"
          prompt="Column…"
          columns={columns}
          onColumn={(reference) => onPick({ time: withOperand(choices.time, reference) })}
        />
      </div>
      {onBrowse && TABLE_OPTIONS.map(drawTable)}
      {choices.join !== undefined && (
        <label>
          {OPTION_LABELS.on}
          <TextInput
            example="Auto"
            value={choices.on ?? ''}
            onValue={(on) => onPick({ on: on || undefined })}
          />
        </label>
      )}
      <div class="conditions" role="group" aria-label={OPTION_LABELS.where}>
        <span>{OPTION_LABELS.where}</span>
        {where.map((text, place) => (
          <ConditionFields
            key={place}
            text={text}
            place={place}
            table={table}
            onChange={(changed) =>
              setWhere(changed === undefined ? where.toSpliced(place, 1) : where.with(place, changed))
            }
          />
        ))}
        <ColumnMenu
          label="Add a condition"
          prompt={where.length > 0 ? 'and…' : 'Column…'}
          columns={columns}
          onColumn={(column) =>
            setWhere([...where, writeCondition({ column, operator: '!=', value: '', isColumn: false })])
          }
        />
      </div>
    </section>
  );
}

/** Behind another column it multiplies, which is easily changed. */
function withOperand(formula: string | undefined, reference: string): string {
  const lead = formula === undefined ? '' : /[-+*/(,]$/.test(formula) ? `${formula} ` : `${formula} * `;
  return lead + bracketed(reference);
}

function ColumnMenu({
  label,
  prompt,
  columns,
  onColumn,
}: {
  label: string;
  prompt: string;
  columns: Columns;
  onColumn: (reference: string) => void;
}): JSX.Element {
  return (
    <select
      class="menu"
      aria-label={label}
      value=""
      onChange={({ currentTarget }) => {
        onColumn(currentTarget.value);
        currentTarget.value = '';
      }}
    >
      <option value="">{prompt}</option>
      {columns.map(({ number, heading, reference }) => (
        <option key={number} value={reference}>
          {heading || `Column ${number}`}
        </option>
      ))}
    </select>
  );
}

interface ConditionProps {
  text: string;
  place: number;
  table: PreviewTable | undefined;
  /** With nothing, the condition goes. */
  onChange: (text?: string) => void;
}

function ConditionFields({ text, place, table, onChange }: ConditionProps): JSX.Element {
  const condition = conditionIn(text);
  const name = `condition ${place + 1}`;
  const remove = (
    <button class="small" aria-label={`Remove ${name}`} onClick={() => onChange()}>
      ×
    </button>
  );
  if (!condition)
    return (
      <span class="condition">
        {text}
        {remove}
      </span>
    );
  const change = (part: Partial<Condition>): void => onChange(writeCondition({ ...condition, ...part }));
  const index = table?.columns.findIndex(({ reference }) => reference === condition.column) ?? -1;
  const values = new Set(table?.rows.map(({ cells }) => cells[index] ?? ''));
  return (
    <span class="condition">
      <strong>{condition.column}</strong>
      <select
        aria-label={`Comparison of ${name}`}
        value={condition.operator}
        onChange={({ currentTarget }) => change({ operator: currentTarget.value as Operator })}
      >
        {Object.entries(OPERATORS).map(([operator, words]) => (
          <option key={operator} value={operator}>
            {words}
          </option>
        ))}
      </select>
      <TextInput
        isLive
        label={`Value of ${name}`}
        list={`values-${place}`}
        example="blank"
        value={condition.isColumn ? `[${condition.value}]` : condition.value}
        onValue={(typed) => {
          const column = /^\[(.+)\]$/.exec(typed)?.[1];
          change({ value: column ?? typed, isColumn: column !== undefined });
        }}
      />
      <datalist id={`values-${place}`}>
        {[...values]
          .filter((value) => value !== '')
          .map((value) => (
            <option key={value} value={value} />
          ))}
      </datalist>
      {remove}
    </span>
  );
}

/** A recipe may have been edited by hand. The preview then names the mistake. */
function conditionIn(text: string): Condition | undefined {
  try {
    return parseCondition(text);
  } catch {
    return undefined;
  }
}

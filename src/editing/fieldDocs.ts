import type { Field } from '../instance/fields';

/** A field's meaning, unit, default and symbol, in Markdown. */
export function describeField(field: Field): string {
  const { label, meaning, unit, symbols, choices, required, whenAbsent } = field;
  const facts = [
    unit && `Unit: ${unit}`,
    required
      ? field.forOpenJobs
        ? 'Required, unless every job has a `due`'
        : 'Required'
      : `Default: ${whenAbsent ?? `\`${JSON.stringify(field.default)}\``}`,
    field.since && field.type !== 'format' && `Needs \`"slk": ${field.since}\``,
    symbols && `In the article: *${symbols[0]}*`,
  ];
  const options = Object.entries(choices ?? {}).map(([choice, effect]) => `- \`"${choice}"\`: ${effect}`);
  return [`**${label}**`, meaning, options.join('\n'), facts.filter(Boolean).join(' · ')]
    .filter(Boolean)
    .join('\n\n');
}

import type { JSX } from 'preact';
import type { Preview } from '../import/preview';
import { formatCount } from '../text/format';

type Groups = NonNullable<Preview['changes']>;

/** `2 new, 1 changed, 1 gone`. */
export function changesPhrase(groups: Groups): string {
  const counts = groups
    .filter(({ isChange }) => isChange)
    .map(({ title, count }) => `${formatCount(count)} ${title.toLowerCase()}`);
  return counts.join(', ') || 'No job is new, changed or gone';
}

export function Changes({ groups }: { groups: Groups }): JSX.Element {
  return (
    <dl id="changes" aria-label="What the update does" tabIndex={0}>
      {groups.map(({ title, isChange, items, count }) => (
        <div key={title} class={isChange ? undefined : 'muted'}>
          <dt>{title}</dt>
          <dd>
            {items.map((item) => (
              <span key={item}>{item}</span>
            ))}
            {count > items.length && <span>and {formatCount(count - items.length)} more</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

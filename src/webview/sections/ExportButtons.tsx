import type { JSX } from 'preact';
import { FORMATS, type Format } from '../../report/report';
import { host } from '../host';
import type { ShownSchedule } from '../state/shownSchedule';

const CONTENTS: Record<Format, string> = {
  'run-list': 'A page for each machine to print, of the schedule on show',
  ics: 'Calendar events for the schedule on show',
  html: 'A printable report',
  csv: 'The schedule for a spreadsheet',
  json: 'Every figure at full precision',
  svg: 'The Gantt chart',
};

export function ExportButtons({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const standIn = onShow.shown === 'trial' || onShow.shown === 'offer' ? onShow.shown : undefined;
  const save = (format: Format): void =>
    host.postMessage({
      type: 'export',
      serial: onShow.priced.serial,
      format,
      isOwn: onShow.shown !== 'optimum',
      plan: standIn && onShow.asPlan(),
      standIn,
    });
  return (
    <div class="buttons" role="group" aria-label="Export">
      <span class="muted">Export</span>
      {FORMATS.filter((format) => format !== 'ics' || onShow.priced.problem.calendar).map((format) => (
        <button
          class="small"
          title={CONTENTS[format] + (standIn ? `, with this ${standIn} as your plan` : '')}
          disabled={!onShow.isCurrent}
          onClick={() => save(format)}
        >
          {format === 'run-list' ? 'Run list' : format.toUpperCase()}
        </button>
      ))}
    </div>
  );
}

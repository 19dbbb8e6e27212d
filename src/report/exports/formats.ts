import type { Format, Report } from '../report';

/** A report as chunks of text. Each format's libraries load only when it is asked for. */
export async function renderAs(format: Format, report: Report): Promise<Iterable<string>> {
  switch (format) {
    case 'run-list':
      return (await import('./runList')).renderRunList(report);
    case 'ics':
      return (await import('./ics')).renderIcs(report);
    case 'html':
      return (await import('./html')).renderHtml(report);
    case 'csv':
      return (await import('./csv')).renderCsv(report);
    case 'json':
      return (await import('./json')).renderJson(report);
    case 'svg':
      return (await import('./svg')).renderSvg(report);
  }
}

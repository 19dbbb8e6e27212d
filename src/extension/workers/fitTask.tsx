import { render } from 'preact-render-to-string';
import { fittedValues, fitWear } from '../../analysis/fit/fitWear';
import type { Choices } from '../../import/choices';
import { readLog, type LogContext } from '../../import/log/readLog';
import type { FittedValues } from '../../model/productionLog';
import { WearChart } from '../../report/charts/WearChart';
import { fitSentences, STARTS_FRESH } from '../../report/fitSentences';
import { printable } from '../../text/printable';
import { THEMED } from '../../webview/chart/themedPalette';

const CHART_WIDTH = 640;

export interface FitRequest {
  fileName: string;
  bytes: Uint8Array;
  choices: Choices;
  context?: LogContext;
}

export interface FitOutcome {
  values: FittedValues;
  /** The findings and the chart. The user's text in it is escaped. */
  html: string;
}

export function fitLog({ fileName, bytes, choices, context }: FitRequest): FitOutcome {
  const { log, notes } = readLog(bytes, choices, context);
  const fit = fitWear(log);
  const [answer, ...details] = fitSentences(fit);
  const warnings = [
    ...notes.filter(({ severity }) => severity === 'warning').map(({ message }) => message),
    ...(fit.startsFresh ? [STARTS_FRESH] : []),
  ];
  const html = render(
    <>
      <h2>Wear in {printable(fileName)}</h2>
      <p id="finding">
        <strong>{answer}</strong>
      </p>
      {warnings.map((warning) => (
        <p class="starters">{warning}</p>
      ))}
      <WearChart fit={fit} width={CHART_WIDTH} palette={THEMED} />
      {details.map((detail) => (
        <p>{detail}</p>
      ))}
      <p class="muted">
        {notes.flatMap(({ severity, message }) => (severity === 'note' ? message : [])).join(' ')}
      </p>
    </>,
  );
  return { values: fittedValues(fit), html };
}

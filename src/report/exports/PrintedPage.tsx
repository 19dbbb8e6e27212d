import type { ComponentChildren, JSX } from 'preact';
import type { Problem } from '../../model/problem';
import { PAPER } from '../charts/palette';
import { RESTS_ON_STARTERS, starterSentence } from '../sentences';
import { PAPER_WIDTH } from './paperChart';

const STYLE = `
body { font: 14px/1.5 system-ui, sans-serif; color: ${PAPER.text}; background: ${PAPER.background}; max-width: ${PAPER_WIDTH}px; margin: 32px auto; padding: 0 16px }
h1 { font-size: 22px; margin: 0 0 8px; overflow-wrap: anywhere }
h2 { font-size: 16px; margin: 32px 0 8px; break-after: avoid }
.answer { font-size: 17px; font-weight: 600; margin: 0 }
svg { max-width: 100%; height: auto; break-inside: avoid }
table { border-collapse: collapse; width: 100%; margin: 12px 0; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: 3px 8px; border-bottom: 1px solid ${PAPER.grid} }
th { border-color: ${PAPER.muted} }
tr { break-inside: avoid }
tfoot { display: table-row-group; font-weight: 600 }
.text { text-align: left; overflow-wrap: break-word; max-width: 24em }
.number { text-align: right; white-space: nowrap }
.late { color: ${PAPER.late}; font-weight: 600 }
.scope { color: ${PAPER.muted}; margin: 0 0 8px }
.starters { border: 2px solid ${PAPER.text}; padding: 6px 10px; font-weight: 600 }
@page { margin: 15mm; @bottom-right { content: counter(page) " / " counter(pages); font: 10px system-ui, sans-serif } }
@media print { body { margin: 0; padding: 0 } table { font-size: 10px } th, td { padding-inline: 4px } }
`;

/** A page may be handed on by itself, so each says it. */
const STARTER_FOOTER = `@page { @bottom-left { content: "${RESTS_ON_STARTERS}."; font: 600 10px system-ui, sans-serif } }`;

interface Props {
  title: string;
  problem: Problem;
  /** The project's own, never the user's. */
  style?: string;
  children: ComponentChildren;
}

/** A document to print, with no script, which loads nothing. */
export function PrintedPage({ title, problem, style = '', children }: Props): JSX.Element {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <style
          dangerouslySetInnerHTML={{ __html: STYLE + (problem.starters ? STARTER_FOOTER : '') + style }}
        />
      </head>
      <body>
        <main>{children}</main>
      </body>
    </html>
  );
}

export function StarterNotice({ problem }: { problem: Problem }): JSX.Element | null {
  return problem.starters ? <p class="starters">{starterSentence(problem)}</p> : null;
}

// The language features that show the solution: hovers, inlay hints and the CodeLens.

import * as vscode from 'vscode';
import { hoverAt } from '../../editing/hover';
import { hasRecipe } from '../../editing/importing/recipeText';
import { inlayHintsIn } from '../../editing/inlayHints';
import { isGain } from '../../model/progress/gain';
import { isPlannersShop, lateHeadline } from '../../report/week';
import { capitalised, formatAmount } from '../../text/format';
import type { DocumentRegistry } from '../documents/documentRegistry';
import type { LiveDocument } from '../documents/liveDocument';
import { toRange, toSpan } from '../documents/ranges';
import { isEnabled, LANGUAGE } from '../settings';

/** How long to wait for a solve before showing what there is, in milliseconds. */
const PATIENCE = 2000;

export function registerFigures(documents: DocumentRegistry): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<void>();
  return [
    changed,
    documents.onDidChange((live) => live.isBusy || changed.fire()),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration('slk') && changed.fire(),
    ),
    vscode.languages.registerHoverProvider(LANGUAGE, {
      provideHover: (document, position) => hover(documents, document, position),
    }),
    vscode.languages.registerInlayHintsProvider(LANGUAGE, {
      onDidChangeInlayHints: changed.event,
      provideInlayHints: async (document, range) => {
        if (!isEnabled('inlayHints', document)) return [];
        const live = documents.of(document);
        await live.settled(PATIENCE);
        const answer = live.search?.answer;
        if (!answer) return [];
        const inView = vscode.window.visibleTextEditors
          .filter((editor) => editor.document === document)
          .map((editor) => editor.visibleRanges[0]?.start)
          .find((top) => top && range.contains(top));
        const hints = inlayHintsIn(
          live.read(),
          toSpan(document, range),
          answer.solution,
          inView && document.offsetAt(inView),
        );

        return hints.map(({ offset, label, tooltip }) => ({
          position: document.positionAt(offset),
          label,
          tooltip,
          paddingLeft: true,
        }));
      },
    }),
    vscode.languages.registerCodeLensProvider(LANGUAGE, {
      onDidChangeCodeLenses: changed.event,
      provideCodeLenses: async (document) => {
        if (!isEnabled('codeLens', document)) return [];
        const live = documents.of(document);
        await live.settled(PATIENCE);
        const source = live.read();
        const { root } = source;
        if (!root) return [];
        const commands = [
          { title: lensTitle(live), command: 'slk.solve', tooltip: 'Solve current instance' },
          ...(hasRecipe(source)
            ? [
                {
                  title: 'Update from the order list',
                  command: 'slk.updateFromList',
                  tooltip: 'Shows what has changed first',
                },
              ]
            : []),
        ];
        const range = toRange(document, { offset: root.offset, end: root.offset });
        return commands.map(
          (command) => new vscode.CodeLens(range, { ...command, arguments: [document.uri] }),
        );
      },
    }),
  ];
}

function lensTitle({ phase, search }: LiveDocument): string {
  const solution = phase === 'solved' ? search?.answer?.solution : undefined;
  if (!solution)
    return phase === 'cancelled'
      ? 'Solve'
      : phase === 'invalid'
        ? 'Fix the errors to see the cost'
        : 'Solving…';
  if (search && solution.plan && isPlannersShop(search.problem)) {
    const { problem } = search;
    const outcome = problem.dues
      ? lateHeadline(problem, solution.plan).toLowerCase()
      : formatAmount(solution.plan.cost);
    return `Your plan: ${outcome}${isGain(solution.plan, solution) ? ' · a better schedule is on offer' : ''} · show the schedule`;
  }
  const cost = formatAmount(solution.cost);
  const measure = search?.problem.objective === 'makespan' ? 'makespan' : 'cost';
  const best = solution.status === 'optimal' ? `optimal ${measure} ${cost}` : `best ${measure} found ${cost}`;
  const lead = search?.problem.dues
    ? `${lateHeadline(search.problem, solution)} · ${best}`
    : capitalised(best);
  return `${lead}${solution.plan ? ` · your plan ${formatAmount(solution.plan.cost)}` : ''} · show the schedule`;
}

async function hover(
  documents: DocumentRegistry,
  document: vscode.TextDocument,
  position: vscode.Position,
): Promise<vscode.Hover | undefined> {
  const live = documents.of(document);
  const source = live.read();
  const found = hoverAt(source, document.offsetAt(position));
  if (!found) return undefined;
  let figures: string | undefined;
  if (found.figures && source.problem) {
    await live.settled(PATIENCE);
    if (live.read() !== source) return undefined;
    const answer = live.search?.answer;
    const whyLate = answer && found.job !== undefined ? await live.whyLate(found.job, PATIENCE) : undefined;
    if (live.read() !== source) return undefined;
    if (answer) figures = found.figures(source.problem, answer, whyLate);
    else if (live.phase === 'solving') figures = 'Solving…';
  }
  const parts = [found.meaning, figures]
    .filter((part) => part)
    .map((part) => new vscode.MarkdownString(part));
  return parts.length > 0 ? new vscode.Hover(parts, toRange(document, found)) : undefined;
}

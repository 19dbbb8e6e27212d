import * as vscode from 'vscode';
import { itemAt } from '../../language/syntax/parser';
import type { LiveDocument } from '../documents/liveDocument';
import { toRange } from '../documents/ranges';

const MOST_MARKED = 2000;

/** Marks some jobs in the editors of a document, as a search marks its matches. */
export class JobMarks implements vscode.Disposable {
  private style: vscode.TextEditorDecorationType | undefined;

  /** @param jobs None takes the marks away. */
  show(live: LiveDocument, jobs: readonly number[]): void {
    this.dispose();
    const { tokens, jobs: list } = live.read();
    if (!list || jobs.length === 0) return;
    const style = (this.style = vscode.window.createTextEditorDecorationType({
      backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
      border: '1px solid',
      borderColor: new vscode.ThemeColor('editor.findMatchHighlightBorder'),
      overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.findMatchForeground'),
    }));
    const ranges = jobs
      .toSorted((one, other) => one - other)
      .slice(0, MOST_MARKED)
      .map((job) => toRange(live.document, itemAt(tokens, list.list, job)));
    for (const editor of vscode.window.visibleTextEditors.filter(
      ({ document }) => document === live.document,
    )) {
      editor.setDecorations(style, ranges);
      editor.revealRange(
        ranges[0].union(ranges[ranges.length - 1]),
        vscode.TextEditorRevealType.InCenterIfOutsideViewport,
      );
    }
  }

  dispose(): void {
    this.style?.dispose();
    this.style = undefined;
  }
}

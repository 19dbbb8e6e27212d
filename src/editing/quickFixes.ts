import type { Diagnostic, Fix, Span } from '../language/diagnostics';
import { readDocument, type SlkDocument } from '../language/reading/document';
import { formatCount } from '../text/format';

/** Findings that come in numbers, and have one sure fix each. */
const FIX_ALL: Readonly<Record<string, string>> = {
  'quoted-number': 'Unquote all %s numbers',
  'missing-comma': 'Add all %s missing commas',
  'starter-value': 'Accept all %s starter values',
  'repeated-id': 'Rename all %s repeated ids',
};
const MOST_FIXED_AT_ONCE = 20_000;

export interface QuickFix extends Fix {
  diagnostic: Diagnostic;
  /** Whether it is the only fix for its diagnostic. */
  isSure: boolean;
}

export function quickFixesAt(document: SlkDocument, { offset, end }: Span): QuickFix[] {
  const touched = document.diagnostics.filter(
    (diagnostic) => diagnostic.offset <= end && offset <= diagnostic.end,
  );
  const fixes = touched.flatMap((diagnostic) =>
    diagnostic.fixes.map((fix) => ({ ...fix, diagnostic, isSure: diagnostic.fixes.length === 1 })),
  );
  for (const [code, title] of Object.entries(FIX_ALL)) {
    const diagnostic = touched.find((candidate) => candidate.code === code);
    if (!diagnostic) continue;
    const isCapped = document.diagnostics.at(-1)?.code === 'more-problems';
    const all = isCapped ? readDocument(document.text, MOST_FIXED_AT_ONCE) : document;
    const edits = all.diagnostics
      .filter((other) => other.code === code)
      .flatMap((other) => other.fixes[0].edits);
    if (edits.length > 1)
      fixes.push({ title: title.replace('%s', formatCount(edits.length)), edits, diagnostic, isSure: false });
  }
  return fixes;
}

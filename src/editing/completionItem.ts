import type { Edit } from '../language/diagnostics';

export const MOST_IDS = 200;

export interface Completion {
  label: string;
  kind: 'key' | 'value' | 'job';
  /** In VS Code's snippet syntax. */
  snippet: string;
  /** What the typed text is matched against. */
  filter: string;
  detail?: string;
  /** Markdown. */
  documentation?: string;
  /** What else this choice needs: the format that has its key. */
  extra?: Edit[];
}

export const escapeSnippet = (text: string): string => text.replace(/[$}\\]/g, '\\$&');

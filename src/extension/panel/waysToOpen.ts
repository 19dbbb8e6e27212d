import type { Format } from '../../report/report';

/** The user's own operating system, or `none` where the extension runs in a browser or on another machine. */
export type LocalSystem = 'windows' | 'other' | 'none';

export type WayToOpen = 'application' | 'folder' | 'preview' | 'editor';

/** How best to show an exported file. */
export function wayToOpen(
  { scheme, path }: { scheme: string; path: string },
  format: Format,
  system: LocalSystem,
): WayToOpen {
  if (format === 'json') return 'editor';
  if (scheme !== 'file' || system === 'none')
    return format === 'csv' || format === 'ics' ? 'editor' : 'preview';
  // VS Code hands Windows a percent-encoded URL, which it cannot decode beyond ASCII.
  return system === 'windows' && /[^ -~]|[#%?]/.test(path) ? 'folder' : 'application';
}

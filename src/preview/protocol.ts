// What the extension and the import's preview say to each other.

import type { Choices, TableOption } from '../import/choices';
import type { Preview } from '../import/preview';

/** Where the jobs go: into a new instance, in place of the open one's, or into its week as it stands. */
export type Target = 'new' | 'replace' | 'update';

export interface Reading {
  choices: Choices;
  target: Target;
}

export interface Setup {
  title: string;
  isPaste: boolean;
  target: Target;
  /** The name of the open instance, if there is one. */
  instance?: string;
  /** That instance's. */
  recipe?: Choices;
}

export type ToPreview =
  | ({ type: 'setup' } & Setup)
  /** It carries the serial of the request that it answers. */
  | { type: 'preview'; serial: number; preview: Preview }
  | { type: 'table'; option: TableOption; path: string };

export type FromPreview =
  | { type: 'ready' }
  | { type: 'cancel' }
  | { type: 'browse'; option: TableOption }
  | { type: 'read' | 'import'; serial: number; reading: Reading };

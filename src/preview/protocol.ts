// What the extension and the import's preview say to each other.

import type { Choices } from '../import/choices';
import type { Preview } from '../import/preview';

export interface Reading {
  choices: Choices;
  isIntoInstance: boolean;
}

export interface Setup {
  title: string;
  isPaste: boolean;
  /** The name of the open instance, if there is one. */
  instance?: string;
}

/** A preview carries the serial of the request that it answers. */
export type ToPreview = ({ type: 'setup' } & Setup) | { type: 'preview'; serial: number; preview: Preview };

export type FromPreview =
  { type: 'ready' } | { type: 'cancel' } | { type: 'read' | 'import'; serial: number; reading: Reading };

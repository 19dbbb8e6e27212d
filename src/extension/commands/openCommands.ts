import * as vscode from 'vscode';
import { starterInstance } from '../../import/writing/newInstance';
import { LANGUAGE } from '../settings';

const EXAMPLES = [
  { label: 'workshop', description: 'Named jobs on a grinder, with a plan to compare' },
  { label: 'week', description: 'A week of promised orders on three presses, with shifts' },
  { label: 'tuesday', description: 'That week in progress, with a breakdown and a rush order' },
  {
    label: 'paint-line',
    description: 'A paint line with a table of colour changes, and parts that come late',
  },
  { label: 'old-and-new', description: 'An old and a new mill, with their own shifts and a stoppage' },
  { label: 'changeovers', description: 'Three jobs and a table of setups' },
  { label: 'unlike-machines', description: 'Three jobs on a slow and a fast machine' },
  { label: 'late-material', description: 'Three jobs, of which one cannot start at once' },
  { label: 'stoppage', description: 'Three jobs, and a machine that stands still for a while' },
  { label: 'promised-and-open', description: 'Promised orders, and new ones to be quoted a window' },
  { label: 'presses', description: 'Five promised jobs, which one maintenance keeps on time' },
  { label: 'quotes', description: 'Ten enquiries, each to be quoted a delivery window' },
  { label: 'worst-job', description: 'Keep the dearest job cheap, and not the sum' },
  { label: 'article', description: 'The nine jobs of the article that the model comes from' },
  { label: 'several-maintenances', description: 'How often to maintain' },
  { label: 'common-window', description: 'One delivery window for all jobs' },
];

/** Opens a text as an untitled document, so that no file is ever overwritten. */
export async function openInstance(content = starterInstance()): Promise<vscode.TextDocument> {
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE, content });
  await vscode.window.showTextDocument(document);
  return document;
}

/** Opens a copy of an example, the one named or else one to choose, with its schedule beside it. */
export async function openExample(root: vscode.Uri, name: unknown): Promise<void> {
  const example =
    EXAMPLES.find(({ label }) => label === name) ??
    (await vscode.window.showQuickPick(EXAMPLES, { title: 'Open an example', matchOnDescription: true }));
  if (!example) return;
  const bytes = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(root, 'examples', `${example.label}.slk`),
  );
  await openInstance(new TextDecoder().decode(bytes));
  await vscode.commands.executeCommand('slk.solve');
}

import { fieldAt } from '../instance/fields';
import type { Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { valueIn } from '../language/reading/entries';
import { idIn, idNodesIn } from '../language/reading/values';
import { itemAt } from '../language/syntax/parser';
import { NO_FAMILY } from '../model/problem';
import { machineItemsOf, writtenSetupsOf } from './setupTables';

/** Wherever a family is named: in the setup tables first, then in the machines and the jobs. */
export function familyUses(document: SlkDocument, name: string): Span[] {
  const { tokens, text, jobs, families } = document;
  const family = families?.find(name);
  if (family === undefined) return [];
  const tables = writtenSetupsOf(document);
  const nodes = [
    ...tables.flatMap(({ to }) => (to ? idNodesIn(tokens, to) : [])),
    ...machineItemsOf(document).map((item) => valueIn(item, fieldAt('machines[].family'))),
  ];
  jobs?.givenFamilies?.forEach((own, job) => {
    if (own === family) nodes.push(valueIn(itemAt(tokens, jobs.list, job), fieldAt('jobs[].family')));
  });
  return [
    ...tables.flatMap(
      ({ from }) => from?.properties.map(({ key }) => key).filter((key) => key.name === name) ?? [],
    ),
    ...nodes.flatMap((node) => (node && idIn(text, node) === name ? [node] : [])),
  ];
}

/** The job that belongs to a family by its id, since it names none. */
export function namesakeOf({ jobs }: SlkDocument, name: string): number | undefined {
  const job = jobs?.index.find(name);
  return job !== undefined && (jobs?.givenFamilies?.[job] ?? NO_FAMILY) === NO_FAMILY ? job : undefined;
}

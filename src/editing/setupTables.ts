import { fieldAt } from '../instance/fields';
import type { SlkDocument } from '../language/reading/document';
import { valueAt, valueIn } from '../language/reading/entries';
import { idNodesIn } from '../language/reading/values';
import type { ListNode, Node, ObjectNode } from '../language/syntax/tree';

/** Where the shop's or a machine's setups stand in the text. */
export interface WrittenSetups {
  object: ObjectNode;
  to?: ListNode;
  from?: ObjectNode;
}

/** The entries of "machines", where that is a list. */
export function machineItemsOf({ machines, tokens }: SlkDocument): Node[] {
  return machines?.node?.type === 'list' ? idNodesIn(tokens, machines.node) : [];
}

export function writtenSetupsOf(document: SlkDocument): WrittenSetups[] {
  if (document.format < 3) return [];
  const own = machineItemsOf(document).map((item) => valueIn(item, fieldAt('machines[].setups')));
  return [valueAt(document.entries, 'setups'), ...own].flatMap((object) => {
    if (object?.type !== 'object') return [];
    const [to, from] = ['setups.to', 'setups.from'].map((path) => valueIn(object, fieldAt(path)));
    return {
      object,
      to: to?.type === 'list' ? to : undefined,
      from: from?.type === 'object' ? from : undefined,
    };
  });
}

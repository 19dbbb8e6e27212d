import { InputError } from '../../../model/errors';
import type { Grid, Sheet } from '../../grid';
import { Archive, brokenWorkbook } from './archive';
import type { WorkbookFacts } from './cellValues';
import { isTrue, relationsOf, sharedStringsIn, unescaped, visit } from './parts';
import { stylesIn } from './styles';
import { gridOfSheet } from './worksheet';

/** The sheets that have cells, which a chart's has not. Each is unpacked only once it is wanted. */
export function sheetsOf(bytes: Uint8Array): Sheet[] {
  return refusingBroken(() => {
    const archive = new Archive(bytes);
    const book = relationsOf(archive, '').find(({ kind }) => kind === 'officeDocument')?.part ?? '';
    const relations = relationsOf(archive, book);
    const [strings, styles] = ['sharedStrings', 'styles'].map(
      (wanted) => relations.find(({ kind, part }) => kind === wanted && archive.has(part))?.part,
    );
    const facts: WorkbookFacts = {
      strings: strings ? sharedStringsIn(archive, strings) : [],
      styles: styles ? stylesIn(archive, styles) : [],
      is1904: false,
    };
    const parts = new Map(
      relations.flatMap(({ id, kind, part }) => (kind === 'worksheet' ? [[id, part]] : [])),
    );
    const sheets: Sheet[] = [];
    visit(archive, book, {
      open: (name, attributes) => {
        if (name === 'workbookPr') facts.is1904 ||= isTrue(attributes.date1904);
        const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        const part = name === 'sheet' ? parts.get(id ?? '') : undefined;
        if (!part) return;
        let grid: Grid | undefined;
        sheets.push({
          name: unescaped(attributes.name ?? ''),
          isHidden: (attributes.state ?? 'visible') !== 'visible',
          grid: () => (grid ??= refusingBroken(() => gridOfSheet(archive, part, facts))),
        });
      },
    });
    return sheets;
  });
}

/** A damaged zip file shows as an offset outside the file, or as data that does not inflate. */
function refusingBroken<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : brokenWorkbook();
  }
}

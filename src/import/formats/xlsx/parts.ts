// The XML parts of a workbook, as streams of elements.

import { Parser } from 'htmlparser2';
import { brokenWorkbook, type Archive } from './archive';

const DEEPEST = 100;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix, which each writer may choose. `path` holds the open elements, the innermost last. */
export interface Visitor {
  open?(name: string, attributes: Attributes, path: readonly string[]): void;
  text?(text: string, path: readonly string[]): void;
  close?(name: string): void;
}

export function visit(archive: Archive, part: string, visitor: Visitor): void {
  const path: string[] = [];
  const parser = new Parser(
    {
      onopentag: (tag, attributes) => {
        const name = tag.slice(tag.indexOf(':') + 1);
        if (path.push(name) > DEEPEST) throw brokenWorkbook();
        visitor.open?.(name, attributes, path);
      },
      ontext: (text) => visitor.text?.(text, path),
      onclosetag: () => {
        const name = path.pop() ?? '';
        visitor.close?.(name);
      },
    },
    { xmlMode: true },
  );
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  archive.read(part, (piece) => {
    if (piece.length === 0) return;
    decoder ??= new TextDecoder(piece[0] === 0xff ? 'utf-16le' : piece[0] === 0xfe ? 'utf-16be' : 'utf-8');
    parser.write(decoder.decode(piece, { stream: true }));
  });
  // A part that breaks off would lose its last rows.
  if (path.length > 0) throw brokenWorkbook();
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

/** Whether text belongs to a string. That of `rPh` is a reading aid, which stands above Japanese words. */
export function isStringText(path: readonly string[]): boolean {
  return path.at(-1) === 't' && path.at(-2) !== 'rPh';
}

/** `_x000D_` stands for a character that XML cannot hold. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export interface Relation {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  kind: string;
  part: string;
}

/** @param part The empty name stands for the whole file. */
export function relationsOf(archive: Archive, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const relations: Relation[] = [];
  visit(archive, `${folder}_rels/${part.slice(folder.length)}.rels`, {
    open: (name, { Id: id = '', Type: type = '', Target: target = '', TargetMode: mode }) => {
      if (name !== 'Relationship' || mode === 'External') return;
      const path = new URL(target.replaceAll('\\', '/'), `part:/${folder}`).pathname.slice(1);
      const kind = type.slice(type.lastIndexOf('/') + 1);
      relations.push({ id, kind, part: archive.has(path) ? path : decodeURIComponent(path) });
    },
  });
  return relations;
}

export function sharedStringsIn(archive: Archive, part: string): string[] {
  const strings: string[] = [];
  let current = '';
  visit(archive, part, {
    text: (text, path) => {
      if (isStringText(path)) current += text;
    },
    close: (name) => {
      if (name !== 'si') return;
      strings.push(unescaped(current));
      current = '';
    },
  });
  return strings;
}

// The zip file round a workbook. Its parts are unpacked piece by piece, so that none is ever in memory whole.

import { Inflate } from 'fflate';
import { MAX_BYTES, MAX_MEGABYTES } from '../../../instance/limits';
import { InputError } from '../../../model/errors';

/** Markup makes a sheet several times the size of the same table as text. */
const UNPACKED_FACTOR = 4;
/** Deflate shrinks by 1,000 times at most, so a piece unpacks to a few megabytes. */
const PIECE = 4096;
const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const IN_ZIP64 = 0xffffffff;
const STORED = 0;

export const SAVE_AS_CSV = 'Save the sheet with the jobs as CSV, and import that.';

export function brokenWorkbook(): InputError {
  return new InputError(
    'bad-workbook',
    'This is not a readable .xlsx workbook. Save it again as .xlsx or as CSV.',
  );
}

interface Entry {
  method: number;
  offset: number;
  packedSize: number;
}

export class Archive {
  private readonly view: DataView;
  /** By name in lower case, since the format ignores case. */
  private readonly entries = new Map<string, Entry>();
  /** The sizes that a zip file states may be false, so the bytes are counted as they come. */
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    const view = (this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    for (let at = this.directoryOffset(); view.getUint32(at, true) === SIGNATURES.entry;) {
      const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
      const nameEnd = at + 46 + name;
      const sizes = [24, 20, 42].map((field) => view.getUint32(at + field, true));
      const [, packedSize, offset] = this.widened(sizes, nameEnd, nameEnd + extra);
      const path = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
      this.entries.set(keyOf(path), { method: view.getUint16(at + 10, true), offset, packedSize });
      at = nameEnd + extra + comment;
    }
  }

  has(path: string): boolean {
    return this.entries.has(keyOf(path));
  }

  read(path: string, onPiece: (piece: Uint8Array) => void): void {
    const entry = this.entries.get(keyOf(path));
    if (!entry) throw brokenWorkbook();
    const { method, offset, packedSize } = entry;
    const start =
      offset + 30 + this.view.getUint16(offset + 26, true) + this.view.getUint16(offset + 28, true);
    const packed = this.bytes.subarray(start, start + packedSize);
    const take = (piece: Uint8Array): void => {
      if ((this.unpacked += piece.length) > UNPACKED_FACTOR * MAX_BYTES)
        throw new InputError(
          'limit',
          `The workbook unpacks to over the limit of ${UNPACKED_FACTOR * MAX_MEGABYTES} MB. ${SAVE_AS_CSV}`,
        );
      onPiece(piece);
    };
    const inflater = new Inflate(take);
    for (let at = 0; at < packed.length; at += PIECE) {
      const piece = packed.subarray(at, at + PIECE);
      if (method === STORED) take(piece);
      else inflater.push(piece, at + PIECE >= packed.length);
    }
  }

  private directoryOffset(): number {
    const { view } = this;
    let end = view.byteLength - 22;
    while (view.getUint32(end, true) !== SIGNATURES.end) end--;
    return end >= 20 && view.getUint32(end - 20, true) === SIGNATURES.locator64
      ? this.longAt(this.longAt(end - 12) + 48)
      : view.getUint32(end + 16, true);
  }

  /** Zip64 keeps the figures that it has replaced in the extra field with the tag 1, in their order. */
  private widened(figures: number[], from: number, to: number): number[] {
    let at = from;
    while (at < to && this.view.getUint16(at, true) !== 1) at += 4 + this.view.getUint16(at + 2, true);
    let place = 0;
    return figures.map((figure) => (figure === IN_ZIP64 ? this.longAt(at + 4 + 8 * place++) : figure));
  }

  private longAt(offset: number): number {
    return Number(this.view.getBigUint64(offset, true));
  }
}

function keyOf(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

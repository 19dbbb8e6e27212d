import type { SlkDocument } from '../language/reading/document';
import { fillLines, LINE_WIDTH, lineBreakOf } from '../language/syntax/edits';
import type { Token, Tokens } from '../language/syntax/tokens';
import { textOf } from '../language/syntax/tree';
import { gridsOf, type Grids } from './setupGrid';

/** In format 3 a job has many keys, and a list of jobs still reads best with a line for each. */
const LONGEST_ENTRY = 180;

/** A property or an item, laid out, with the comments that go with it. */
interface Member {
  text: string;
  /** Comments on lines of their own before it. An empty one is a blank line. */
  above: string[];
  /** Comments after it on its line. */
  beside: string[];
}

/** Lays a well-formed text out. Comments and blank lines stay, plain values fill their lines, and a setup table is a grid. */
export function formatDocument(document: SlkDocument, indent = '  '): string | undefined {
  return document.isWellFormed
    ? new Formatter(
        document.tokens,
        indent,
        gridsOf(document, indent),
        document.format > 2 ? LONGEST_ENTRY : LINE_WIDTH,
      ).file()
    : undefined;
}

class Formatter {
  private token: Token;
  /** The line breaks between the last token and this one. */
  private breaks = 0;
  private readonly lineBreak: string;

  constructor(
    private readonly tokens: Tokens,
    private readonly indent: string,
    private readonly grids: Grids,
    private readonly longestEntry: number,
  ) {
    this.token = tokens.at(0);
    this.lineBreak = lineBreakOf(tokens.text);
  }

  file(): string {
    const above = this.commentsAbove(true);
    const root = this.value(0, 0);
    const lines = [...above, [root, ...this.commentsBeside()].join(' '), ...this.commentsAbove(false)];
    return lines.join(this.lineBreak).trimEnd() + this.lineBreak;
  }

  /** @param column Where on its line the value starts. */
  private value(depth: number, column: number): string {
    const { offset } = this.token;
    const opener = this.take();
    if (opener !== '{' && opener !== '[') return opener;
    const wasTall = this.breaks > 0;
    const opening = [opener, ...this.commentsBeside()].join(' ');
    const members: Member[] = [];
    let above = this.commentsAbove(true);
    for (; this.token.kind !== '}' && this.token.kind !== ']'; above = this.commentsAbove(false)) {
      members.push(this.member(depth + 1, opener === '{', above));
    }
    const below = above.at(-1) === '' ? above.slice(0, -1) : above;
    const closer = this.take();

    const isBare =
      opening === opener &&
      below.length === 0 &&
      members.every((member) => member.above.length + member.beside.length === 0);
    if (isBare && members.length === 0) return opener + closer;
    const line = isBare ? this.grids.lines.get(offset) : undefined;
    if (line)
      return `${line.lead}[${members.map(({ text }, index) => text.padStart(line.widths[index] ?? 0)).join(', ')}]`;
    if (
      isBare &&
      !this.grids.tall.has(offset) &&
      depth > 0 &&
      members.length < LINE_WIDTH &&
      !(wasTall && (opener === '{' || members[0].text.startsWith('{')))
    ) {
      const content = members.map((member) => member.text).join(', ');
      const flat = opener === '{' ? `{ ${content} }` : `[${content}]`;
      const isEntry = opener === '{' && column === this.indent.length * depth;
      if (column + flat.length < (isEntry ? this.longestEntry : LINE_WIDTH) && !flat.includes(this.lineBreak))
        return flat;
    }
    const inner = this.indent.repeat(depth + 1);
    const lines = [...this.lines(members, opener === '[' ? LINE_WIDTH - inner.length : 0), ...below];
    return [opening, ...lines.map((own) => own && inner + own), this.indent.repeat(depth) + closer].join(
      this.lineBreak,
    );
  }

  private member(depth: number, hasKey: boolean, above: string[]): Member {
    let key = '';
    if (hasKey) {
      key = `${this.take()}: `;
      // Comments around the colon move above the key.
      while (this.token.kind === 'comment' || this.token.kind === ':') {
        const taken = this.take();
        if (taken !== ':') above.push(taken);
      }
    }
    const text = key + this.value(depth, this.indent.length * depth + key.length);
    const beside = this.commentsBeside();
    if (this.tokens.significantAt(this.token.offset).kind !== ',') return { text, above, beside };
    while (this.token.kind === 'comment') above.push(this.take());
    this.take();
    // Nothing can follow a line comment on its line.
    if (beside.at(-1)?.startsWith('//')) return { text, above, beside };
    return { text, above, beside: [...beside, ...this.commentsBeside()] };
  }

  /** Members fill lines of `room` characters, broken wherever there is a comment. */
  private lines(members: Member[], room: number): string[] {
    const lines: string[] = [];
    let from = 0;
    members.forEach((member, index) => {
      const next = members.at(index + 1);
      if (
        next &&
        next.above.length === 0 &&
        member.beside.length === 0 &&
        !member.text.includes(this.lineBreak)
      )
        return;
      const filled = fillLines(
        members.slice(from, index + 1).map(({ text }) => text),
        room,
      );
      filled[filled.length - 1] = [filled[filled.length - 1] + (next ? ',' : ''), ...member.beside].join(' ');
      for (const line of members[from].above.concat(filled)) lines.push(line);
      from = index + 1;
    });
    return lines;
  }

  private commentsBeside(): string[] {
    const comments: string[] = [];
    while (this.token.kind === 'comment' && this.breaks === 0) comments.push(this.take());
    return comments;
  }

  private commentsAbove(isFirst: boolean): string[] {
    const lines: string[] = [];
    for (;;) {
      if (this.breaks > 1 && !(isFirst && lines.length === 0)) lines.push('');
      if (this.token.kind !== 'comment') return lines;
      lines.push(this.take());
    }
  }

  private take(): string {
    const { text } = this.tokens;
    const taken = this.token;
    this.token = this.tokens.at(taken.end);
    this.breaks = text.slice(taken.end, this.token.offset).match(/\r\n?|\n/g)?.length ?? 0;
    return textOf(text, taken).trimEnd();
  }
}

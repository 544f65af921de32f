// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./saxen.d.ts" />
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { checkUnpacked, feed } from '../unpacking.js';

export type XmlAttributes = (name: string) => string | undefined;

/** Names come without their prefixes. */
export interface XmlHandlers {
  open?(name: string, attribute: XmlAttributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The XML files of a zip archive. Each is parsed as it is unpacked, and never held whole. */
export class Archive {
  readonly #packed: Uint8Array;
  /** The unpacked sizes that the archive declares, by path. */
  readonly #sizes = new Map<string, number>();
  #total = 0;

  constructor(packed: Uint8Array) {
    this.#packed = packed;
    unzipSync(packed, {
      filter: ({ name, originalSize }) => {
        this.#sizes.set(keyOf(name), originalSize);
        return false;
      },
    });
  }

  has(path: string): boolean {
    return this.#sizes.has(keyOf(path));
  }

  sizeOf(path: string): number {
    return this.#sizes.get(keyOf(path)) ?? 0;
  }

  /** Does nothing for a file that is not there. */
  read(path: string, handlers: XmlHandlers): void {
    let left = this.#sizes.get(keyOf(path));
    if (left === undefined) return;
    checkUnpacked((this.#total += left));
    const parser = parserFor(handlers);
    const decoder = new TextDecoder();
    let isRead = false;
    let failure: unknown;
    const stream = new Unzip((file) => {
      if (keyOf(file.name) !== keyOf(path) || isRead) return;
      file.ondata = (error, chunk, isLast) => {
        try {
          if (error || failure) throw error;
          if ((left! -= chunk.length) < 0)
            throw new Error('a part is larger than it says');
          parser.write(decoder.decode(chunk, { stream: !isLast }));
          isRead = isLast;
        } catch (cause) {
          failure ??= cause;
        }
      };
      file.start();
    });
    stream.register(UnzipInflate);
    feed(stream, this.#packed, () => {
      if (failure) throw failure;
    });
    if (!isRead) throw new Error('a part is cut short');
    parser.end();
  }
}

function keyOf(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

function parserFor({ open, text, close }: XmlHandlers): Parser {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const parser = new Parser();
  if (open) {
    parser.on('openTag', (name, attributes, decode) =>
      open(local(name), (wanted) => {
        const all = attributes();
        const key =
          wanted === 'id'
            ? Object.keys(all).find((one) => local(one) === 'id')
            : wanted;
        const value = key && all[key];
        return value && decode(value);
      }),
    );
  }
  if (text)
    parser
      .on('text', (written, decode) =>
        text(decode(withWideCharacters(written))),
      )
      .on('cdata', text);
  if (close) parser.on('closeTag', (name) => close(local(name)));
  return parser;
}

/** The parser's own decoding stops at U+FFFF, short of emoji. */
function withWideCharacters(text: string): string {
  if (!text.includes('&#')) return text;
  return text.replace(/&#(\d{5,6}|x[\da-f]{5});/gi, (_, code: string) =>
    String.fromCodePoint(+`0${code}`),
  );
}

import { isValue, shapeOf } from '../grid/cell-shapes.js';
import { isUnit } from '../grid/vocabulary.js';

/** A stretch of a line, from `start` up to `end`. */
export interface CharacterSpan {
  readonly start: number;
  readonly end: number;
}

export interface SpacedField extends CharacterSpan {
  readonly text: string;
}

export type Splitter = (line: string) => SpacedField[];

const CLOCK = /^(\d\d?:\d\d|[AP]M$)/i;

/** Every space parts two fields, except between quotes. */
export const atSpaces: Splitter = (line) =>
  Array.from(line.matchAll(/"[^"]*"(?!\S)|\S+/g), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));

/** It takes two spaces to part fields. */
export const atGaps: Splitter = (line) => joinWords(line, () => true);

/** Two spaces part fields, and so does one after a number: `12 Cape Town`. */
export const atGapsAndValues: Splitter = (line) =>
  joinWords(line, (field, word) => {
    const shape = shapeOf(field);
    if (shape === 'date') return CLOCK.test(word);
    if (shape === 'number') return isUnit(word);
    return shape === 'word' && !field.startsWith('"');
  });

export const atFirstSpace: Splitter = (line) => {
  const [first, ...rest] = atSpaces(line);
  if (!rest.length) return first ? [first] : [];
  const [{ start }] = rest;
  return [first, { text: line.slice(start).trim(), start, end: line.length }];
};

/** Words that one space parts are one field where `joins` says so. */
function joinWords(
  line: string,
  joins: (field: string, word: string) => boolean,
): SpacedField[] {
  const fields: SpacedField[] = [];
  for (const word of atSpaces(line)) {
    const last = fields.at(-1);
    if (last && word.start === last.end + 1 && joins(last.text, word.text))
      fields[fields.length - 1] = {
        ...last,
        text: `${last.text} ${word.text}`,
        end: word.end,
      };
    else fields.push(word);
  }
  return fields;
}

export function countValues(fields: readonly SpacedField[]): number {
  return fields.filter(({ text }) => isValue(shapeOf(text))).length;
}

export function isRule(line: string): boolean {
  return /^\s*[-=_─]{2}[-=_─+\s]*$/.test(line);
}

/** A header that is written as a comment, with the mark blanked. */
export function uncommented(line: string): string {
  return line.replace(/^(#+|%)/, (mark) => ' '.repeat(mark.length));
}

import { checkLimit, MAX_HTML_CELLS } from '../../limits.js';
import { isValue, shapeOf } from '../grid/cell-shapes.js';
import { gridOfRows, type TextGrid } from '../grid/text-grid.js';
import { seenText } from './seen-text.js';
import { childElements, type HtmlElement, type IsShown } from './tree.js';

interface HtmlCell {
  readonly text: string;
  readonly isHeading: boolean;
  readonly colSpan: number;
  /** 0 reaches to the end of the section. */
  readonly rowSpan: number;
}

type Section = readonly (readonly HtmlCell[])[];

/** A table's cells where a person sees them, with the header and the footer that its markup gives. */
export function gridOfTable(table: HtmlElement, isShown: IsShown): TextGrid {
  const parts = childElements(table).filter(isShown);
  const sectionOf = (rows: readonly HtmlElement[]): Section =>
    rows
      .filter((row) => row.name === 'tr' && isShown(row))
      .map((row) => cellsOf(row, isShown));
  const sections = (name: string): Section[] =>
    parts
      .filter((part) => part.name === name)
      .map((part) => sectionOf(childElements(part)));
  // A script may put rows straight into the table.
  const [heads, bodies, feet] = [
    sections('thead'),
    [...sections('tbody'), sectionOf(parts)],
    sections('tfoot'),
  ];
  const all = [...heads, ...bodies, ...feet];
  const rows = spread(all);
  const cells = all.flat();

  const titles = Math.max(
    0,
    cells.findIndex((row) => row.length > 1),
  );
  const end =
    Math.max(titles, heads.flat().length) > titles
      ? heads.flat().length
      : headerEnd(cells, titles);
  if (end > titles + 1)
    rows.fill([], titles, end - 1)[end - 1] = joinedNames(
      spread([cells.slice(titles, end)]),
    );
  const [name, value] = cells[titles] ?? [];
  const isRowOfData =
    cells[titles]?.length === 2 &&
    name.isHeading &&
    !value.isHeading &&
    shapeOf(value.text) === 'number';
  const isNamed = end > titles && rows[end - 1].some(Boolean);
  return {
    ...gridOfRows(rows),
    headerRow: isNamed ? end : isRowOfData && !titles ? 0 : undefined,
    footerStart: rows.length - feet.flat().length,
  };
}

function cellsOf(row: HtmlElement, isShown: IsShown): HtmlCell[] {
  const span = (cell: HtmlElement, name: string): number => {
    const count = parseInt(cell.attribute(name) ?? '');
    return count >= 0 ? count : 1;
  };
  return childElements(row)
    .filter((cell) => /^t[dh]$/.test(cell.name) && isShown(cell))
    .map((cell) => ({
      text: seenText(cell, isShown),
      isHeading: cell.name === 'th',
      colSpan: span(cell, 'colspan') || 1,
      rowSpan: span(cell, 'rowspan'),
    }));
}

/** Repeats a cell in each place that it spans. One across a whole row is a title, and stays single. */
function spread(sections: readonly Section[]): string[][] {
  let filled = 0;
  return sections.flatMap((rows) => {
    const grid = rows.map((): string[] => []);
    for (const [top, cells] of rows.entries()) {
      const isTitle = cells.length === 1 && !grid[top].length;
      let left = 0;
      for (const { text, colSpan, rowSpan } of cells) {
        while (grid[top][left] !== undefined) left++;
        const width = isTitle ? 1 : colSpan;
        const covered = grid.slice(top, rowSpan ? top + rowSpan : undefined);
        checkLimit(
          (filled += width * covered.length),
          MAX_HTML_CELLS,
          'cells in an HTML table',
        );
        for (const row of covered) {
          for (let column = left; column < left + width; column++)
            row[column] = text;
        }
        left += width;
      }
    }
    return grid;
  });
}

/** With no `thead`, the header is the first rows of `th`, or a row of spanning cells with the one under it. */
function headerEnd(rows: Section, start: number): number {
  const isHeadings = (row: readonly HtmlCell[]): boolean =>
    row.length > 1 &&
    row.some(({ isHeading }) => isHeading) &&
    row.every(({ isHeading, text }) => isHeading || !text);
  const isData = (row: readonly HtmlCell[]): boolean =>
    row.some(
      ({ text }) => isValue(shapeOf(text)) && !/^(19|20)\d\d$/.test(text),
    );
  const spans = (row: readonly HtmlCell[]): boolean =>
    row.some(({ colSpan, rowSpan }) => colSpan > 1 || rowSpan > 1);
  const [upper, lower] = rows.slice(start, start + 2);
  if (!lower) return start;
  let end = start + +isHeadings(upper);
  while (
    end > start &&
    end < rows.length - 1 &&
    isHeadings(rows[end]) &&
    (spans(rows[end - 1]) || !isData(rows[end]))
  )
    end++;
  const isGrouped =
    upper.some(({ colSpan }) => colSpan > 1) &&
    (upper.some(({ rowSpan }) => rowSpan > 1) || !isData(lower));
  return Math.max(end, isGrouped ? start + 2 : start);
}

/** `2024` across `Q1` and `Q2` gives `2024 Q1` and `2024 Q2`. Years under one heading stay years. */
function joinedNames(rows: readonly (readonly string[])[]): string[] {
  const lowest = rows[rows.length - 1];
  const years = lowest.filter((name) => /^\d{4}$/.test(name));
  const areYearsApart =
    years.length > 1 && new Set(years).size === years.length;
  return Array.from(
    { length: Math.max(...rows.map(({ length }) => length)) },
    (_, at) => {
      if (areYearsApart && years.includes(lowest[at])) return lowest[at];
      return [...new Set(rows.map((row) => row[at]).filter(Boolean))].join(' ');
    },
  );
}

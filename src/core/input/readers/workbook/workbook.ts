import { ChartError, messageOf, type Warn } from '../../../chart-error.js';
import { quoted } from '../../../suggest.js';
import { checkLimit, MAX_WORKBOOK_CELLS } from '../../limits.js';
import { shapeOf } from '../grid/cell-shapes.js';
import { rowText, type TextGrid } from '../grid/text-grid.js';
import { chooseSheet, listOfSheets } from '../sheets.js';
import { Archive } from './archive.js';
import {
  builtInFormat,
  formatOf,
  type NumberFormat,
} from './number-formats.js';
import { cellText, readSheet } from './sheet.js';

/** Sheets to look through for a table, past a cover and a list of contents. */
const SHEETS_TRIED = 6;
const FRONT_MATTER =
  /^(cover|(table of )?contents?|index|notes?|read ?me|about|info|instructions|metadata|inhalt|summary of contents)/i;

interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

interface Relation {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

/** The cells of an xlsx file's sheet: the one that `sheet` names, or else the first that has a table. */
export function readWorkbook(
  bytes: Uint8Array,
  sheet: string | undefined,
  warn: Warn,
): TextGrid {
  try {
    return readChosenSheet(new Archive(bytes), sheet, warn);
  } catch (cause) {
    if (cause instanceof ChartError) throw cause;
    throw new ChartError(
      'bad-data',
      `The workbook (xlsx) is damaged or cut short: ${messageOf(cause).slice(0, 80)}. Download or save it again.`,
      { cause },
    );
  }
}

function readChosenSheet(
  archive: Archive,
  wanted: string | undefined,
  warn: Warn,
): TextGrid {
  const path =
    pathOf(relationsOf(archive, ''), 'officeDocument') || 'xl/workbook.xml';
  if (!archive.has(path) || !/workbook[^/]*\.xml$/i.test(path)) {
    throw new ChartError(
      'bad-data',
      'The file is a zip archive, but no xlsx workbook. Unpack it, or save the data as xlsx or CSV.',
    );
  }
  const relations = relationsOf(archive, path);
  const { sheets, countsFrom1904 } = readContents(archive, path, relations);
  const context = {
    countsFrom1904,
    strings: readStrings(archive, pathOf(relations, 'sharedStrings')),
    formats: readFormats(archive, pathOf(relations, 'styles')),
  };
  const read = ({ path }: Sheet): TextGrid => readSheet(archive, path, context);
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  // Numbers count the tabs that a person sees.
  const all = [...shown, ...sheets.filter(({ isHidden }) => isHidden)];
  if (wanted)
    return read(
      all[
        chooseSheet(
          all.map(({ name }) => name),
          wanted,
        )
      ],
    );

  const tried = new Map<Sheet, TextGrid>();
  for (const sheet of shown.slice(0, SHEETS_TRIED)) {
    const grid = read(sheet);
    tried.set(sheet, grid);
    if (holdsTable(grid, sheet.name)) break;
  }
  const filled = [...tried].filter(([, grid]) => grid.length);
  const chosen =
    filled.find(([{ name }, grid]) => holdsTable(grid, name)) ?? filled[0];
  if (!chosen)
    throw new ChartError(
      'no-rows',
      'The workbook is empty. Give a file that has data.',
    );
  const others = shown.filter(
    (sheet) =>
      sheet !== chosen[0] &&
      (tried.get(sheet)?.length ?? !isBlank(archive, sheet)),
  );
  if (others.length) {
    warn(
      `The sheet ${quoted(chosen[0].name)} was read. For another, set sheet to ${listOfSheets(others.map(({ name }) => name))}.`,
    );
  }
  return chosen[1];
}

/** A new workbook comes with spare sheets, which are small and hold no value. */
function isBlank(archive: Archive, { path }: Sheet): boolean {
  if (archive.sizeOf(path) > 2000) return false;
  let hasValue = false;
  archive.read(path, {
    open: (name) => void (hasValue ||= name === 'v' || name === 'is'),
  });
  return !hasValue;
}

function holdsTable(grid: TextGrid, name: string): boolean {
  const rows = Array.from({ length: Math.min(grid.length, 200) }, (_, row) =>
    rowText(grid, row).filter(Boolean),
  ).filter(({ length }) => length > 1);
  const withNumbers = rows.filter((cells) =>
    cells.slice(1).some((cell) => shapeOf(cell) === 'number'),
  );
  return FRONT_MATTER.test(name) ? withNumbers.length > 10 : rows.length > 1;
}

/** The parts that a part refers to. */
function relationsOf(archive: Archive, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const relations: Relation[] = [];
  archive.read(`${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const target = attribute('Target') ?? '';
      const path = target.startsWith('/') ? target : folder + target;
      relations.push({
        id: attribute('Id'),
        type: attribute('Type') ?? '',
        path,
      });
    },
  });
  return relations;
}

function pathOf(relations: readonly Relation[], kind: string): string {
  return relations.find(({ type }) => type.endsWith(`/${kind}`))?.path ?? '';
}

function readContents(
  archive: Archive,
  path: string,
  relations: readonly Relation[],
): { sheets: Sheet[]; countsFrom1904: boolean } {
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const sheets: Sheet[] = [];
  let countsFrom1904 = false;
  archive.read(path, {
    open(name, attribute) {
      if (name === 'workbookPr')
        countsFrom1904 ||= /^(1|true)$/.test(attribute('date1904') ?? '');
      const relation = name === 'sheet' ? byId.get(attribute('id')) : undefined;
      if (!relation?.type.endsWith('/worksheet')) return;
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({
        name: attribute('name') ?? '',
        path: relation.path,
        isHidden,
      });
    },
  });
  return { sheets, countsFrom1904 };
}

/** Without raised footnote marks, and without the readings that Japanese text carries. */
function readStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  let written = '';
  let isInText = false;
  let isAside = false;
  archive.read(path, {
    open(name, attribute) {
      isInText = name === 't';
      isAside ||=
        name === 'rPh' ||
        (name === 'vertAlign' &&
          attribute('val') === 'superscript' &&
          !/(^|\bk?m)$/.test(written.slice(-3)));
    },
    text(text) {
      if (isInText && !isAside) written += text;
    },
    close(name) {
      isInText = false;
      if (name === 'r' || name === 'rPh') isAside = false;
      if (name !== 'si') return;
      checkLimit(
        strings.push(cellText(written)),
        MAX_WORKBOOK_CELLS,
        'texts in a workbook',
      );
      written = '';
    },
  });
  return strings;
}

function readFormats(archive: Archive, path: string): NumberFormat[] {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let section = '';
  archive.read(path, {
    open(name, attribute) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      if (name !== 'numFmt' && name !== 'xf') return;
      const id = +(attribute('numFmtId') ?? 0);
      if (section === 'numFmts')
        custom.set(id, formatOf((attribute('formatCode') ?? '').slice(0, 255)));
      if (section === 'cellXfs')
        formats.push(custom.get(id) ?? builtInFormat(id));
    },
  });
  return formats;
}

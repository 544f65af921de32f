import { strToU8, zipSync } from 'fflate';

const RELATIONS =
  'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/**
 * An xlsx file from the XML of its parts. `sheets` maps a name to what its `worksheet` holds.
 * A cell's style `s` counts from 1 through `formats`, each a built-in id or a code.
 */
export function workbookOf(
  sheets,
  { strings = [], formats = [], settings = '', hidden = [] } = {},
) {
  const names = Object.keys(sheets);
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const codes = formats.map((code, at) =>
    typeof code === 'string'
      ? `<numFmt numFmtId="${164 + at}" formatCode="${code.replaceAll('"', '&quot;')}"/>`
      : '',
  );
  const styles = formats.map(
    (code, at) =>
      `<xf numFmtId="${typeof code === 'string' ? 164 + at : code}"/>`,
  );
  const tabs = names.map(
    (name, at) =>
      `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"${hidden.includes(name) ? ' state="hidden"' : ''}/>`,
  );
  const parts = {
    '_rels/.rels': `<Relationships>${relation('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<?xml version="1.0"?>\n<workbook xmlns:r="${RELATIONS}"><workbookPr ${settings}/><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => relation(`s${at}`, 'worksheet', `worksheets/${at}.xml`)).join('')}${relation('t', 'sharedStrings', '/xl/strings.xml')}${relation('f', 'styles', 'styles.xml')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings.map((one) => `<si>${one}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet>${sheets[name]}</worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]),
    ),
  );
}

/** Rows of text, numbers, and `[number, style]`. */
export function sheetOf(rows) {
  const cellOf = (cell) => {
    if (typeof cell === 'string')
      return `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
    const [value, style = 0] = [cell].flat();
    return `<c s="${style}"><v>${value}</v></c>`;
  };
  return `<sheetData>${rows.map((cells) => `<row>${cells.map(cellOf).join('')}</row>`).join('')}</sheetData>`;
}

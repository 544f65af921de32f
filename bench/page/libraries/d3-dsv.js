/* global d3 */
export const tasks = {
  csv: (text) => () => {
    // Converting by hand is faster than `autoType`.
    const [names, ...rows] = d3.csvParseRows(text);
    return names.map((_, at) => {
      const isText = Number.isNaN(+rows[0][at]);
      return rows.map((row) => (isText ? row[at] : +row[at]));
    });
  },
};

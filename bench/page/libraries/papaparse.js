/* global Papa */
export const tasks = {
  csv: (text) => () => {
    // Converting by hand is faster than `dynamicTyping`.
    const [names, ...rows] = Papa.parse(text, {
      delimiter: ',',
      newline: '\n',
    }).data;
    return names.map((_, at) => {
      const isText = Number.isNaN(+rows[0][at]);
      return rows.map((row) => (isText ? row[at] : +row[at]));
    });
  },
};

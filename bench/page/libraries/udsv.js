/* global uDSV */
export const tasks = {
  csv: (text) => () => {
    // Quotes are otherwise looked for in the first rows only.
    const schema = uDSV.inferSchema(text, { encl: '"' });
    return uDSV.initParser(schema).typedCols(text);
  },
};

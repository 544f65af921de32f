// The JSON Schema of a tag's slotted JSON.
import { camelCase, kebabCase } from '../../src/core/keywords/spelling.js';
import { describeKeywords } from '../../src/server/keyword-guide.js';
import { savingKeywords } from '../../src/server/saving.js';
import { keywordSchema } from './value-schema.mjs';

export function specSchema({ tag, keywords }) {
  const properties = { $schema: { type: 'string' } };
  // Keywords that take the same values share one definition, and one pattern for their other spellings.
  const shared = new Map();

  // The server takes the saving keywords for every tag.
  const all = {
    ...savingKeywords,
    ...keywords,
    save_ext: savingKeywords.save_ext,
  };
  for (const { name, keyword, aliases, initial } of describeKeywords(all)) {
    const schema = keywordSchema(keyword);
    const key = JSON.stringify(schema);
    if (!shared.has(key)) shared.set(key, { name, schema, spellings: [] });
    const definition = shared.get(key);
    for (const written of [name, ...aliases]) {
      properties[written] = {
        description:
          written === name ? keyword.help : `Another name for ${name}.`,
        default: initial && JSON.parse(initial),
        allOf: [referenceTo(definition)],
      };
      if (written.includes('_'))
        definition.spellings.push(kebabCase(written), camelCase(written));
    }
  }

  const definitions = [...shared.values()];
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `The data and keywords of <${tag}>`,
    type: 'object',
    properties,
    patternProperties: Object.fromEntries(
      definitions
        .filter(({ spellings }) => spellings.length)
        .map((one) => [`^(${one.spellings.join('|')})$`, referenceTo(one)]),
    ),
    additionalProperties: false,
    definitions: Object.fromEntries(
      definitions.map(({ name, schema }) => [name, schema]),
    ),
  };
}

function referenceTo({ name }) {
  return { $ref: `#/definitions/${name}` };
}

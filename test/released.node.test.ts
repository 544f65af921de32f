// What users stored with a released version still opens, and `theme="gray"` still gives its picture.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { drawExample } from '../scripts/site/picture.mjs';
import {
  inGray,
  RELEASED_PICTURES,
  releasedExamples,
  storedForm,
} from '../scripts/stored-pictures.mjs';

describe('the gallery of format 1', () => {
  for (const example of releasedExamples()) {
    it(`draws ${example.name} as it was written`, async () => {
      const { warnings } = await drawExample(example);
      assert.doesNotMatch(warnings.join('\n'), /Unknown keyword|no use for/);
    });

    it(`keeps the picture of ${example.name} in gray`, async () => {
      const file = join(RELEASED_PICTURES, `${example.name}.svg`);
      assert.ok(
        (await storedForm(inGray(example))) === readFileSync(file, 'utf8'),
        'The released picture has changed. Only a correction may do that: then run `npm run pictures -- --released`, and look at it.',
      );
    });
  }
});

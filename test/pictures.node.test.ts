import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import {
  galleryExamples,
  STORED_PICTURES,
  storedForm,
} from '../scripts/stored-pictures.mjs';

const examples = await galleryExamples();

describe('the stored pictures', () => {
  it('are those of the gallery, and no others', () => {
    assert.deepEqual(
      readdirSync(STORED_PICTURES).sort(),
      examples.map(({ name }) => `${name}.svg`).sort(),
    );
  });

  for (const example of examples) {
    it(`show ${example.name} as it is drawn`, async () => {
      const file = join(STORED_PICTURES, `${example.name}.svg`);
      assert.ok(
        (await storedForm(example)) === readFileSync(file, 'utf8'),
        'The picture has changed. Run `npm run pictures`, and look at it before you commit it.',
      );
    });
  }
});

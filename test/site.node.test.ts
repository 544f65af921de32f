// The site as `npm run site` writes it, around the library in dist/. One browser visits each page once.
import { after, before, describe } from 'node:test';
import { loadSections } from '../scripts/site/examples.mjs';
import { describeGallery } from './site/gallery.js';
import { describeManual } from './site/manual.js';
import { describePlayground } from './site/playground.js';
import { startSite } from './site/visit.js';

const sections = await loadSections();

describe('the site', () => {
  let site;
  before(async () => (site = await startSite()));
  after(() => site?.close());

  describePlayground(() => site);
  describeManual(() => site);
  describeGallery(() => site, sections);
});

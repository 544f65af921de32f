// Writes the home page, the gallery, the playground, the manual and the reference to site/, as static files.
import { join } from 'node:path';
import { ROOT } from './project.mjs';
import { writeSite } from './site/write-site.mjs';

await writeSite(join(ROOT, 'site'));
console.log('The site is in site/.');

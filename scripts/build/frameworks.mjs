// Writes the entries that type the tags in Vue, Svelte and Angular.
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { ROOT } from '../project.mjs';

const TYPES_ONLY = ['vue', 'svelte'];

/** The element has these for its own ends, so they are not keywords' properties. */
const TAKEN = ['title', 'save', 'style'];

/** `folder` holds the built modules, which list the keywords. */
export async function writeFrameworkEntries(folder) {
  const target = (name) => join(folder, 'frameworks', name);
  for (const name of TYPES_ONLY) {
    cpSync(join(ROOT, `src/frameworks/${name}.d.ts`), target(`${name}.d.ts`));
    writeFileSync(target(`${name}.js`), 'export {};\n');
  }
  const tags = await tagsIn(folder);
  writeFileSync(target('angular.js'), angularModule(tags));
  writeFileSync(target('angular.d.ts'), angularTypes(tags));
}

async function tagsIn(folder) {
  const load = (path) => import(pathToFileURL(resolve(folder, path)).href);
  const { sunburst, waffle, bar100, plot } = await load('core/index.js');
  const { camelCase } = await tsImport(
    '../../src/core/keywords/spelling.ts',
    import.meta.url,
  );
  const charts = {
    SunBurst: sunburst,
    WaffleChart: waffle,
    Bar100: bar100,
    FiveCentPlot: plot,
  };
  return Object.entries(charts).map(([element, { tag, keywords }]) => ({
    tag,
    element,
    directive: `${element}Directive`,
    inputs: ['options', ...Object.keys(keywords).map(camelCase)].filter(
      (name) => !TAKEN.includes(name),
    ),
  }));
}

/**
 * Directives in the partial form in which Angular libraries are published.
 * They have no inputs at run time, so Angular sets the element's own properties.
 */
function angularModule(tags) {
  const directives = tags.map(({ tag, directive }) => {
    const common = `minVersion: '14.0.0', version: '21.0.0', ngImport: core, type: ${directive}`;
    return `export class ${directive} {
  static ɵfac = core.ɵɵngDeclareFactory({ ${common}, deps: [], target: core.ɵɵFactoryTarget.Directive });
  static ɵdir = core.ɵɵngDeclareDirective({ ${common}, isStandalone: true, selector: '${tag}' });
}`;
  });
  return `import * as core from '@angular/core';
${directives.join('\n')}
export const NICKEL_CHARTS = [${tags.map(({ directive }) => directive).join(', ')}];
`;
}

/** Angular checks a binding only against an input, and reads inputs from the text, so a mapped type would not do. */
function angularTypes(tags) {
  const directives = tags.map(({ tag, element, directive, inputs }) => {
    const fields = inputs.map((name) => {
      const type = `${element}['${name}']`;
      return `  ${name}: ${name === 'options' ? `GivenOptions<${type}>` : type};`;
    });
    const names = inputs.map((name) => `${name}: '${name}'`);
    return `/** Has the compiler check the bindings of \`<${tag}>\`. */
export declare class ${directive} {
${fields.join('\n')}
  static ɵfac: core.ɵɵFactoryDeclaration<${directive}, never>;
  static ɵdir: core.ɵɵDirectiveDeclaration<${directive}, '${tag}', never, { ${names.join('; ')} }, {}, never, never, true, never>;
}`;
  });
  return `import * as core from '@angular/core';
import type { GivenOptions, ${tags.map(({ element }) => element).join(', ')} } from '../index.js';
${directives.join('\n')}
/** All four directives, for a component's \`imports\`. */
export declare const NICKEL_CHARTS: readonly [${tags.map(({ directive }) => `typeof ${directive}`).join(', ')}];
`;
}

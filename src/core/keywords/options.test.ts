import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plainPage } from '../drawing/plain-page.js';
import { element, LINE } from './base-attributes.js';
import { commonKeywords } from './common-keywords.js';
import { alias, option } from './keyword.js';
import {
  checkOptions,
  isGiven,
  resolveOptions,
  withDefaults,
  withKeywords,
} from './options.js';
import { Registry } from './registry.js';
import { anything, itemsOf, number } from './values.js';

const registry = new Registry({
  ...commonKeywords,
  ...element('grid', LINE, 'grids', { width: 2 }),
  ...element('grid_major', LINE, 'major grids', {}, ['grid']),
  ...element('grid_major_x', LINE, 'the x grid', {}, ['grid_major', 'grid']),
  xmin: option(number(), undefined, ''),
  xmax: option(number(), undefined, ''),
  left: alias('xmin'),
  xlim: option(anything, undefined, '', {
    expand: (raw) => ({ xmin: itemsOf(raw)[0], xmax: itemsOf(raw)[1] }),
  }),
});

function resolve(...sources) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const layers = sources.map(([source, spec]) => ({
    source,
    settings: registry.read(Object.entries(spec), warn),
  }));
  const options = resolveOptions(layers, { ...plainPage(), registry, warn });
  return { options, warnings };
}

test('every spelling and alias names the same keyword', () => {
  for (const name of [
    'title_font_size',
    'title-font-size',
    'titleFontSize',
    'titlefontsize',
  ]) {
    assert.equal(
      resolve(['given', { [name]: '21' }]).options.title_font_size,
      21,
    );
  }
  assert.equal(resolve(['given', { left: 3 }]).options.xmin, 3);
});

test('inside one source the more specific keyword wins', () => {
  const { options } = resolve([
    'given',
    { grid_major_x_width: 5, grid_major_width: 4, grid_width: 3 },
  ]);
  assert.deepEqual(
    [options.grid_major_x_width, options.grid_major_width, options.grid_width],
    [5, 4, 3],
  );
});

test('the source decides before specificity does', () => {
  const { options } = resolve(
    ['given', { grid_width: 3 }],
    ['css', { grid_major_x_width: '5px' }],
  );
  assert.equal(options.grid_major_x_width, 3);
});

test("a keyword with no default takes its general one's, then the base attribute's", () => {
  const { options } = resolve();
  assert.equal(options.grid_major_x_width, 2);
  assert.equal(options.grid_major_x_style, '-');
});

test('null, undefined and empty text fall through to the next source', () => {
  for (const nothing of [null, undefined, '']) {
    assert.equal(
      resolve(['given', { xmin: nothing }], ['theme', { xmin: 7 }]).options
        .xmin,
      7,
    );
  }
});

test('an unknown keyword warns with the nearest name', () => {
  const { warnings } = resolve(['given', { 'titel-font-size': 3 }]);
  assert.match(warnings[0], /"titel-font-size".*"title_font_size"/);
});

test('a bad value is an error even if nothing reads it', () => {
  const { options } = resolve(['given', { grid_style: 'wavy' }]);
  assert.throws(
    () => checkOptions(options),
    /grid_style is "wavy".*one of -, --/,
  );
});

test('a bad value in CSS is passed over with a warning', () => {
  const { options, warnings } = resolve(['css', { grid_width: 'thick' }]);
  assert.equal(options.grid_width, 2);
  assert.match(warnings[0], /--nickel-grid-width is ignored/);
});

test('a keyword written out wins over the same one in an expanded value', () => {
  const { options } = resolve(['given', { xmax: 9, xlim: '1,2' }]);
  assert.deepEqual([options.xmin, options.xmax], [1, 9]);
});

test("a subplot's keywords win over all sources, and a kind's defaults lose to all", () => {
  const { options } = resolve(['given', { xmin: 1 }], ['theme', { xmax: 2 }]);
  assert.equal(withKeywords(options, { xmin: 5 }).xmin, 5);
  const kind = withDefaults(options, { xmax: 8, grid_width: 9 });
  assert.deepEqual([kind.xmax, kind.grid_width], [2, 9]);
  assert.deepEqual(
    [isGiven(kind, 'xmin'), isGiven(kind, 'xmax')],
    [true, false],
  );
});

test('keys such as __proto__ and constructor are only unknown keywords', () => {
  const spec = JSON.parse('{"__proto__": {"polluted": 1}, "constructor": 1}');
  assert.equal(resolve(['given', spec]).warnings.length, 2);
  assert.equal({}.polluted, undefined);
});

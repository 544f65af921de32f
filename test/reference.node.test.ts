import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { Ajv } from 'ajv';
import { filesUnder, ROOT } from '../scripts/project.mjs';
import { elementsManifest } from '../scripts/reference/manifest.mjs';
import { referencePages } from '../scripts/reference/pages.mjs';
import { specSchema } from '../scripts/reference/schema.mjs';
import { squashed } from '../src/core/keywords/spelling.js';
import { charts } from '../src/server/charts.js';
import { commandKeywords } from '../src/server/command/flags.js';
import {
  arrangeKeywords,
  describeKeywords,
} from '../src/server/keyword-guide.js';

const asJson = (value) => JSON.parse(JSON.stringify(value));
const examples = [];
for (const path of filesUnder('demo/examples', '.mjs'))
  examples.push(...(await import(`../${path}`)).default);

for (const chart of charts) {
  const { tag, keywords } = chart;
  const entries = Object.entries(keywords);
  const namesWhere = (test) =>
    entries.filter(([name, one]) => test(one, name)).map(([name]) => name);
  const isKeyword = (name) => keywords[name]?.type !== undefined;

  describe(`the keywords of ${tag}`, () => {
    it('stay distinct without their underscores', () => {
      const plain = entries.map(([name]) => squashed(name));
      const isRepeat = (_, name) =>
        plain.indexOf(squashed(name)) !== plain.lastIndexOf(squashed(name));
      assert.deepEqual(namesWhere(isRepeat), []);
    });

    it('are aliases only of keywords that exist', () => {
      assert.deepEqual(
        namesWhere((one) => one.alias && !isKeyword(one.alias)),
        [],
      );
    });

    it('inherit only from keywords that exist', () => {
      const missing = entries.flatMap(([name, { inherits = [] }]) =>
        inherits
          .filter((one) => !isKeyword(one))
          .map((one) => `${name} < ${one}`),
      );
      assert.deepEqual(missing, []);
    });

    it('all have help', () => {
      assert.deepEqual(
        namesWhere((one) => one.type && !/\w.*[.!?]$/.test(one.help)),
        [],
      );
    });

    it("leave the command's own flags free", () => {
      // A flag wins over a Python name for another keyword, such as a bar's width.
      const own = Object.keys(commandKeywords).filter(
        (name) => name in keywords && !keywords[name].standsFor,
      );
      assert.deepEqual(own, ['font']);
    });

    it('open the reference with the dozen that most charts need', () => {
      const [, first] = referencePages().get(`${tag}.md`).split('\n## ');
      const names = first.match(/(?<=^\| `)\w+/gm);
      assert.equal(names.length, 12);
      assert.ok(names.includes('title') && names.includes('filter'));
    });

    it('are all in the reference', () => {
      const pages = referencePages();
      const text = pages.get('README.md') + pages.get(`${tag}.md`);
      const { singles, families } = arrangeKeywords(describeKeywords(keywords));
      const names = [
        ...[...singles, ...families].map(({ name }) => name),
        ...namesWhere((one) => one.alias),
      ];
      assert.deepEqual(
        names.filter((name) => !text.includes(`\`${name}\``)),
        [],
      );
    });
  });

  describe(`the schema of ${tag}`, () => {
    const ajv = new Ajv({
      allErrors: true,
      inlineRefs: false,
      code: { optimize: false },
    });
    const schema = asJson(specSchema(chart));
    const validate = ajv.compile(schema);
    const faultsOf = (spec) =>
      validate(asJson(spec))
        ? []
        : [
            ...new Set(
              validate.errors.map(
                (one) => one.params.additionalProperty ?? one.instancePath,
              ),
            ),
          ];

    it('takes every example', () => {
      const own = examples.filter((one) => one.tag === tag);
      assert.ok(own.length > 0);
      const faults = own.flatMap(({ name, spec, src }) =>
        faultsOf({ ...spec, src }).map((fault) => `${name}: ${fault}`),
      );
      assert.deepEqual(faults, []);
    });

    it('takes every default', () => {
      const defaults = Object.entries(schema.properties).map(([name, one]) => [
        name,
        one.default,
      ]);
      assert.deepEqual(faultsOf(Object.fromEntries(defaults)), []);
    });

    it('takes every spelling, and values written as text', () => {
      const spec = {
        $schema: 'x',
        titleFontSize: '1.5em',
        'legend-on': 'false',
        title_align: 'Justify Left',
        caption: null,
      };
      assert.deepEqual(faultsOf(spec), []);
    });

    it('refuses bad specs', () => {
      for (const spec of [
        { titel: 'Sales' },
        { legend_on: 'maybe' },
        { legendOn: 3 },
        { title_font_size: 0 },
        { title_font_size: 'huge' },
        { legend_ncol: 1.5 },
        { 'fig-fill-alpha': 2 },
        { renderer: 'webgl' },
        { title_size: [1, 2, 3] },
        { palette: [true] },
        { src: {} },
      ]) {
        assert.notDeepEqual(faultsOf(spec), [], JSON.stringify(spec));
      }
    });
  });
}

describe('the manifest', () => {
  const manifest = asJson(elementsManifest());

  it('is a valid Custom Elements Manifest', () => {
    const schema = createRequire(import.meta.url)(
      'custom-elements-manifest/schema.json',
    );
    const validate = new Ajv({ strict: false }).compile(schema);
    assert.ok(validate(manifest), JSON.stringify(validate.errors));
  });

  it('names the classes, and the properties that they have', async () => {
    for (const { path, declarations } of manifest.modules) {
      const [{ name, members }] = declarations;
      const module = await import(path.replace('dist/', '../src/'));
      assert.equal(typeof module[name], 'function', name);
      const names = members.map((member) => member.name);
      assert.equal(new Set(names).size, names.length);
      for (const member of members.filter((one) => one.readonly || one.return))
        assert.ok(member.name in module[name].prototype, member.name);
    }
  });

  it('gives a keyword in each of its places', () => {
    const [waffle] = manifest.modules[1].declarations;
    const has = (list, name) => list.some((one) => one.name === name);
    assert.ok(has(waffle.attributes, 'title-font-size'));
    assert.ok(has(waffle.members, 'titleFontSize'));
    assert.ok(has(waffle.cssProperties, '--nickel-title-font-size'));
    assert.ok(!has(waffle.cssProperties, '--nickel-src'));
  });

  it('ships, with the schemas', () => {
    const { customElements, files, exports } = JSON.parse(
      readFileSync(join(ROOT, 'package.json'), 'utf8'),
    );
    assert.ok(files.includes(customElements) && files.includes('schema'));
    assert.ok(exports[`./${customElements}`] && exports['./schema/*.json']);
  });
});

it('the check fails on a stale reference, and passes on a fresh one', (test) => {
  const folder = mkdtempSync(join(tmpdir(), 'nickel-reference-'));
  test.after(() => rmSync(folder, { recursive: true }));
  const reference = (...flags) =>
    spawnSync(
      process.execPath,
      [
        '--import',
        'tsx',
        'scripts/reference.mjs',
        '--folder',
        folder,
        ...flags,
      ],
      { cwd: ROOT, encoding: 'utf8' },
    );
  for (const [name, text] of referencePages())
    writeFileSync(join(folder, name), text);
  assert.equal(reference('--check').status, 0);
  appendFileSync(join(folder, 'bar-100.md'), 'An edit.\n');
  const { status, stderr } = reference('--check');
  assert.equal(status, 1);
  assert.match(stderr, /stale \(bar-100\.md\)/);
});

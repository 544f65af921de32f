// The rewritten markup is what WordPress 6.1's wptexturize and wpautop make of the typed one.
import { expect, fixtureSync } from '@open-wc/testing';
import { chart, CSV, forEachTag, markupOf } from '../../../../test/charts.js';

const ROWS = [
  { fruit: 'R&D, "red"', sold: 30 },
  { fruit: 'Pear 2', sold: 1600.5 },
];

/** The quotes as each site's language curls them. After a digit, one is a double prime. */
const QUOTES = {
  English: ['&#8220;', '&#8221;'],
  German: ['&#8222;', '&#8220;'],
  French: ['«&nbsp;', '&nbsp;»'],
};

function rewrittenTexts(o, c) {
  return {
    JSON: `[{${o}fruit${c}: ${o}R&#038;D, \\${c}red\\${c}${c}, ${o}sold${c}:30},<br />\n{${o}fruit${c}:${c}Pear 2&#8243;,${c}sold${c}: 1600.5}]`,
    CSV: `<br />\nfruit,sold<br />\n${o}R&#038;D, ${o}${c}red${c}${c}${c},30<br />\n${o}Pear 2&#8243;,${c}1,600.5${c}<br />\n`,
  };
}

const IN_A_FIGURE = {
  'text with a blank line': `<br />\nfruit,sold<br />\n"R&#038;D, ""red""",30</p>\n<p>Pear 2,1600.5<br />\n`,
  'a JSON script with a blank line': `<br />\n<script type="application/json">\n[{"fruit": "R&#038;D, \\"red\\"", "sold": 30},</p>\n<p>{"fruit": "Pear 2", "sold": 1600.5}]\n</script><br />\n`,
  'a CSV script with a blank line': `<br />\n<script type="text/csv">\nfruit,sold\n"R&#038;D, ""red""",30</p>\n<p>Pear 2,1600.5\n</script><br />\n`,
  'a table': `</p>\n<table>\n<tr>\n<th>fruit</th>\n<th>sold</th>\n</tr>\n<tr>\n<td>R&#038;D, "red"</td>\n<td>30</td>\n</tr>\n<tr>\n<td>Pear 2</td>\n<td>1600.5</td>\n</tr>\n</table>\n<p>`,
  'preformatted text': `</p>\n<pre>\nfruit,sold\n"R&#038;D, ""red""",30\n\nPear 2,1600.5\n</pre>\n<p>`,
  'the text of a stripped script': `\n${JSON.stringify(ROWS).replace('&', '&amp;')}\n`,
};

forEachTag('after an editor', (tag) => {
  async function published(wrapper, children, attributes = '') {
    const page = fixtureSync(
      `<div style="width: 600px"><${wrapper} style="margin: 0">${markupOf(tag, attributes, children)}</${wrapper}></div>`,
    );
    const element = page.querySelector(tag);
    await element.updateComplete;
    return element;
  }

  const outcomeOf = ({ error, warnings, marks }) => ({
    error: error?.message,
    warnings,
    marks,
  });
  let expected;
  before(async () => {
    expected = outcomeOf(await chart(tag, `data='${JSON.stringify(ROWS)}'`));
    expect(expected.marks).not.to.be.empty;
  });

  for (const [language, [open, close]] of Object.entries(QUOTES)) {
    for (const [form, text] of Object.entries(rewrittenTexts(open, close))) {
      it(`reads ${form} with ${language} quotes`, async () => {
        expect(outcomeOf(await published('p', text))).to.deep.equal(expected);
      });
    }
  }

  for (const [name, children] of Object.entries(IN_A_FIGURE)) {
    it(`reads ${name} in a figure`, async () => {
      const element = await published('figure', children);
      expect(outcomeOf(element)).to.deep.equal(expected);
    });
  }

  it('warns when a paragraph has cut its text short', async () => {
    const element = await published('p', IN_A_FIGURE['text with a blank line']);
    expect(element.warnings.join()).to.match(/blank line.*<figure>/);
  });

  it('takes a dash for a missing number', async () => {
    const element = await published('p', `${CSV}<br />\nFig, &#8211;`);
    const typed = await chart(tag, '', `${CSV}\nFig, -`);
    expect(element.error).to.equal(null);
    expect(outcomeOf(element)).to.deep.equal(outcomeOf(typed));
  });

  it('ignores the text that keeps it from being deleted as empty', async () => {
    for (const filler of ['&nbsp;', 'Chart: fruit sold, 2024']) {
      const data = `data='${JSON.stringify(ROWS)}'`;
      const element = await published('p', filler, data);
      expect(outcomeOf(element)).to.deep.equal(expected);
    }
    expect((await published('p', '&nbsp;')).error).to.equal(null);
  });
});

import { expect, fixture } from '@open-wc/testing';
import { textProblems } from './text-boxes.js';

async function problemsIn(markup) {
  const figure = await fixture(
    `<div><svg width="300" height="200" style="font: 20px sans-serif">${markup}</svg></div>`,
  );
  return textProblems(figure);
}

describe('the test browser', () => {
  for (const family of ['sans-serif', 'serif', 'system-ui', 'No Such Font']) {
    it(`draws real letters in ${family}`, () => {
      const context = new OffscreenCanvas(60, 60).getContext('2d');
      context.font = `40px ${family}`;
      const ink = (letter) => {
        context.clearRect(0, 0, 60, 60);
        context.fillText(letter, 5, 45);
        return context.getImageData(0, 0, 60, 60).data.filter(Boolean).length;
      };
      // With no font both are blank, or the same empty box.
      expect(ink('i')).to.be.above(20);
      expect(ink('W')).to.be.above(2 * ink('i'));
    });
  }
});

describe('textProblems', () => {
  it('finds text over other text', async () => {
    const problems = await problemsIn(
      '<text x="10" y="50">Adelie</text><text x="40" y="58">Gentoo</text>',
    );
    expect(problems).to.eql(['"Adelie" overlaps "Gentoo"']);
  });

  it('lets lines sit closer than their line boxes', async () => {
    const problems = await problemsIn(
      '<text x="10" y="16">1990</text><text x="10" y="33">2000</text>',
    );
    expect(problems).to.eql([]);
  });

  it('follows rotated text', async () => {
    const slanted = (x) =>
      `<text transform="translate(${x} 150) rotate(-45)">MASSACHUSETTS</text>`;
    expect(await problemsIn(slanted(30) + slanted(60))).to.eql([]);
    expect(await problemsIn(slanted(30) + slanted(40))).to.have.length(1);
  });

  it('follows curved text', async () => {
    const arch = `<path id="arch" d="M90 120a60 60 0 0 1 120 0"/>
      <text><textPath href="#arch">OVER THE HILLS</textPath></text>`;
    expect(await problemsIn(`${arch}<text x="140" y="95">in</text>`)).to.eql(
      [],
    );
    expect(
      await problemsIn(`${arch}<text x="130" y="62">ON</text>`),
    ).to.have.length(1);
  });

  it('finds text that leaves the figure, unless it is hidden', async () => {
    const problems = await problemsIn(`<text x="280" y="50">right</text>
      <text x="10" y="5">Top</text>
      <text x="-20" y="90" visibility="hidden">hidden</text>`);
    expect(problems).to.eql([
      '"right" leaves the figure',
      '"Top" leaves the figure',
    ]);
  });
});

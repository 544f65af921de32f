import { expect, fixture } from '@open-wc/testing';
import * as user from './commands.js';

async function recordingPad(...types) {
  const pad = await fixture(
    '<div tabindex="0" style="height: 200px; touch-action: none"></div>',
  );
  const events = [];
  for (const type of types) {
    pad.addEventListener(type, (event) => events.push(event));
  }
  return { pad, events };
}

describe('test commands', () => {
  it('drag with a real mouse', async () => {
    const { events } = await recordingPad('pointerdown', 'pointerup');
    await user.drag({ x: 20, y: 30 }, { x: 90, y: 60 });
    expect(events.map((event) => [event.isTrusted, event.clientX])).to.eql([
      [true, 20],
      [true, 90],
    ]);
  });

  it('turn the wheel with a key held', async () => {
    const { pad, events } = await recordingPad('wheel');
    // In Firefox, Alt and the wheel would go back to the last page.
    pad.addEventListener('wheel', (event) => event.preventDefault());
    await user.holding('Alt', () => user.wheel(user.pointIn(pad), 50));
    expect(events[0].altKey).to.equal(true);
    expect(events[0].deltaY).to.be.above(0);
  });

  it('press keys', async () => {
    const { pad, events } = await recordingPad('keydown');
    await user.click(user.pointIn(pad));
    await user.press('ArrowRight', 'Enter');
    expect(events.map((event) => event.key)).to.eql(['ArrowRight', 'Enter']);
  });

  it('tap and pinch', async () => {
    const { pad, events } = await recordingPad('pointerdown');
    await user.tap(user.pointIn(pad));
    await user.swipe(
      { from: { x: 100, y: 50 }, to: { x: 50, y: 50 } },
      { from: { x: 150, y: 50 }, to: { x: 200, y: 50 } },
    );
    expect(events.map((event) => event.pointerType)).to.eql([
      'touch',
      'touch',
      'touch',
    ]);
  });

  it('set the viewport', async () => {
    await user.setViewport(360, 500, 2);
    expect([innerWidth, devicePixelRatio]).to.eql([360, 2]);
    await user.setViewport(800, 600);
  });

  it('emulate media, and stop', async function () {
    if (!user.canEmulateMedia) this.skip();
    const query = matchMedia(
      'print and (prefers-color-scheme: dark) and (prefers-reduced-motion) and (forced-colors)',
    );
    await user.emulateMedia({
      type: 'print',
      colorScheme: 'dark',
      reducedMotion: 'reduce',
      forcedColors: 'active',
    });
    expect(query.matches).to.equal(true);
    await user.emulateMedia({});
    expect(query.matches).to.equal(false);
  });
});

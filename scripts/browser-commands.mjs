// The test runner's side of test/commands.ts.
const sessions = new WeakMap();

const COMMANDS = {
  'mouse-move': (page, { x, y, steps }) => page.mouse.move(x, y, { steps }),
  'mouse-down': (page) => page.mouse.down(),
  'mouse-up': (page) => page.mouse.up(),
  'mouse-click': (page, { x, y, count }) => page.mouse.click(x, y, { count }),
  'mouse-wheel': (page, delta) => page.mouse.wheel(delta),
  'key-down': (page, { key }) => page.keyboard.down(key),
  'key-up': (page, { key }) => page.keyboard.up(key),
  'touch-tap': (page, { x, y }) => page.touchscreen.tap(x, y),
  'touch-swipe': swipe,
  viewport: (page, viewport) => page.setViewport(viewport),
  media: emulateMedia,
  metrics: (page) => page.metrics(),
  'collect-garbage': collectGarbage,
};

export function browserCommands() {
  return {
    name: 'browser-commands',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(COMMANDS, command)) return undefined;
      const page = session.browser.getPage(session.id);
      return (await COMMANDS[command](page, payload)) ?? true;
    },
  };
}

/** Test files share a page, so each one leaves it as it found it. */
export async function resetPage(page) {
  await page.mouse.reset();
  if (sessions.has(page)) await emulateMedia(page, {});
}

async function swipe(page, { fingers }) {
  const touches = [];
  for (const { from } of fingers) {
    touches.push(await page.touchscreen.touchStart(from.x, from.y));
  }
  for (const share of [0.25, 0.5, 0.75, 1]) {
    for (const [index, { from, to }] of fingers.entries()) {
      await touches[index].move(
        from.x + (to.x - from.x) * share,
        from.y + (to.y - from.y) * share,
      );
    }
  }
  for (const touch of touches) await touch.end();
}

// Puppeteer's own method refuses `forced-colors`.
async function emulateMedia(page, media) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  await sessions.get(page).send('Emulation.setEmulatedMedia', {
    media: media.type ?? '',
    features: [
      { name: 'prefers-color-scheme', value: media.colorScheme ?? '' },
      { name: 'prefers-reduced-motion', value: media.reducedMotion ?? '' },
      { name: 'forced-colors', value: media.forcedColors ?? '' },
    ],
  });
}

async function collectGarbage(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  await session.detach();
}

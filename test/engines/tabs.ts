// One page in each of the three engines, behind one interface.
import { launchBrowser } from '../../scripts/browser.mjs';
import { launchWebKit } from './webkit.js';

export const WINDOW = { width: 720, height: 640 };

async function launchWithPuppeteer(name, ratio) {
  const browser = await launchBrowser(name, { protocolTimeout: 120_000 });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.setViewport({ ...WINDOW, deviceScaleFactor: ratio });
  const speed = name === 'chrome' ? { optimizeForSpeed: true } : {};
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    moveMouse: (x, y) => page.mouse.move(Math.round(x), Math.round(y)),
    screenshot: () =>
      page.screenshot({
        encoding: 'base64',
        captureBeyondViewport: false,
        ...speed,
      }),
    close: () => browser.close(),
  };
}

/** `call` runs a function of page.js. Its arguments and its result travel as JSON. */
export async function openTab(name, ratio, url) {
  const tab = await (name === 'webkit'
    ? launchWebKit(WINDOW, ratio)
    : launchWithPuppeteer(name, ratio));
  await tab.goto(url).catch(async (error) => {
    await tab.close();
    throw error;
  });
  const call = (method, ...values) =>
    tab.evaluate(`${method}(...${JSON.stringify(values)})`);
  return { ...tab, call };
}

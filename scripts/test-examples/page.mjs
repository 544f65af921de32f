// Opens a built folder in the browser, and reads its charts.
import { launchBrowser } from '../browser.mjs';
import { serveFolders } from '../static-server.mjs';

export async function openFolder(folder) {
  const server = await serveFolders([folder]);
  try {
    const session = await openAddress(server.url);
    return { ...session, close: () => (server.close(), session.close()) };
  } catch (error) {
    server.close();
    throw error;
  }
}

/** `complaints` gathers the page's errors and warnings, and requests that failed. `prelude` runs ahead of its scripts. */
export async function openAddress(url, prelude) {
  const browser = await launchBrowser();
  const close = () => browser.close();
  const complaints = [];
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (/error|warn/.test(message.type())) complaints.push(message.text());
    });
    await page.setViewport({ width: 1100, height: 1300 });
    if (prelude) await page.evaluateOnNewDocument(prelude);
    await page.goto(url);
    return { page, complaints, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Waits until the framework has rendered and the chart is drawn. */
export async function shown(page, tag) {
  await page.waitForSelector(tag);
  return page.$eval(tag, async (chart) => {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    await chart.updateComplete;
    const root = chart.shadowRoot;
    const texts = [...root.querySelectorAll('svg text')];
    return {
      error: chart.error?.message ?? null,
      marks: JSON.parse(JSON.stringify(chart.marks)),
      texts: texts.map((text) => text.textContent),
      textColors: texts.map((text) => getComputedStyle(text).fill),
      title: root.querySelector('[part=title]')?.textContent ?? null,
      note: root.querySelector('[part=empty]')?.textContent ?? null,
    };
  });
}

import type { Warn } from '../../core/chart-error.js';
import type { WaffleOptions } from '../../core/charts/waffle/keywords.js';
import { waffleNeeds } from '../../core/charts/waffle/needs.js';
import { registered } from '../../core/registrations.js';
import { markupOf } from '../../core/scene/svg/markup.js';
import type { Drawn } from '../draw.js';
import { fontRules } from '../font-faces.js';
import { readLibrary } from './library.js';
import { liveSpec, warnOfStillPicture } from './live-spec.js';
import { scriptJson } from './script-json.js';

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:; font-src data:; connect-src data:";

const STYLE = `
body { margin: 0; padding: 24px 16px }
main { display: grid; grid-template-columns: minmax(0, 1fr); margin: auto }
main > * { grid-area: 1 / 1 }
main > svg { max-width: 100%; height: auto }
main > svg + * { visibility: hidden }`;

/** The SVG gives way only once the element has drawn. */
const START = `
const { themes, words, icons } = JSON.parse(document.getElementById('registered').text);
for (const [name, theme] of themes) NickelCharts.registerTheme(name, theme);
for (const [language, texts] of words) NickelCharts.registerWords(language, texts);
NickelCharts.registerIcons?.(icons);
const [picture, chart] = document.querySelector('main').children;
chart.updateComplete.then(() => (chart.error ? chart : picture).remove());`;

/** One file that needs no other: the SVG, and where the chart can be written as JSON, the live element. */
export async function htmlPage(
  drawn: Drawn,
  svg: string,
  warn: Warn,
): Promise<string> {
  const { page, ground, ink, name, locale, typesetter } = drawn;
  const live = await liveParts(drawn, warn).catch((error: unknown) => {
    warnOfStillPicture(error, warn);
    return { element: '', scripts: '' };
  });
  const bodyStyle = `background: ${ground}; color: ${ink}; font-family: ${page.font}`;
  return `<!doctype html>
<html lang="${markupOf(locale)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markupOf(name)}</title>
<style>${fontRules(typesetter.ownFaces)}${STYLE}
</style>
</head>
<body style="${markupOf(bodyStyle)}">
<main style="max-width: ${page.width}px">${svg}${live.element}</main>
${live.scripts}
</body>
</html>
`;
}

async function liveParts(
  drawn: Drawn,
  warn: Warn,
): Promise<{ element: string; scripts: string }> {
  const { chart, page, options } = drawn;
  const height = page.height ? ` style="height: ${page.height}px"` : '';
  const element = `<${chart.tag}${height}>${await liveSpec(drawn, warn)}</${chart.tag}>`;
  const registrations = scriptJson({
    themes: [...registered('themes')],
    words: [...registered('words')],
    icons: registered('icons'),
  });
  const script = await readLibrary(
    chart.tag,
    waffleNeeds(options as WaffleOptions).icons,
  );
  const scripts = [
    `<script type="application/json" id="registered">${registrations}</script>`,
    `<script>${script}</script>`,
    `<script type="module">${START}\n</script>`,
  ];
  return { element, scripts: scripts.join('\n') };
}

import type { Warn } from '../../core/chart-error.js';
import type { Spec } from '../../core/keywords/keyword.js';
import { unfoldTheme } from '../../core/keywords/themes.js';
import { rounded } from '../../core/scene/svg/element.js';
import type { Drawn } from '../draw.js';
import { liveSpec, warnOfStillPicture } from './live-spec.js';

/** The room in a phone's page. */
const NARROW = 340;
const ROOT_SIZE = / width="[^"]*" height="[^"]*"/;

/**
 * The tag, with its spec and its picture inside. The picture's box is as tall as the live chart
 * wants to be at that width, and the element draws into the same box.
 */
export async function embedOf(
  drawn: Drawn,
  svg: string,
  warn: Warn,
): Promise<string> {
  const { tag } = drawn.chart;
  // The attribute scales the picture where a strict policy drops the style.
  const scaled = (attributes: string): string =>
    svg.replace(ROOT_SIZE, ` width="100%" ${attributes}`);
  try {
    const script = await liveSpec(drawn, warn, independentOfPage(drawn));
    const style = `display:block;height:${await heightOf(drawn)}`;
    const picture = scaled(
      `slot="picture" preserveAspectRatio="xMinYMin" style="${style}"`,
    );
    return `<${tag} style="display:block;width:100%;container-type:inline-size">${script}${picture}</${tag}>`;
  } catch (error) {
    warnOfStillPicture(error, warn);
    return scaled(`style="display:block;max-width:${drawn.scene.width}px"`);
  }
}

/** The page's language would decide how cells are read, and its script knows no theme that was registered here. */
function independentOfPage({ locale, options }: Drawn): Spec {
  const { specs, base } = unfoldTheme(options.theme);
  const theme = specs.reduceRight<Spec | string>(
    (under, spec) => ({ ...spec, theme: under }),
    base,
  );
  return { locale, ...(specs.length > 0 && { theme }) };
}

/** A CSS length that runs from the chart's height on a phone to that of the picture. */
async function heightOf(drawn: Drawn): Promise<string> {
  const wide = Math.ceil(drawn.scene.height);
  const { width = NARROW } = drawn.page;
  if (width <= NARROW) return `${wide}px`;
  const { scene } = await drawn.redrawn({ page: { width: NARROW } });
  const narrow = Math.ceil(scene.height);
  const slope = (wide - narrow) / (width - NARROW);
  const line = `${rounded(narrow - slope * NARROW)}px + ${rounded(100 * slope)}cqw`;
  const [least, most] = [Math.min(narrow, wide), Math.max(narrow, wide)];
  return `clamp(${least}px,${line},${most}px)`;
}

import type { PlotArea, Range } from '../../charts/plot/kind.js';
import { lineEntry } from '../../charts/plot/series-marks.js';
import { formatBySpec } from '../../format/format-spec.js';
import { roundedNumber } from '../../format/number-format.js';
import { isGiven } from '../../keywords/options.js';
import { linePaintOf, textStyleOf } from '../../layout/styles.js';
import { ellipsized, lineSpacing, textLine } from '../../layout/text-line.js';
import { mix, readableOn } from '../../scene/color.js';
import type { Color, SceneNode } from '../../scene/scene.js';
import {
  polynomialFit,
  type PolynomialFit,
} from '../../stats/polynomial-fit.js';
import type { Curve, Overlay } from './curves.js';
import type { XYPanel } from './keywords.js';

/** Pixels between the points of a drawn fit. */
const STEP = 3;

/** A polynomial through each curve, drawn across the whole axis. */
export function fits(
  panel: XYPanel,
  curves: readonly Curve[],
): Overlay | undefined {
  const { options, context } = panel;
  const degree = Number(options.fit);
  if (!degree) return undefined;
  const hasSeveral = ({ series }: Curve): boolean =>
    series.label !== undefined || options.twin_x || options.twin_y;
  const plainColor = context.theme === 'dark' ? context.ink : '#000000';
  // A little stronger than its markers, so that it shows among them.
  const colorOf = (curve: Curve): Color =>
    hasSeveral(curve)
      ? mix(
          curve.series.color,
          plainColor,
          context.theme === 'classic' ? 0 : 0.2,
        )
      : plainColor;
  const labelOf = ({ series }: Curve): string =>
    options.fit_legend_text ?? (series.label ? `${series.label} [Fit]` : 'Fit');
  const keyOf = (curve: Curve): string => `fit ${labelOf(curve)}`;

  return {
    entries: curves.map((curve) =>
      lineEntry(
        labelOf(curve),
        keyOf(curve),
        linePaintOf(options, 'fit', colorOf(curve)),
      ),
    ),
    draw(area) {
      const limits = [area.x, area.y, area.x2, area.y2].flatMap(
        (scale) => scale.limits,
      );
      const found = panel.remember(
        'fits',
        () => curves.map((curve) => fitOf(curve, area, panel)),
        [...limits, ...curves.map((curve) => curve.y)],
      );
      const fitted = curves.flatMap((curve, index) =>
        found[index] ? [[curve, found[index]] as const] : [],
      );
      const shown = fitted.filter(
        ([curve]) => !context.view.hidden?.includes(keyOf(curve)),
      );
      const lines = shown.map(([curve, fit]): SceneNode => {
        const [across, up] = [area[curve.xAxis], area[curve.yAxis]];
        const count = Math.ceil(area.box.width / STEP);
        const x = Float64Array.from({ length: count + 1 }, (_, step) =>
          across.invert(area.box.x + (area.box.width * step) / count),
        );
        const paint = linePaintOf(options, 'fit', colorOf(curve));
        return {
          type: 'line',
          key: keyOf(curve),
          part: 'fit',
          x: across.coordinates(x),
          y: up.coordinates(x.map((value) => fit.at(value))),
          ...paint,
        };
      });
      const texts = shown.flatMap(([curve, fit]) => {
        const color = hasSeveral(curve)
          ? readableOn(curve.series.color, area.ground)
          : area.ink;
        const written = [
          options.fit_eqn &&
            equation(
              fit.coefficients,
              area[curve.xAxis].limits,
              panel.context.locale,
            ),
          options.fit_rsq &&
            `R^2=${roundedNumber(fit.rsq, 4, panel.context.locale)}`,
        ];
        return written.flatMap((text) => (text ? [{ text, color }] : []));
      });
      return {
        nodes: [...lines, ...captions(texts, area, panel)],
        marks: () =>
          fitted.map(([{ series }, { coefficients, rsq }]) => ({
            type: 'fit',
            series: series.label,
            coefficients: [...coefficients],
            rsq,
          })),
      };
    },
  };
}

function fitOf(
  curve: Curve,
  area: PlotArea,
  { options, context }: XYPanel,
): PolynomialFit | undefined {
  const { fit_range_x, fit_range_y } = options;
  const within = (value: number, range?: readonly number[]): boolean =>
    !range ||
    (value >= Math.min(range[0], range[1]) &&
      value <= Math.max(range[0], range[1]));
  const y = curve.y.map((value, row) => {
    const x = curve.x[row];
    const isInView =
      within(x, area[curve.xAxis].limits) &&
      within(value, area[curve.yAxis].limits);
    return isInView &&
      (fit_range_x ? within(x, fit_range_x) : within(value, fit_range_y))
      ? value
      : NaN;
  });
  const degree = Number(options.fit);
  const fit = polynomialFit(curve.x, y, degree);
  if (!fit)
    context.warn(
      `${curve.series.label ?? 'A curve'} has no fit, since degree ${degree} needs ${degree + 1} distinct x values in range.`,
    );
  return fit;
}

/** `y=1.5*x^2-0.25*x+3.0`. A coefficient that rounds to nothing and yet matters takes an exponent. */
function equation(
  coefficients: readonly number[],
  limits: Range,
  locale: string,
): string {
  const reach = Math.max(...limits.map(Math.abs));
  const sizes = coefficients.map(
    (value, index) =>
      Math.abs(value) * reach ** (coefficients.length - 1 - index),
  );
  const terms = coefficients.map((value, index) => {
    const power = coefficients.length - 1 - index;
    const isLost =
      Math.abs(value) < 0.0005 && sizes[index] > Math.max(...sizes) / 100;
    const written = isLost
      ? formatBySpec(value, '.2e', locale)
      : roundedNumber(value, 3, locale);
    const sign = index && !/^\W*[-−]/.test(written) ? '+' : '';
    return sign + written + (power > 1 ? `*x^${power}` : power ? '*x' : '');
  });
  return `y=${terms.join('')}`;
}

function captions(
  texts: readonly { text: string; color: Color }[],
  { box, ground }: PlotArea,
  { options, context }: XYPanel,
): SceneNode[] {
  const { font, fill } = textStyleOf(options, 'fit', context);
  const padding = options.fit_padding;
  const spacing = lineSpacing(font);
  const room = Math.max(0, Math.floor((box.height - padding) / spacing));
  if (texts.length > room)
    context.warn(
      `Only ${room} of the fits' ${texts.length} lines of text fit. Raise ax_size, or read el.marks.`,
    );
  return texts.slice(0, room).map(({ text, color }, line) => {
    const style = {
      font,
      fill: isGiven(options, 'fit_font_color') ? fill : color,
    };
    const corner = { x: box.x + 10, y: box.y + padding + line * spacing };
    const shown = ellipsized(text, font, box.width - 14, context.measure);
    return {
      ...textLine(shown, corner, style, context.measure, { at: 'top' }),
      part: 'fit-text',
      halo: ground,
    };
  });
}

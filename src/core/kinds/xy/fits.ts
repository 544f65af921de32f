import { cornerInside } from '../../charts/plot/figure/inside-legend.js';
import type { PanelPlan, PlotArea, Scale } from '../../charts/plot/kind.js';
import { lineEntry } from '../../charts/plot/series-marks.js';
import { forItem, isGiven } from '../../keywords/options.js';
import { linePaintOf, textStyleOf } from '../../layout/styles.js';
import { flowText } from '../../layout/text-flow.js';
import { ellipsized, lineSpacing, textLine } from '../../layout/text-line.js';
import { warnOfLeftOut } from '../../left-out.js';
import { mix, readableOn } from '../../scene/color.js';
import type { Color, Mark, SceneNode } from '../../scene/scene.js';
import { fitModel, type Fit, type FitModel } from '../../stats/fit-models.js';
import { extent } from '../../stats/moments.js';
import type { Curve, Plans } from './curves.js';
import { equationLines } from './equations.js';
import type { XYPanel } from './keywords.js';

/** Pixels between the points of a drawn fit. */
const STEP = 3;

/** A fit to each curve, drawn across the whole axis; a smoothing, or the fit of a named series, only across its points. */
export function fits(
  panel: XYPanel,
  curves: readonly Curve[],
  axes: Plans,
): PanelPlan | undefined {
  const { options, context } = panel;
  if (!options.fit) return undefined;
  const model = options.fit === true ? 1 : options.fit;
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
  const word = context.say('Fit');
  const labelOf = ({ series }: Curve): string =>
    options.fit_legend_text ??
    (series.label ? `${series.label} [${word}]` : word);
  const followsSeries = ({ series }: Curve): boolean =>
    options.fit_follows_series && series.label !== undefined;
  const hasEntry = (curve: Curve): boolean =>
    !followsSeries(curve) || options.fit_legend_text !== undefined;
  const keyOf = (curve: Curve): string =>
    hasEntry(curve) ? `fit ${labelOf(curve)}` : curve.series.key;

  return {
    entries: curves
      .filter(hasEntry)
      .map((curve) =>
        lineEntry(
          labelOf(curve),
          keyOf(curve),
          linePaintOf(
            forItem(options, curve.series.index),
            'fit',
            colorOf(curve),
          ),
        ),
      ),
    draw(area) {
      const limits = [area.x, area.y, area.x2, area.y2].flatMap(
        (scale) => scale.limits,
      );
      if (curves.length) checkModel(model, curves[0], area, axes, panel);
      const found = panel.remember(
        'fits',
        () => curves.map((curve) => fitOf(model, curve, area, panel)),
        [model, ...limits, ...curves.map((curve) => curve.y)],
      );
      const fitted = curves.flatMap((curve, index) =>
        found[index] ? [[curve, found[index]] as const] : [],
      );
      const shown = fitted.filter(
        ([curve]) => !context.view.hidden?.includes(keyOf(curve)),
      );
      const lines = shown.map(([curve, fit]): SceneNode => {
        const [across, up] = [area[curve.xAxis], area[curve.yAxis]];
        const { box } = area;
        const ends = followsSeries(curve)
          ? endsOf(curve, across)
          : [box.x, box.x + box.width];
        const { x, y } = fit.points ?? sampled(fit, across, ends);
        return {
          type: 'line',
          key: keyOf(curve),
          part: 'fit',
          x: across.coordinates(x),
          y: up.coordinates(y),
          ...linePaintOf(
            forItem(options, curve.series.index),
            'fit',
            colorOf(curve),
          ),
        };
      });
      const texts = shown.flatMap(([curve, fit]) => {
        const color = hasSeveral(curve)
          ? readableOn(curve.series.color, area.ground)
          : area.ink;
        const frame = {
          x: area[curve.xAxis].limits,
          y: area[curve.yAxis].limits,
          isTime: Boolean(axes[curve.xAxis]?.time),
        };
        return equationLines(fit, frame, panel).map((text) => ({
          text,
          color,
        }));
      });
      return {
        nodes: [...lines, ...captions(texts, curves, area, panel)],
        marks: () => fitted.map(([curve, fit]) => fitMark(curve, fit)),
      };
    },
  };
}

/** The pixels of a curve's least and greatest x, within the axis. */
function endsOf({ x, y }: Curve, across: Scale): number[] {
  const [least, most] = extent(across.limits);
  return extent(x.filter((_, row) => !Number.isNaN(y[row]))).map((end) =>
    across.at(Math.max(least, Math.min(most, end))),
  );
}

function sampled(
  fit: Fit,
  across: Scale,
  [from, to]: readonly number[],
): Record<'x' | 'y', Float64Array> {
  const count = Math.ceil(Math.abs(to - from) / STEP) || 1;
  const x = Float64Array.from({ length: count + 1 }, (_, step) =>
    across.invert(from + ((to - from) * step) / count),
  );
  return { x, y: x.map((value) => fit.at(value)) };
}

function fitMark({ series }: Curve, fit: Fit): Mark {
  const { model, coefficients, rsq, points } = fit;
  return {
    type: 'fit',
    series: series.label,
    coefficients: [...coefficients],
    rsq,
    ...(typeof model === 'string' && { fit: model }),
    ...(points && { x: [...points.x], y: [...points.y] }),
  };
}

/** Warns where the model doesn't suit the axes. */
function checkModel(
  model: FitModel,
  { xAxis, yAxis }: Curve,
  area: PlotArea,
  axes: Plans,
  { options, context: { warn } }: XYPanel,
): void {
  const isLog = ({ at }: Scale): boolean =>
    Number.isNaN(at(0)) && Number.isFinite(at(2));
  const [logX, logY] = [isLog(area[xAxis]), isLog(area[yAxis])];
  if (typeof model === 'number' && (logX || logY)) {
    const straight = logX && logY ? 'power' : logX ? 'log' : 'exponential';
    warn(
      `fit is a polynomial of the plain values, so it bends on a log axis. For a straight line there, use fit="${straight}".`,
    );
  }
  if ((model === 'power' || model === 'log') && axes[xAxis]?.time) {
    warn(
      `fit="${model}" counts the dates from 1970, since time has no zero of its own. Use fit="exponential" or fit="lowess".`,
    );
  }
  if (model === 'lowess' && options.fit_eqn)
    warn('fit_eqn is ignored, since fit="lowess" has no equation.');
}

function fitOf(
  model: FitModel,
  curve: Curve,
  area: PlotArea,
  { options, context }: XYPanel,
): Fit | undefined {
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
  const span = model === 'lowess' ? options.fit_span : undefined;
  const { fit, unusable } = fitModel(model, curve.x, y, span);
  warnOfLeftOut(
    context.warn,
    unusable,
    `from the ${model} fit, which needs values above 0`,
    { noun: 'point' },
  );
  if (fit) return fit;
  const needs =
    typeof model === 'number'
      ? `degree ${model} needs ${model + 1}`
      : `${model} needs 2`;
  context.warn(
    `${curve.series.label ?? 'A curve'} has no fit, since ${needs} distinct x values in range.`,
  );
  return undefined;
}

function captions(
  texts: readonly { text: string; color: Color }[],
  curves: readonly Curve[],
  area: PlotArea,
  { options, context }: XYPanel,
): SceneNode[] {
  if (!texts.length) return [];
  const { box, ground } = area;
  const { measure } = context;
  const { font, fill } = textStyleOf(options, 'fit', context);
  const padding = options.fit_padding;
  const spacing = lineSpacing(font);
  const width = box.width - 14;
  // An equation that is cut short gives another line, so one in words is wrapped.
  const lines = texts.flatMap(({ text, color }) => {
    const isWrapped = text.includes(' ') && measure(text, font) > width;
    const rows = isWrapped
      ? flowText(text, { width, style: { font, fill } }, measure).lines.map(
          (nodes) => nodes.map((node) => node.text).join(' '),
        )
      : [ellipsized(text, font, width, measure)];
    return rows.map((row) => ({ text: row, color }));
  });
  const room = Math.max(0, Math.floor((box.height - padding) / spacing));
  if (lines.length > room)
    context.warn(
      `Only ${room} of the fits' ${lines.length} lines of text fit. Raise ax_size, or read el.marks.`,
    );
  const shown = lines.slice(0, room);
  const size = {
    width: Math.max(0, ...shown.map(({ text }) => measure(text, font))),
    height: shown.length * spacing,
  };
  const inset = { x: 10, y: padding };
  const drawn = curves.map(
    (curve) =>
      [
        { ...area, x: area[curve.xAxis], y: area[curve.yAxis] },
        [curve],
      ] as const,
  );
  const corner = cornerInside(options.fit_location, size, box, drawn, inset);
  return shown.map(({ text, color }, line) => {
    const style = {
      font,
      fill: isGiven(options, 'fit_font_color') ? fill : color,
    };
    const start = { x: corner.x, y: corner.y + line * spacing };
    return {
      ...textLine(text, start, style, measure, { at: 'top' }),
      part: 'fit-text',
      halo: ground,
    };
  });
}

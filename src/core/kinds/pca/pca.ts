import { ChartError } from '../../chart-error.js';
import type {
  Painted,
  Panel,
  PlotArea,
  SubPlot,
} from '../../charts/plot/kind.js';

import { takeRows, withColumns } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { revised } from '../../keywords/revised.js';
import { textStyleOf } from '../../layout/styles.js';
import { ellipsized, lineSpacing, textLine } from '../../layout/text-line.js';
import {
  boxesOverlap,
  contains,
  encloses,
  textBox,
} from '../../scene/boxes.js';
import { readableOn } from '../../scene/color.js';
import type { TextNode } from '../../scene/scene.js';
import { mean } from '../../stats/moments.js';
import { pca } from '../../stats/pca.js';
import {
  givenCategory,
  guessCategory,
  namingColumn,
  variableOptions,
} from '../analysis/column-roles.js';
import { numbersColumn } from '../analysis/derived-table.js';
import type { AnalysisSource } from '../analysis/keywords.js';

const COMPONENT = /^PC\d+$/i;

export function compose(source: AnalysisSource): SubPlot {
  const { options, context } = source;
  const x = options.x || 'PC1';
  const y = options.y || 'PC2';
  const usesComponents = [x, y].some((name) => COMPONENT.test(`${name}`));
  const { table, shares } = usesComponents
    ? source.remember('scores', () => scoreTable(source))
    : { table: source.table, shares: new Map<string, number>() };
  const isColored = options.color_by || options.color_data;
  const category = source.remember(
    'category',
    () => givenCategory(source, true) ?? guessCategory(source),
  );
  const legend =
    options.legend || (isColored && !options.category ? '' : (category ?? ''));
  const naming = source.remember('naming', () => namingColumn(source));

  const labelOf = (name: unknown): string | undefined => {
    const component = `${name}`.toUpperCase();
    const share = shares.get(component);
    return share === undefined
      ? undefined
      : context.say('{name} ({share} of variance)', {
          name: component,
          share: { share },
        });
  };
  return {
    table,
    keywords: { kind: 'scatter', x, y, legend },
    defaults: {
      filename: usesComponents ? 'Principal components' : undefined,
      label_x: labelOf(x),
      label_y: labelOf(y),
      ax_size:
        options.row || options.col || options.wrap
          ? undefined
          : revised(undefined, [520, 400]),
      marker_size: table.length > 2000 ? 3 : 6,
      marker_fill: true,
      marker_edge_width: 0,
      marker_alpha: 0.6,
      tooltip: naming && [naming, x, y].flat(),
    },
    annotate: labelCentres,
  };
}

/** The complete rows with a column for each component, and the share of variance that each explains. */
function scoreTable(source: AnalysisSource): {
  table: Table;
  shares: Map<string, number>;
} {
  const { rows, scores, variables, explainedVarianceRatio } = pca(
    source.table,
    variableOptions(source, [], givenCategory(source, true) ?? ''),
  );
  if (variables.length < 2) {
    throw new ChartError(
      'bad-data',
      `Principal components need two or more numeric columns, and there is only "${variables[0]}". Name more in variables.`,
    );
  }
  const shares = new Map(
    explainedVarianceRatio.map((share, at) => [`PC${at + 1}`, share]),
  );
  const columns = [...shares.keys()].map((name, at) =>
    numbersColumn(
      name,
      scores.map((row) => row[at]),
    ),
  );
  return {
    table: withColumns(takeRows(source.table, Int32Array.from(rows)), columns),
    shares,
  };
}

/** Each group's name at its mean, or a line or two away if another is there. The legend names any that find no room. */
function labelCentres(area: PlotArea, panel: Panel): Painted {
  const { options, context } = panel;
  if (!options.text_on) return {};
  const centres = panel.remember('centres', () =>
    panel.series.map(({ table, x, y }) =>
      [x, y].map((name) =>
        name && table.typeOf(name) !== 'text'
          ? mean(table.numbers(name).values)
          : NaN,
      ),
    ),
  );
  const font = { ...textStyleOf(options, 'text', context).font, weight: 700 };
  const placed: TextNode[] = [];
  panel.series.forEach(({ label, color, key }, at) => {
    const centre = {
      x: area.x.at(centres[at][0]),
      y: area.y.at(centres[at][1]),
    };
    if (!label || !contains(area.box, centre)) return;
    const text = ellipsized(label, font, area.box.width / 2, context.measure);
    const half = context.measure(text, font) / 2 + 2;
    const x = Math.min(
      Math.max(centre.x, area.box.x + half),
      area.box.x + area.box.width - half,
    );
    const style = { font, fill: readableOn(color, area.ground, 6) };
    const free = [0, -1, 1, -2, 2]
      .map((lines) =>
        textLine(
          text,
          { x, y: centre.y + lines * lineSpacing(font) },
          style,
          context.measure,
          { anchor: 'middle', at: 'middle' },
        ),
      )
      .filter((node) => encloses(area.box, textBox(node)))
      .find(
        (node) =>
          !placed.some((other) => boxesOverlap(textBox(node), textBox(other))),
      );
    if (free) placed.push({ ...free, key, part: 'centre', halo: area.ground });
  });
  return { nodes: placed };
}

import { Bar100, WaffleChart } from 'nickel-charts/react';

// prettier-ignore
export const mistakes = [
  // Refused: a boolean for a number.
  <waffle-chart rows={true} />,
  // Refused: a list for a number.
  <sun-burst max-depth={[1]} />,
  // Refused: a number for a boolean.
  <bar-100 legendOn={1} />,
  // Refused: a wrong type for a keyword of one kind of plot.
  <five-cent-plot histBins={() => 1} />,
  // Refused: a wrong type inside options.
  <five-cent-plot options={{ title_font_size: true }} />,
  // Refused: another tag's keyword.
  <bar-100 maxDepth={1} />,
  // Refused: a field that the event lacks.
  <sun-burst onchart-select={(event) => event.detail.error} />,
  // Refused: a kind that there is not.
  <five-cent-plot kind="barr" />,
  // Refused: a choice that there is not.
  <bar-100 orientation="sideways" />,
  // Refused: a key of options that is no keyword.
  <waffle-chart options={{ titel: 1 }} />,
  // Refused: a field of a mark, used as another type.
  <sun-burst onchart-select={(event) => event.detail.mark.value.length} />,
  // Refused: a field that only some marks of a plot have.
  <five-cent-plot onchart-select={(event) => event.detail.mark.median.toFixed()} />,
];

export const components = [
  <Bar100
    legendOn={false}
    height={200}
    onChartSelect={({ detail }) => detail.mark}
  />,
  // Refused: a boolean for a number.
  <WaffleChart rows={true} />,
  // Refused: a field that the event lacks.
  <WaffleChart onChartSelect={(event) => event.detail.error} />,
];

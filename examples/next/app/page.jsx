import { FiveCentPlot } from 'nickel-charts/react';
import { Poll } from './poll';
import { PLOT_OPTIONS, READINGS } from './sample-data';

// A server component can render a chart that has no handlers.
export default function Page() {
  return (
    <main>
      <Poll />
      <FiveCentPlot
        data={READINGS}
        x="hour"
        y="inside"
        options={PLOT_OPTIONS}
      />
    </main>
  );
}

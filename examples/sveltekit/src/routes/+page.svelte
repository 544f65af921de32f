<script>
  import 'nickel-charts';
  import { ANSWERS, PLOT_OPTIONS, READINGS, VOTES } from './sample-data';

  let selected = $state('');
</script>

<main>
  <output>{selected}</output>
  <waffle-chart
    values={VOTES}
    height="300"
    onchart-select={({ detail }) => (selected = detail.mark.label)}
  ></waffle-chart>
  <bar-100 values={ANSWERS} legendOn={false}></bar-100>
  <five-cent-plot data={READINGS} x="hour" y="inside" options={PLOT_OPTIONS}
  ></five-cent-plot>
</main>

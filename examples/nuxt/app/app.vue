<script setup>
import 'nickel-charts';
import { PLOT_OPTIONS, READINGS, VOTES } from './sample-data';

const selected = ref('');
</script>

<template>
  <main>
    <output>{{ selected }}</output>
    <waffle-chart
      :values="VOTES"
      height="300"
      @chart-select="selected = $event.detail.mark.label"
    />
    <!-- Vue hydrates a tag whose values are all literals only if one has .prop. -->
    <bar-100
      :values.prop="{
        North: { Agree: 3, Disagree: 1 },
        South: { Agree: 2, Disagree: 2 },
      }"
      :legend-on="false"
    />
    <five-cent-plot
      :data="READINGS"
      x="hour"
      y="inside"
      :options="PLOT_OPTIONS"
    />
  </main>
</template>

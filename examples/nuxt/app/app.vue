<script setup>
import 'nickel-charts';
import { ANSWERS, PLOT_OPTIONS, READINGS, VOTES } from './sample-data';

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
    <bar-100 :values="ANSWERS" :legend-on="false" />
    <five-cent-plot
      :data="READINGS"
      x="hour"
      y="inside"
      :options="PLOT_OPTIONS"
    />
  </main>
</template>

import { defineNuxtConfig } from 'nuxt/config';

const CHARTS = ['sun-burst', 'waffle-chart', 'bar-100', 'five-cent-plot'];

export default defineNuxtConfig({
  vue: { compilerOptions: { isCustomElement: (tag) => CHARTS.includes(tag) } },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  compatibilityDate: '2026-05-01',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
});

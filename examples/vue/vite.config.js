import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

const CHARTS = ['sun-burst', 'waffle-chart', 'bar-100', 'five-cent-plot'];
const isCustomElement = (tag) => CHARTS.includes(tag);

export default defineConfig({
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
});

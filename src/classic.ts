// The entry of the classic script. What it exports is the global `NickelCharts`.
export * from './index.js';

export { leftCornerSchema } from './left-corner.js';
export { passiveChartSchema } from './passive-chart.js';
export { shiftReduceSchema } from './shift-reduce.js';
export { topDownSchema } from './top-down.js';

// Estimates and answers across the level τ of the threshold.
const sweepLabels = (...kinds) => optionsOf(kinds.flatMap(kind =>
  models.flatMap(model => model.sweep).filter(series => series.quantity === kind).map(series => series.label)));

choosers['estimate'] = () => sweepLabels('parameter', 'fit');
choosers['answer'] = () => sweepLabels('query');

function sweepPlot(wanted, y) {
  return {
    x: {name: 'Threshold level τ'},
    y,
    series: models.flatMap(model => model.sweep.filter(wanted).map(({tau, estimate}) =>
      modelLine(model, zip(tau, estimate).map(value => ({value, symbolSize: Math.abs(value[0] - model.tau) < 1e-4 ? 12 : 6})), 6))),
  };
}

plots['sweep-estimate'] = ({estimate}) => {
  const plot = sweepPlot(series => series.quantity !== 'query' && series.label === estimate, {name: estimate});
  const gaps = plot.series.some(series => series.data.some(point => point.value[1] === null));
  return {...plot, remark: gaps ? 'It is not drawn where it is not identified.' : ''};
};

plots['sweep-answer'] = ({answer}) =>
  sweepPlot(series => series.quantity === 'query' && series.label === answer, {name: 'Probability per event', scale: false});

// PP and QQ plots of the events beyond the threshold: their radii, or under the network model their largest values.
const UNIT_RANGE = {min: 0, max: 1, interval: 0.25};

function againstDiagonal(expected, observed, lower, upper) {
  const ends = [expected[0], expected[expected.length - 1]];
  return [band(expected, lower, upper), guide(zip(ends, ends)), dots(undefined, zip(expected, observed), BLUE, 4, 0.9)];
}

plots['pp'] = () => {
  const fit = models[0].radial;
  return {
    x: {name: 'Empirical probability', ...UNIT_RANGE},
    y: {name: 'Model probability', ...UNIT_RANGE},
    series: againstDiagonal(fit.p_expected, fit.p_observed, fit.p_lower, fit.p_upper),
  };
};

plots['pp-difference'] = () => ({
  x: {name: 'Empirical probability', ...UNIT_RANGE},
  y: {name: 'Model less empirical probability'},
  series: models.flatMap((model, m) => {
    const fit = model.radial;
    const less = values => values.map((value, i) => value - fit.p_expected[i]);
    const points = zip(fit.p_expected, less(fit.p_observed));
    const newBand = models.findIndex(other => other.radial.p_expected.length === points.length) === m;
    return [
      ...(newBand ? [band(fit.p_expected, less(fit.p_lower), less(fit.p_upper)), guide([[0, 0], [1, 0]])] : []),
      models.length > 1 ? modelLine(model, points) : dots(undefined, points, BLUE, 3, 0.9),
    ];
  }),
});

plots['qq'] = () => {
  const fit = models[0].radial;
  return {
    x: {name: 'Standard exponential quantile', min: 0},
    y: {name: models[0].isRadial ? 'Radius, as an exponential quantile' : 'Observed quantile', min: 0},
    series: againstDiagonal(fit.q_expected, fit.q_observed, fit.q_lower, fit.q_upper),
  };
};

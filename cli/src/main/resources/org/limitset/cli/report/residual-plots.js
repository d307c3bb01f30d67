// PP and QQ plots of the events beyond the threshold.
function againstDiagonal(rows, prefix = '') {
  const [expected, observed, lower, upper] = ['expected', 'observed', 'lower', 'upper'].map(column => columnOf(rows, prefix + column));
  const ends = [expected[0], expected.at(-1)];
  return [band(expected, lower, upper), guide(zip(ends, ends)), dots(undefined, zip(expected, observed), BLUE, 4, 0.9)];
}

plots['pp'] = () => ({
  x: {name: 'Empirical probability', ...UNIT_RANGE},
  y: {name: 'Model probability', ...UNIT_RANGE},
  series: againstDiagonal(rowsOf('radial-fit'), 'p_'),
});

plots['pp-difference'] = () => {
  const fits = models.map(model => rowsOf('radial-fit', {}, model));
  return {
    x: {name: 'Empirical probability', ...UNIT_RANGE},
    y: {name: 'Model less empirical probability'},
    series: fits.flatMap((rows, m) => {
      const less = column => rows.map(row => [row.p_expected, row[column] - row.p_expected]);
      const newBand = fits.findIndex(other => other.length === rows.length) === m;
      return [
        ...(newBand ? [between(less('p_lower'), less('p_upper')), guide([[0, 0], [1, 0]])] : []),
        models.length > 1 ? modelLine(models[m], less('p_observed')) : dots(undefined, less('p_observed'), BLUE, 3, 0.9),
      ];
    }),
  };
};

plots['qq'] = () => ({
  x: {name: 'Standard exponential quantile', min: 0},
  y: {name: 'Observed quantile', min: 0},
  series: againstDiagonal(rowsOf('radial-fit'), 'q_'),
});

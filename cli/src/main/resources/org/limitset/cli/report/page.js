// Draws each figure when it comes near the window or is printed, and saves it on request.
const chartOf = figure => echarts.getInstanceByDom(figure.querySelector('.chart'));

function draw(figure) {
  const box = figure.querySelector('.chart');
  const plot = plots[figure.dataset.plot](choice, figure);
  if (plot.height) {
    box.style.height = `${plot.height}px`;
  }
  const chart = chartOf(figure) ?? echarts.init(box, null, {renderer: 'svg'});
  chart.resize();
  chart.setOption(chartOption(plot, chart.getWidth()), true);
  box.querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  figure.querySelector('.remark').textContent = plot.remark ?? '';
  figure.querySelector('.hint').textContent = plot.hint ?? '';
}

const isShown = figure => !figure.closest('details:not([open])');
const drawOnce = figure => chartOf(figure) || draw(figure);
const redraw = within => [...within.querySelectorAll('figure')].filter(chartOf).filter(isShown).forEach(draw);

// From the document, since this version of ECharts does not escape text when it writes SVG itself.
function save(figure) {
  drawOnce(figure);
  const svg = figure.querySelector('svg').cloneNode(true);
  svg.removeAttribute('style');
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], {type: 'image/svg+xml'}));
  link.download = `${figure.dataset.plot}.svg`;
  link.click();
}

const figures = [...document.querySelectorAll('figure')];
const nearing = new IntersectionObserver(
  entries => entries.filter(entry => entry.isIntersecting && isShown(entry.target)).forEach(entry => drawOnce(entry.target)),
  {rootMargin: '600px'});

for (const section of document.querySelectorAll('section')) {
  connectChoosers(section, () => redraw(section));
  const link = document.createElement('a');
  link.href = `#${section.id}`;
  link.textContent = section.querySelector('h2').textContent;
  document.querySelector('nav').append(link);
}
for (const figure of figures) {
  figure.querySelector('button').onclick = () => save(figure);
  // These set their own heights, which must be known before a link jumps past them.
  if (['network', 'map', 'return-level'].includes(figure.dataset.plot) && !figure.closest('details')) {
    draw(figure);
  }
  nearing.observe(figure);
}
document.querySelectorAll('details').forEach(fold => fold.addEventListener('toggle', () => fold.open && fold.querySelectorAll('figure').forEach(draw)));
addEventListener('beforeprint', () => figures.filter(isShown).forEach(drawOnce));
addEventListener('resize', () => matchMedia('print').matches || redraw(document));

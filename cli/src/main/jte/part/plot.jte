@param String plot
@param String title
@param gg.jte.Content caption
@param String shape = ""
<figure data-plot="${plot}" class="${shape}">
  <div class="heading"><h4>${title}</h4><button type="button">Save SVG</button></div>
  <div class="chart" role="img" aria-label="${title}"></div>
  <figcaption>${caption} <span class="remark"></span> <span class="hint"></span></figcaption>
</figure>

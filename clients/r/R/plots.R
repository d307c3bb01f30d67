# Plots of the engine's tables, in base graphics. Each returns what it drew.

blue <- "#0072B2"
orange <- "#D55E00"
ink <- "#444444"
faint <- "#999999"
most_labels <- 40
quantiles <- c(0.8, 0.9, 0.99, 0.999, 0.9999)

plot.limitset_model <- function(x, which = "levels", stations = NULL, years = 100, ...) {
  kinds <- c("levels", "pair", "chi", "design", "map")
  if (!isTRUE(which %in% kinds)) refuse("there is no plot '", toString(which), "'; there are ", toString(kinds))
  stations <- as.character(stations)
  unknown <- setdiff(stations, x$stations)
  if (length(unknown) > 0) refuse("unknown station '", unknown[[1]], "'; the model's are in its stations")
  or_else <- function(usual) if (length(stations) > 0) stations else usual
  if (which %in% kinds[2:4] && length(or_else(x$stations)) < 2) refuse("the plot '", which, "' needs two stations")
  pair <- c(Filter(length, parameters(x)$stations), list(x$stations))[[1]][1:2]
  invisible(switch(which,
    levels = plot_levels(x, or_else(x$stations[[1]]), ...),
    pair = plot_pair(x, or_else(pair), ...),
    chi = plot_chi(x, or_else(unlist(chi(x)$stations[1])), ...),
    design = plot(design_flood(x, or_else(pair), years), ...),
    map = plot_map(x, or_else(x$stations), ...)
  ))
}

plot.limitset_design <- function(x, ...) {
  points <- attr(x, "points")
  if (is.null(points)) refuse("an earlier release saved this design flood without its model; ask for it again")
  stations <- x$most_likely$station
  how <- if (points$exceeded[[1]] == "either") "at least one is exceeded" else "exceeded together"
  title <- paste0("Design flood: ", how, " once in ", format(points$years[[1]], scientific = FALSE), " years")
  title <- under(title, attr(x, "conditions"))
  if (nrow(x$curve) == 0) {
    usual <- list(
      x = rev(x$most_likely$years), labels = rev(stations), xlim = c(0, max(x$most_likely$years)), pch = 19,
      main = title, xlab = "Return period of the station's most likely flow (years)"
    )
    do.call(graphics::dotchart, utils::modifyList(usual, list(...)))
    return(invisible(x$most_likely))
  }
  about <- model_stations(attr(x, "model"), stations)
  ends <- lapply(stations, function(station) points[points$point > 0 & points$station == station, ])
  # The events are daily means, which would mislead beside peaks.
  events <- if (!("peak" %in% about$of)) model_table(attr(x, "model"), "events", "events")[stations]
  # Where either flow is enough, the arms of the interval run far beyond the curve.
  held <- if (points$exceeded[[1]] == "either") "flow" else c("flow", "lower", "upper")
  both <- function(j) c(0, unlist(ends[[j]][held]), events[[j]])
  labels <- c(flow_label(about[1, ]), flow_label(about[2, ]))
  canvas(list(...), both(1), with_room(both(2)), main = title, xlab = labels[[1]], ylab = labels[[2]])
  graphics::points(events, pch = 20, cex = 0.6, col = faint)
  for (end in c("flow", "lower", "upper")) {
    bound <- end != "flow"
    graphics::lines(ends[[1]][[end]], ends[[2]][[end]], col = blue, lty = 1 + bound, lwd = 2 - bound)
  }
  graphics::points(x$most_likely$flow[[1]], x$most_likely$flow[[2]], pch = 18, cex = 1.8, col = orange)
  key(
    "top", if (!is.null(events)) mark("events", faint, pch = 20), mark("design curve", blue, lty = 1),
    if (!all(is.na(points$lower))) mark("95% interval", blue, lty = 2), mark("most likely", orange, pch = 18)
  )
  invisible(x$curve)
}

plot_levels <- function(model, station, ...) {
  if (length(station) > 1) refuse("the plot 'levels' shows one station; draw each in turn, after par(mfrow = )")
  own <- function(table) table[table$station == station, ]
  curve <- own(model_table(model, "checks", "return-curves"))
  maxima <- own(model_table(model, "checks", "annual-maxima"))
  levels <- own(estimates(model)$`return-levels`)
  if (nrow(curve) == 0) refuse("return periods need dates, or data = list(events_per_year = )")
  canvas(
    list(...), c(curve$years, maxima$years, levels$years), c(curve$flow, maxima$flow, levels$lower, levels$upper),
    log = "x", main = under("Return levels", model_part(model, "events")$conditions), xlab = "Return period (years)",
    ylab = flow_label(model_stations(model, station))
  )
  old <- seq_len(nrow(maxima)) %in% which(maxima$source == "history")
  graphics::points(maxima$years, maxima$flow, pch = ifelse(old, 2, 20), col = ink)
  graphics::lines(curve$years, curve$flow, col = blue, lwd = 2)
  graphics::segments(levels$years, levels$lower, y1 = levels$upper, col = orange, lwd = 2)
  key(
    "topleft", mark("annual maxima", ink, pch = 20), if (any(old)) mark("old floods", ink, pch = 2),
    mark("model", blue, lty = 1), if (!all(is.na(levels$lower))) mark("95% interval", orange, lty = 1)
  )
  list(curve = curve, maxima = maxima, levels = levels)
}

plot_pair <- function(model, stations, ...) {
  if (length(stations) != 2 || anyDuplicated(stations)) refuse("the plot 'pair' needs two stations")
  outline <- pair_outline(model_table(model, "checks", "limit-sets"), stations)
  if (is.null(outline)) refuse("a large network has limit sets only for neighbours, and within a study's query")
  events <- model_table(model, "events", "exponential")[stations]
  events <- events / log(nrow(events))
  span <- c(0, 1.15 * max(1, unlist(events), na.rm = TRUE))
  labels <- paste0(stations, ": exponential value / log n")
  canvas(list(...), span, span, main = "Events and their limit set", xlab = labels[[1]], ylab = labels[[2]])
  graphics::lines(c(0, 1, 1), c(1, 1, 0), lty = 3, col = ink)
  graphics::points(events, pch = 20, cex = 0.6, col = faint)
  graphics::lines(outline, col = blue, lwd = 2)
  contour <- pair_outline(model_part(model, "checks")$tables$contours, stations)
  graphics::lines(contour, col = orange, lty = 2)
  key(
    "top", mark("events", faint, pch = 20), mark("limit set", blue, lty = 1),
    if (!is.null(contour)) mark("density 1/n", orange, lty = 2)
  )
  list(events = events, limit_set = outline, contour = contour)
}

plot_chi <- function(model, stations, ...) {
  curve <- chi(model)[vapply(chi(model)$stations, setequal, TRUE, stations), ]
  if (nrow(curve) == 0) refuse("the fit has no chi curve for these stations; name them in its key chi")
  shown <- if (length(stations) <= 4) toString(stations) else paste(length(stations), "stations")
  title <- paste("Tail dependence of", shown)
  at <- stats::qlogis(curve$u)
  canvas(list(...), at, 0:1, xaxt = "n", main = title, xlab = "Quantile u", ylab = expression(chi(u)))
  graphics::axis(1, stats::qlogis(quantiles), quantiles)
  graphics::segments(at, curve$empirical_lower, y1 = curve$empirical_upper, col = faint)
  graphics::points(at, curve$empirical, pch = 20, col = ink)
  modelled <- curve[c("model", "model_lower", "model_upper")]
  graphics::matlines(at, modelled, col = blue, lty = c(1, 2, 2), lwd = c(2, 1, 1))
  key(
    if (isTRUE(curve$model[[1]] > 0.5)) "bottomleft" else "topright",
    mark("observed", ink, pch = 20), mark("model", blue, lty = 1),
    if (!all(is.na(curve$model_lower))) mark("95% interval", blue, lty = 2)
  )
  curve
}

plot_map <- function(model, stations, ...) {
  places <- model_stations(model, stations)
  places <- places[!is.na(places$latitude), ]
  if (nrow(places) == 0) refuse("the model has no locations for a map; give them to the fit")
  edges <- model_table(model, "checks", "graph-edges")
  edges <- edges[edges$station_x %in% places$station & edges$station_y %in% places$station, ]
  canvas(
    list(...), grDevices::extendrange(places$longitude, f = 0.1), with_room(places$latitude),
    asp = 1 / cos(mean(places$latitude) * pi / 180), main = "Stations and their dependence",
    xlab = "Longitude (degrees east)", ylab = "Latitude (degrees north)"
  )
  from <- places[match(edges$station_x, places$station), ]
  to <- places[match(edges$station_y, places$station), ]
  colours <- grDevices::hcl.colors(101, rev = TRUE)
  graphics::segments(
    from$longitude, from$latitude, to$longitude, to$latitude,
    col = colours[1 + round(100 * edges$chi)], lwd = 3, lty = 1 + edges$learnt
  )
  graphics::points(places$longitude, places$latitude, pch = 20, col = ink)
  if (nrow(places) <= most_labels) graphics::text(places$longitude, places$latitude, places$station, pos = 3, cex = 0.7)
  if (nrow(edges) > 0) {
    title <- if (any(edges$learnt == 1)) "of an edge; dashed if learnt" else "of an edge"
    graphics::legend(
      "top",
      legend = 0:4 / 4, col = colours[1 + 25 * 0:4], lwd = 3, horiz = TRUE, bty = "n", cex = 0.8,
      title = as.expression(bquote(chi(0.98) ~ .(title)))
    )
  }
  list(stations = places, edges = edges)
}

# Returns the corners of a pair's polygon, if the table has them.
pair_outline <- function(table, stations) {
  own <- table$station_x %in% stations & table$station_y %in% stations
  if (any(own)) {
    axes <- if (table$station_x[own][[1]] == stations[[1]]) c("x", "y") else c("y", "x")
    structure(table[own, axes], names = stations)
  }
}

under <- function(title, conditions) {
  if (nzchar(conditions)) paste0(title, "\nfor ", conditions) else title
}

# Starts an empty plot that holds some values. The user's arguments replace the usual ones.
canvas <- function(given, x, y, ...) {
  usual <- list(x = range(x, finite = TRUE), y = range(y, finite = TRUE), type = "n", ...)
  do.call(graphics::plot.default, utils::modifyList(usual, given))
}

# Leaves a strip at the top for the legend.
with_room <- function(values) {
  grDevices::extendrange(r = range(values, finite = TRUE), f = c(0.02, 0.18))
}

mark <- function(label, col, pch = NA, lty = 0) {
  data.frame(legend = label, col = col, pch = pch, lty = lty)
}

key <- function(place, ...) {
  marks <- rbind(...)
  do.call(graphics::legend, c(list(place, bty = "n", cex = 0.85, ncol = if (place == "top") 2 else 1), marks))
}

# The checks that an earlier release saved lack the newer tables.
model_table <- function(model, part, name) {
  table <- model_part(model, part)$tables[[name]]
  if (is.null(table)) as_frame(request(part, list(), list(model))$tables[[name]]) else table
}

model_stations <- function(model, stations) {
  table <- model_table(model, "events", "stations")
  table[match(stations, table$station), ]
}

flow_label <- function(about) {
  what <- switch(about$of, peak = "Peak flow", daily = "Daily mean flow", "Flow")
  unit <- if (nzchar(about$unit)) paste0(" (", about$unit, ")")
  paste0(what, " at ", if (nzchar(about$name)) about$name else about$station, unit)
}

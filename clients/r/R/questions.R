# Questions to a model. Each is sent in the keys that a study file has for it.

ask <- function(model, op, keys, ...) {
  request(op, list(study = keys, ...), list(model))
}

probability <- function(model, exceed = NULL, below = NULL, given = NULL, at_least = NULL, total = NULL,
                        replicates = 0) {
  query <- list(name = "query", exceed = exceed, below = below, given = given, at_least = at_least, total = total)
  result <- ask(model, "probability", list(queries = list(query)), replicates = replicates)
  row <- as.list(as_frame(result$tables$queries))
  figures <- c("per_event", "annual", "return_period")
  intervals <- lapply(figures, function(name) unlist(row[paste0(name, c("_lower", "_upper"))], use.names = FALSE))
  names(intervals) <- paste0(figures, "_interval")
  rest <- list(levels = as_frame(result$tables$`query-levels`), warnings = strsplit(row$warnings, "\n")[[1]])
  cells <- row[c("question", figures, "check_per_event", "check_return_period")]
  as_result(c(cells, intervals, rest), result, "limitset_answer")
}

probabilities <- function(model, queries, replicates = 0) {
  if (length(dim(queries)) == 2) {
    queries <- lapply(rows_of(queries), function(levels) list(exceed = levels))
  }
  joined(ask(model, "probabilities", list(queries = queries), replicates = replicates)$rows)
}

return_levels <- function(model, years = NULL, total = NULL, replicates = 0) {
  keys <- list(return_levels = unname(years), totals = if (!is.null(total)) list(as.list(unname(total))))
  joined(ask(model, "levels", keys, replicates = replicates)$rows)
}

design_flood <- function(model, stations, years, either = FALSE, replicates = 0) {
  design <- list(stations = unname(stations), years = unname(years), either = either)
  result <- ask(model, "design", list(designs = list(design)), replicates = replicates)
  tables <- lapply(result$tables, as_frame)
  as_result(list(most_likely = tables$`most-likely`, curve = tables$curve), result, "limitset_design")
}

scenario <- function(model, given) {
  joined(ask(model, "scenario", list(scenarios = list(list(given = given))))$rows)
}

footprint <- function(model, years) {
  joined(ask(model, "footprint", list(footprints = unname(years)))$rows)
}

simulate_events <- function(model, years = NULL, above = NULL, points = NULL, given = NULL, seed = NULL) {
  keys <- if (!is.null(given)) list(scenarios = list(list(given = given)))
  result <- ask(model, "simulate", keys, years = years, above = above, points = points, seed = seed)
  structure(joined(result$rows), probability = result$probability)
}

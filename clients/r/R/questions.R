# Questions to a model. Each is sent in the keys that a study file has for it.

# Beyond so many, a batch's warnings are one.
few_warnings <- 3

answer_to <- function(model, question, keys, replicates, batch = FALSE) {
  arguments <- list(question = question, study = keys, replicates = replicates, batch = batch)
  result <- request("ask", c(arguments, fitted = fitted_replicates(model)), list(model))
  result$tables <- lapply(result$tables, as_frame)
  result$warnings <- unique(as.character(unlist(result$doubts)))
  if (!batch) lapply(result$warnings, warn)
  result
}

ask_model <- function(model, name, ..., replicates = NULL) {
  result <- answer_to(model, name, study_keys(...), replicates)
  as_result(result[c("tables", "warnings")], result, NULL)
}

probability <- function(model, exceed = NULL, below = NULL, given = NULL, at_least = NULL, total = NULL,
                        replicates = NULL, life = NULL, when = NULL, uplift = NULL) {
  query <- list(name = "query", exceed = exceed, below = below, given = given, at_least = at_least, total = total)
  keys <- list(queries = list(query), life = life, when = when, uplift = uplift)
  result <- answer_to(model, "queries", keys, replicates)
  row <- as.list(result$tables$queries)
  with_intervals <- function(figures) {
    cell <- function(name) if (name %in% names(row)) row[[name]] else NA_real_
    intervals <- lapply(figures, function(name) c(cell(paste0(name, "_lower")), cell(paste0(name, "_upper"))))
    structure(c(lapply(figures, cell), intervals), names = c(figures, paste0(figures, "_interval")))
  }
  figures <- with_intervals(c("per_event", "annual", "return_period"))
  parts <- c(
    row["question"], figures[1:3], row[c("check_per_event", "check_return_period")], figures[4:6],
    list(levels = result$tables$`query-levels`, warnings = result$warnings), with_intervals("life")
  )
  as_result(parts, result, "limitset_answer")
}

probabilities <- function(model, queries, replicates = NULL, life = NULL, when = NULL, uplift = NULL) {
  if (length(dim(queries)) == 2) {
    queries <- lapply(rows_of(queries), function(levels) list(exceed = levels))
  }
  keys <- list(queries = queries, life = life, when = when, uplift = uplift)
  result <- answer_to(model, "queries", keys, replicates, batch = TRUE)
  doubts <- unlist(result$doubts)
  if (length(doubts) > few_warnings) {
    doubts <- sprintf(
      "the answers have %d warnings, which are in the column of that name. The first: %s", length(doubts), doubts[[1]]
    )
  }
  lapply(doubts, warn)
  # The column stays where it has always been, before any that were added since.
  answers <- result$tables$queries
  warnings <- vapply(result$doubts, paste, "", collapse = "\n")
  list2DF(append(answers, list(warnings = warnings), match("check_return_period", names(answers))))
}

return_levels <- function(model, years = NULL, total = NULL, replicates = NULL, life = NULL, risk = NULL, when = NULL,
                          uplift = NULL) {
  name <- levels_question(years, total, life, risk)
  keys <- list(
    return_levels = unname(years), totals = if (!is.null(total)) list(as.list(unname(total))),
    life = life, risk = risk, when = when, uplift = uplift
  )
  own <- estimates(model)$`return-levels`
  if (is.null(replicates) && nrow(own) > 0 && all(vapply(keys, is.null, TRUE))) {
    return(own)
  }
  answer_to(model, name, keys, if (is.null(replicates)) fitted_replicates(model) else replicates)$tables[[name]]
}

levels_question <- function(years, total, life, risk) {
  if (is.null(life) && is.null(risk)) {
    return(if (is.null(total)) "return-levels" else "totals")
  }
  if (is.null(life) || is.null(risk) || length(c(years, total)) > 0) {
    refuse("life and risk go together, and in place of years and total")
  }
  "life-levels"
}

design_flood <- function(model, stations, years, either = FALSE, replicates = NULL, when = NULL, uplift = NULL) {
  design <- list(stations = unname(stations), years = unname(years), either = either)
  result <- answer_to(model, "designs", list(designs = list(design), when = when, uplift = uplift), replicates)
  points <- result$tables$designs
  likeliest <- points[points$point == 0, !(names(points) %in% c("name", "years", "exceeded", "point"))]
  names(likeliest)[names(likeliest) == "station_years"] <- "years"
  ends <- c(flow = "", lower = "_lower", upper = "_upper")[if (result$replicates > 0) 1:3 else 1]
  curve <- lapply(likeliest$station, function(station) {
    structure(as.list(points[points$point > 0 & points$station == station, names(ends), drop = FALSE]),
      names = paste0(station, ends)
    )
  })
  parts <- list(most_likely = list2DF(as.list(likeliest)), curve = list2DF(do.call(c, curve)))
  flood <- as_result(c(parts, result["warnings"]), result, "limitset_design")
  structure(flood, points = points, model = model, conditions = result$conditions)
}

scenario <- function(model, given, when = NULL, uplift = NULL) {
  keys <- list(scenarios = list(list(given = given)), when = when, uplift = uplift)
  answer_to(model, "scenarios", keys, 0)$tables$scenarios
}

footprint <- function(model, years, when = NULL, uplift = NULL) {
  answer_to(model, "footprints", list(footprints = unname(years), when = when, uplift = uplift), 0)$tables$footprints
}

simulate_events <- function(model, years = NULL, above = NULL, points = NULL, given = NULL, seed = NULL, dates = FALSE,
                            scale = "original", when = NULL, uplift = NULL) {
  if (is.null(seed)) seed <- sample.int(.Machine$integer.max, 1)
  keys <- list(scenarios = if (is.null(given)) list() else list(list(given = given)), when = when, uplift = uplift)
  arguments <- list(years = years, above = above, points = points, seed = seed, dates = dates, scale = scale)
  result <- request("simulate", c(arguments, list(study = keys)), list(model))
  structure(joined(result$rows), probability = result$probability, seed = seed)
}

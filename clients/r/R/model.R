# Fitting, saving and comparing models.

fit_floods <- function(flows = NULL, edges = NULL, ..., peaks = NULL, covariates = NULL, locations = NULL,
                       plugins = NULL, threads = NULL) {
  study <- study_keys(...)
  data <- as.list(study[["data"]])
  tables <- list(peaks = peaks, covariates = covariates, locations = locations)
  folder <- tempfile("limitset-")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  folder <- normalizePath(folder)
  for (key in names(tables)) {
    if (!is.null(tables[[key]])) {
      if (!is.null(data[[key]])) refuse(key, " is given both as an argument and under data; keep one")
      data[[key]] <- tables[[key]]
    }
    # These pass through the readers, so that a data frame means what the same table does in a file.
    if (length(dim(data[[key]])) == 2) {
      write_table(data[[key]], file.path(folder, paste0(key, ".csv")))
      data[[key]] <- file.path(folder, paste0(key, ".csv"))
    } else {
      data[[key]] <- expanded(data[[key]])
    }
  }
  study[["data"]] <- if (length(data) > 0) data
  written <- paste0("\\Q", folder, "\\E.(\\w+)[.]csv")
  reword <- function(message) gsub(written, "the data frame of \\1", message, perl = TRUE)
  arguments <- list(study = study, edges = edge_pairs(edges), plugins = expanded(plugins), threads = threads)
  as_model(request("fit", c(arguments, flow_source(flows)), reword = reword))
}

run_study <- function(path, plugins = NULL, threads = NULL) {
  as_model(request("fit", list(file = expanded(path), plugins = expanded(plugins), threads = threads)))
}

load_model <- function(path, plugins = NULL, threads = NULL) {
  as_model(request("load", list(file = expanded(path), plugins = expanded(plugins), threads = threads)))
}

save_model <- function(model, path) {
  write_whole(attr(checked(model), "handle")$json, if (dir.exists(path)) file.path(path, "model.json") else path)
  invisible(model)
}

parameters <- function(model) {
  estimates(model)$parameters
}

chi <- function(model) {
  estimates(model)$chi
}

compare <- function(..., families = NULL) {
  models <- list(...)
  labels <- sprintf("model %d", seq_along(models))
  labels[nzchar(names(models))] <- names(models)[nzchar(names(models))]
  result <- request("compare", list(names = labels, families = unname(families)), models)
  as_result(list(tables = lapply(result$tables, as_frame)), result, "limitset_comparison")
}

checked <- function(model) {
  if (inherits(model, "limitset_model")) model else refuse("a model is needed, as fit_floods() or load_model() returns")
}

as_model <- function(result) {
  parts <- list(
    stations = as.character(result$stations),
    tables = lapply(result$tables, as_frame),
    warnings = as.character(result$warnings)
  )
  structure(as_result(parts, result, "limitset_model"), handle = result$handle, parts = new.env(parent = emptyenv()))
}

# Returns the tables that the fit made.
estimates <- function(model) {
  .subset2(checked(model), "tables")
}

fitted_replicates <- function(model) {
  NROW(estimates(model)[["replicates"]])
}

# Returns the tables of the "events", the "checks" or the "report", which are made when first wanted. A model that an
# earlier release saved has nowhere to keep them.
model_part <- function(model, name) {
  if (name != "events" && !is.null(attr(model, "report"))) {
    return(list(tables = estimates(model), report = attr(model, "report")))
  }
  parts <- attr(model, "parts")
  if (name == "checks" && !is.null(parts[["report"]])) name <- "report"
  if (is.null(parts[[name]])) {
    result <- request(name, list(), list(model))
    parts[[name]] <- replace(result, "tables", list(lapply(result$tables, as_frame)))
  }
  parts[[name]]
}

`[[.limitset_model` <- function(x, i, ...) {
  if (identical(i, "tables")) {
    return(model_part(x, "report")$tables)
  }
  # A model that an earlier release saved has its warnings in its model.json alone.
  if (identical(i, "warnings") && !("warnings" %in% names(x))) {
    return(as.character(jsonlite::parse_json(attr(x, "handle")$json)$warnings))
  }
  NextMethod()
}

`$.limitset_model` <- function(x, name) {
  known <- union(names(x), "warnings")
  found <- known[pmatch(name, known)]
  if (!is.na(found)) x[[found]]
}

as_result <- function(parts, result, class) {
  structure(parts, text = result$text, report = result$report, class = c(class, "limitset_result"))
}

print.limitset_result <- function(x, ...) {
  cat(trimws(attr(x, "text"), whitespace = "\n"), "\n", sep = "")
  invisible(x)
}

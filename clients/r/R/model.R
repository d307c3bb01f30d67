# Fitting, saving and comparing models.

fit_floods <- function(flows, edges = NULL, ..., plugins = NULL, threads = NULL) {
  arguments <- list(study = study_keys(...), edges = edge_pairs(edges), plugins = expanded(plugins), threads = threads)
  as_model(request("fit", c(arguments, flow_source(flows))))
}

load_model <- function(path, plugins = NULL, threads = NULL) {
  as_model(request("load", list(file = expanded(path), plugins = expanded(plugins), threads = threads)))
}

save_model <- function(model, path) {
  write_whole(attr(checked(model), "handle")$json, if (dir.exists(path)) file.path(path, "model.json") else path)
  invisible(model)
}

parameters <- function(model) {
  checked(model)$tables$parameters
}

chi <- function(model) {
  checked(model)$tables$chi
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
  parts <- list(stations = as.character(result$stations), tables = lapply(result$tables, as_frame))
  structure(as_result(parts, result, "limitset_model"), handle = result$handle)
}

as_result <- function(parts, result, class) {
  structure(parts, text = result$text, report = result$report, class = c(class, "limitset_result"))
}

print.limitset_result <- function(x, ...) {
  cat(trimws(attr(x, "text"), whitespace = "\n"), "\n", sep = "")
  invisible(x)
}

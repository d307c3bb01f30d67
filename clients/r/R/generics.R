# R's usual generics, for a model.

# What confint() runs if the fit had no bootstrap.
usual_replicates <- 200

coef.limitset_model <- function(object, ...) {
  table <- parameters(object)
  stations <- vapply(table$stations, paste, "", collapse = ",")
  labels <- ifelse(nzchar(stations), paste0(table$parameter, "[", stations, "]"), table$parameter)
  structure(table$estimate, names = labels)
}

confint.limitset_model <- function(object, parm, level = 0.9, replicates = NULL, ...) {
  if (!is.numeric(level) || !isTRUE(level > 0 & level < 1)) refuse("level must be between 0 and 1, such as 0.95")
  labels <- names(coef(object))
  rows <- structure(seq_along(labels), names = labels)
  if (!missing(parm)) rows <- rows[parm]
  if (anyNA(rows)) refuse("parm must be among the names or the places of coef(): ", toString(labels, 200))
  ends <- parameter_intervals(object, level, replicates)
  matrix(ends[rows, ], ncol = 2, dimnames = list(names(rows), c("lower", "upper")))
}

parameter_intervals <- function(model, level, replicates) {
  fitted <- fitted_replicates(model)
  if (is.null(replicates)) replicates <- if (fitted > 0) fitted else usual_replicates
  if (level == 0.9 && identical(replicates, fitted)) {
    return(as.matrix(parameters(model)[c("lower", "upper")]))
  }
  result <- answer_to(model, "fit", NULL, replicates)
  if (level == 0.9 || replicates == 0) {
    return(as.matrix(result$tables$parameters[c("lower", "upper")]))
  }
  t(vapply(as_frame(result$draws), stats::quantile, numeric(2), (1 + c(-level, level)) / 2, na.rm = TRUE))
}

logLik.limitset_model <- function(object, ...) {
  json <- answer_to(object, "fit", NULL, 0)$json
  df <- round(json$fit$aic / 2 - json$fit$nll)
  structure(-json$fit$nll, df = df, nobs = json$threshold$exceedances, class = "logLik")
}

nobs.limitset_model <- function(object, ...) {
  attr(logLik(object), "nobs")
}

predict.limitset_model <- function(object, newdata = NULL, ...) {
  if (is.null(newdata)) {
    return(return_levels(object, ...))
  }
  # Levels by station are one question, and a list of lists is as many.
  lone <- is.null(dim(newdata)) && !any(vapply(newdata, is.list, TRUE))
  probabilities(object, if (lone) list(list(exceed = newdata)) else newdata, ...)
}

simulate.limitset_model <- function(object, nsim = 1, seed = NULL, ...) {
  counted <- any(c("years", "points") %in% names(list(...)))
  if (counted && !missing(nsim)) refuse("nsim is the number of years; give it, years or points, but only one")
  if (counted) simulate_events(object, seed = seed, ...) else simulate_events(object, nsim, seed = seed, ...)
}

summary.limitset_model <- function(object, ...) {
  tables <- estimates(object)
  coefficients <- as.matrix(tables$parameters[c("estimate", "lower", "upper")])
  rownames(coefficients) <- names(coef(object))
  parts <- list(
    stations = object$stations, coefficients = coefficients, return_levels = tables$`return-levels`,
    queries = tables$queries, log_lik = logLik(object), warnings = object$warnings
  )
  structure(parts, class = "summary.limitset_model")
}

print.summary.limitset_model <- function(x, digits = 4, ...) {
  show <- function(title, table, ...) {
    if (nrow(table) > 0) {
      cat("\n", title, "\n", sep = "")
      print(table[, colSums(!is.na(table) & table != "") > 0, drop = FALSE], digits = digits, ...)
    }
  }
  cat("Floods at ", length(x$stations), " station(s): ", toString(x$stations, 80), "\n", sep = "")
  show("Dependence:", x$coefficients)
  cat("Log-likelihood ", format(c(x$log_lik)), " on ", attr(x$log_lik, "df"), " parameters; AIC ",
    format(stats::AIC(x$log_lik)), "\n",
    sep = ""
  )
  show("Return levels:", x$return_levels, row.names = FALSE)
  show("Queries:", x$queries[grepl("^(name|per_event$|return_period|life)", names(x$queries))], row.names = FALSE)
  if (length(x$warnings) > 0) writeLines(c("", "Warnings:", strwrap(paste("-", x$warnings), exdent = 2)))
  invisible(x)
}

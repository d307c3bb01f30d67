# R's values in the types of JSON.

# A named vector is a map, and a data frame or a matrix is a list of its rows.
plain <- function(value) {
  if (length(dim(value)) == 2) {
    return(lapply(rows_of(value), plain))
  }
  value <- true_numbers(value)
  if (is.factor(value) || inherits(value, c("Date", "POSIXt"))) {
    value <- structure(if (is.factor(value)) as.character(value) else format(value, "%Y-%m-%d"), names = names(value))
  }
  # The names that quantile() gives are no keys.
  keyed <- !all(grepl("^[0-9]+([.][0-9]+)?%$", names(value)))
  if (is.null(value)) NULL else if (is.list(value) || keyed) plain_list(value) else plain_vector(value)
}

plain_list <- function(value) {
  keys <- names(value)
  if (!all(nzchar(keys)) || anyDuplicated(keys)) {
    refuse("each item needs a name of its own, but the names are: ", toString(sQuote(keys, FALSE)))
  }
  for (k in which(keys %in% c("exceed", "below", "given"))) {
    if (is.list(value) && !is.null(value[[k]])) value[[k]] <- by_station(value[[k]], keys[[k]])
  }
  structure(lapply(unname(value), plain), names = if (!is.null(keys)) utf8(keys))
}

# sapply(flows, quantile, 0.999) names a level "a.99.9%", and a data frame of one row holds levels too.
by_station <- function(levels, argument) {
  if (length(dim(levels)) == 2 && nrow(levels) == 1) levels <- rows_of(levels)[[1]]
  stations <- sub("(.)[.](100|[5-9][0-9]([.][0-9]+)?)%$", "\\1", names(levels))
  if (length(levels) > 0 && (length(stations) == 0 || any(grepl("^[0-9.]+%$", stations)))) {
    refuse("the levels of ", argument, " need their stations as names, as in c(a = 250, b = 90)")
  }
  if (length(levels) > 0) names(levels) <- stations
  levels
}

# An integer64 keeps its bits in a double, which reads as about 0. c() and sapply() can drop the class that says so.
true_numbers <- function(value) {
  if (inherits(value, "integer64")) {
    if (!requireNamespace("bit64", quietly = TRUE)) refuse("an integer64 can be read only with the bit64 package")
    return(structure(as.double(value), names = names(value)))
  }
  if (is.double(value) && any(unclass(value) > 0 & unclass(value) < 1e-310, na.rm = TRUE)) {
    refuse("a number is below 1e-310, as an integer64 is once it has lost its class; use as.numeric() first")
  }
  value
}

plain_vector <- function(value) {
  if (!is.atomic(value)) {
    refuse("a ", class(value)[[1]], " cannot be used; give numbers, texts, dates, or lists of them")
  }
  value <- as.vector(value)
  if (anyNA(value)) {
    value <- replace(as.character(value), is.na(value), "NA")
  }
  if (is.character(value)) utf8(value) else value
}

rows_of <- function(table) {
  lapply(seq_len(nrow(table)), function(i) if (is.matrix(table)) as.list(table[i, ]) else lapply(table, `[[`, i))
}

# In the C locale R does not know what its own text is, and would spell out the bytes of an accent.
utf8 <- function(text) {
  if (length(text) > 0 && !l10n_info()$MBCS && !l10n_info()$`Latin-1`) {
    Encoding(text)[Encoding(text) == "unknown" & validUTF8(text)] <- "UTF-8"
  }
  enc2utf8(text)
}

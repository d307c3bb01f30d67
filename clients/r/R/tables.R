# Tables as Java sends them: lists of columns, with numbers as little-endian doubles in base 64.

# Joins the parts of a table into a data frame.
joined <- function(parts) {
  columns <- lapply(seq_along(parts[[1]]), function(j) {
    decoded(parts[[1]][[j]]$type, lapply(parts, function(part) part[[j]]$values))
  })
  names(columns) <- vapply(parts[[1]], `[[`, "", "name")
  list2DF(columns)
}

as_frame <- function(table) {
  joined(list(table))
}

decoded <- function(type, pieces) {
  if (type == "text") {
    return(as.character(unlist(pieces)))
  }
  if (type == "names") {
    return(lapply(do.call(c, pieces), as.character))
  }
  bytes <- do.call(c, lapply(pieces, jsonlite::base64_dec))
  numbers <- readBin(bytes, "double", length(bytes) / 8, endian = "little")
  numbers[is.nan(numbers)] <- NA
  switch(type, number = numbers, count = as.integer(numbers), date = as.Date(numbers, origin = "1970-01-01"))
}

encoded <- function(numbers) {
  jsonlite::base64_enc(writeBin(as.double(numbers), raw(), endian = "little"))
}

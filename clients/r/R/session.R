# Requests to the Java process, with their warnings, errors and progress.

session <- new.env()

# Returns an operation's result, with the parts of any long table as `rows`. The models that it is about are sent again
# if Java has forgotten them.
request <- function(op, arguments, models = list()) {
  handles <- unname(lapply(models, function(model) attr(checked(model), "handle")))
  message <- c(arguments, list(op = op, folder = getwd(), models = lapply(handles, `[[`, "id")))
  reply <- exchange(message)
  if (!is.null(reply$forgotten)) {
    reply <- exchange(c(message, list(saved = handles)))
  }
  lapply(reply$warnings, warn)
  if (!is.null(reply$refused)) refuse(reply$refused)
  if (!is.null(reply$failed)) fail(reply$failed)
  c(reply$result, list(rows = reply$rows))
}

exchange <- function(message) {
  line <- jsonlite::toJSON(plain(message), auto_unbox = TRUE, null = "null", digits = I(17))
  if (!java_usable(session$java)) {
    java_stop(session$java)
    session$java <- java_start()
  }
  # After an interrupt this is what stops the work. No model is lost, since each can be sent again.
  on.exit(java_stop(session$java))
  java_send(session$java, line)
  reply <- await(session$java)
  on.exit()
  cat(java_printed(session$java), file = stderr())
  reply
}

await <- function(java) {
  gathered <- list(warnings = list(), rows = list())
  width <- 0
  on.exit(if (width > 0) show_progress(paste0(strrep(" ", width), "\r")))
  repeat {
    reply <- java_receive(java)
    switch(names(reply),
      warning = gathered$warnings <- c(gathered$warnings, reply),
      rows = gathered$rows <- c(gathered$rows, unname(reply)),
      progress = {
        width <- max(width, nchar(reply$progress))
        show_progress(formatC(reply$progress, width = -width))
      },
      return(c(reply, gathered))
    )
  }
}

show_progress <- function(text) {
  if (getOption("limitset.progress", interactive() || isatty(stderr()) || isTRUE(getOption("jupyter.in_kernel")))) {
    message("\r", text, appendLF = FALSE)
  }
}

# Returns a value in the types of JSON: a named vector is a map, and a data frame or a matrix is a list of its rows.
plain <- function(value) {
  if (length(dim(value)) == 2) {
    return(lapply(rows_of(value), plain))
  }
  if (is.factor(value) || inherits(value, c("Date", "POSIXt"))) {
    value <- structure(if (is.factor(value)) as.character(value) else format(value, "%Y-%m-%d"), names = names(value))
  }
  # The names that quantile() gives are no keys.
  keyed <- !all(grepl("^[0-9.]+%$", names(value)))
  if (is.null(value)) NULL else if (is.list(value) || keyed) plain_list(value) else plain_vector(value)
}

plain_list <- function(value) {
  keys <- names(value)
  if (!all(nzchar(keys)) || anyDuplicated(keys)) {
    refuse("each item needs a name of its own, but the names are: ", toString(sQuote(keys, FALSE)))
  }
  structure(lapply(unname(value), plain), names = if (!is.null(keys)) utf8(keys))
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

.onUnload <- function(libpath) {
  java_stop(session$java)
}

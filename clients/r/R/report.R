# Reports, in a browser or a notebook.

report <- function(x, path = NULL) {
  html <- if (inherits(x, "limitset_comparison")) attr(x, "report") else model_part(checked(x), "report")$report
  page <- structure(list(html = html, path = if (!is.null(path)) write_whole(html, path)), class = "limitset_report")
  if (is.null(path)) page else invisible(page)
}

print.limitset_report <- function(x, ...) {
  path <- if (is.null(x$path)) write_whole(x$html, tempfile("limitset-", fileext = ".html")) else x$path
  getOption("viewer", utils::browseURL)(path)
  invisible(x)
}

# A frame keeps the report's styles and scripts apart from the notebook's, and the base keeps its links inside.
inline_report <- function(obj, ...) {
  entities <- c("&" = "&amp;", "\"" = "&quot;", "<" = "&lt;", ">" = "&gt;", "\n" = "&#10;")
  # By characters, R would take minutes over a megabyte.
  html <- sub("<head>", "<head><base href=\"about:srcdoc\">", obj$html, fixed = TRUE, useBytes = TRUE)
  for (mark in names(entities)) {
    html <- gsub(mark, entities[[mark]], html, fixed = TRUE, useBytes = TRUE)
  }
  Encoding(html) <- "UTF-8"
  paste0("<iframe srcdoc=\"", html, "\" style=\"width: 100%; height: 800px; border: 0\"></iframe>")
}

# Jupyter asks for plain text too, and would get it by printing, which opens a browser.
name_report <- function(obj, ...) {
  "<limitset report>"
}

knit_report <- function(x, ...) {
  knitr::asis_output(paste0("\n```{=html}\n", inline_report(x), "\n```\n"))
}

# Writes a file whole or not at all, and returns its full path.
write_whole <- function(text, path) {
  path <- normalizePath(path, mustWork = FALSE)
  aside <- tempfile(".", dirname(path))
  on.exit(unlink(aside))
  tryCatch(
    {
      writeBin(charToRaw(text), aside)
      file.rename(aside, path)
    },
    warning = function(problem) fail(path, " cannot be written: ", conditionMessage(problem))
  )
  normalizePath(path)
}

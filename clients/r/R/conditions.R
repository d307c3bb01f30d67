# The package's errors and warnings, which have classes so that they can be caught.

fail <- function(..., class = NULL) {
  stop(errorCondition(paste0(...), class = c(class, "limitset_error")))
}

refuse <- function(...) {
  fail(..., class = "limitset_input_error")
}

warn <- function(message) {
  warning(warningCondition(message, class = "limitset_warning"))
}

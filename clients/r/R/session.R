# Requests to the Java process, with their warnings, errors and progress.

session <- new.env()

# Returns an operation's result, with the parts of any long table as `rows`. The models that it is about are sent again
# if Java has forgotten them. Warnings and errors pass through reword.
request <- function(op, arguments, models = list(), reword = identity) {
  handles <- unname(lapply(models, function(model) attr(checked(model), "handle")))
  message <- c(arguments, list(op = op, folder = getwd(), models = lapply(handles, `[[`, "id")))
  reply <- exchange(message)
  if (!is.null(reply$forgotten)) {
    reply <- exchange(c(message, list(saved = handles)))
  }
  lapply(reply$warnings, function(warning) warn(reword(warning)))
  if (!is.null(reply$refused)) refuse(reword(reply$refused))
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

.onUnload <- function(libpath) {
  java_stop(session$java)
}

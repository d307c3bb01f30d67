# The Java process: a running org.limitset.cli.serve.Server, which takes and gives lines of JSON.

java_advice <- paste(
  "limitset needs Java 17 or newer. Install it from https://adoptium.net, or with 'brew install openjdk' or",
  "'apt install default-jre', and set JAVA_HOME if it is not on the PATH."
)

# Java's own warnings would go to standard output, and a killed Java would leave its performance counters on disk.
java_options <- c("-Xlog:disable", "-Xlog:all=warning:stderr", "-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData")

java_settings <- function() {
  c(Sys.getpid(), Sys.getenv(c("JAVA_HOME", "JAVA_OPTS", "LIMITSET_PLUGINS")))
}

no_java <- function(...) {
  fail(..., class = "limitset_java_error")
}

java_executable <- function() {
  home <- Sys.getenv("JAVA_HOME")
  if (nzchar(home)) {
    java <- file.path(home, "bin", if (.Platform$OS.type == "windows") "java.exe" else "java")
    if (!file.exists(java)) no_java("JAVA_HOME is ", home, ", which has no bin/java. ", java_advice)
  } else {
    java <- Sys.which("java")
    if (!nzchar(java)) no_java("there is no java on the PATH. ", java_advice)
  }
  java
}

java_environment <- function() {
  # In the C locale Java cannot open files whose names are not ASCII.
  locales <- c(Sys.getenv(c("LC_ALL", "LC_CTYPE", "LANG")), "C")
  if (locales[nzchar(locales)][[1]] %in% c("C", "POSIX")) c("current", LC_ALL = "C.UTF-8")
}

java_start <- function() {
  executable <- java_executable()
  jars <- file.path(system.file("java", package = "limitset", mustWork = TRUE), "*")
  options <- c(java_options, strsplit(trimws(Sys.getenv("JAVA_OPTS")), "\\s+")[[1]])
  java <- new.env()
  # processx draws a name for the process, which must not change what follows from set.seed().
  seed <- globalenv()$.Random.seed
  on.exit(if (!is.null(seed)) assign(".Random.seed", seed, globalenv()))
  java$process <- tryCatch(
    processx::process$new(
      executable, c(options, "-cp", jars, "org.limitset.cli.serve.Server"),
      stdin = "|", stdout = "|", stderr = "|", env = java_environment(), encoding = "UTF-8", windows_hide_window = TRUE
    ),
    error = function(error) no_java(executable, " cannot be run. ", java_advice)
  )
  java$settings <- java_settings()
  java$ready <- FALSE
  java
}

# Whether it runs, was started by this process and not before a fork, and has today's settings.
java_usable <- function(java) {
  !is.null(java) && identical(java$settings, java_settings()) && java$process$is_alive()
}

java_send <- function(java, line) {
  while (!java$ready) {
    java$ready <- !is.null(java_receive(java)$ready)
  }
  bytes <- charToRaw(paste0(line, "\n"))
  sent <- 0
  while (sent < length(bytes)) {
    piece <- bytes[(sent + 1):min(sent + 65536, length(bytes))]
    # If it has died, the next receive says why.
    left <- tryCatch(java$process$write_input(piece), error = function(error) NULL)
    if (is.null(left)) break
    if (length(left) > 0) Sys.sleep(0.001)
    sent <- sent + length(piece) - length(left)
  }
}

# Returns the next reply, passing over whatever else an option made Java print.
java_receive <- function(java) {
  repeat {
    while (length(java$lines) == 0) java_read(java)
    line <- java$lines[[1]]
    java$lines <- java$lines[-1]
    if (startsWith(line, "{\"") && endsWith(line, "}")) {
      return(jsonlite::parse_json(line))
    }
  }
}

# Adds what has arrived to the whole lines. processx's own reader of lines is quadratic in their length.
java_read <- function(java) {
  process <- java$process
  text <- process$read_output()
  if (!nzchar(text)) {
    if (!process$is_incomplete_output()) java_ended(java)
    if (process$poll_io(200)[["error"]] == "ready") java$printed <- c(java$printed, process$read_error())
    return()
  }
  pieces <- c(strsplit(text, "\n", fixed = TRUE)[[1]], if (endsWith(text, "\n")) "")
  last <- length(pieces)
  if (last > 1) {
    pieces[[1]] <- paste(c(java$partial, pieces[[1]]), collapse = "")
    java$lines <- pieces[-last]
    java$partial <- NULL
  }
  java$partial <- c(java$partial, pieces[[last]])
}

java_ended <- function(java) {
  java$process$wait()
  java$printed <- c(java$printed, java$process$read_all_error())
  if (!java$ready) no_java("Java did not start. ", java_advice, " It said:\n", java_printed(java))
  fail("Java stopped unexpectedly, with status ", java$process$get_exit_status(), ".\n", java_printed(java))
}

# Returns what Java and the plugins have printed since this was last asked.
java_printed <- function(java) {
  text <- paste(java$printed, collapse = "")
  java$printed <- NULL
  text
}

java_stop <- function(java) {
  if (!is.null(java) && java$settings[[1]] == Sys.getpid()) java$process$kill()
}

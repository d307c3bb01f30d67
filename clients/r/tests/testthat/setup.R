# Synthetic flows, the command's run of them, and the package's model of them.

jars <- file.path(system.file("java", package = "limitset"), "*")

command <- function(...) {
  quick <- c("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
  arguments <- c(quick, "-cp", jars, "org.limitset.cli.Main", as.character(list(...)))
  processx::run("java", arguments, encoding = "UTF-8")$stdout
}

read_table <- function(...) {
  utils::read.csv(file.path(...), comment.char = "#", check.names = FALSE)
}

new_folder <- function() {
  made <- tempfile()
  dir.create(made)
  made
}

in_folder <- function(path, code) {
  before <- setwd(path)
  on.exit(setwd(before))
  code
}

checkout <- function(...) {
  testthat::skip_if(Sys.getenv("LIMITSET_CHECKOUT") == "", "LIMITSET_CHECKOUT does not name a checkout")
  file.path(Sys.getenv("LIMITSET_CHECKOUT"), ...)
}

# For tests of other things, whose short records and few replicates are warned of.
quietly <- function(code) {
  suppressWarnings(code, classes = "limitset_warning")
}

# R and Java may round the last digit of a decimal differently.
expect_same <- function(found, expected, tolerance = 1e-9) {
  testthat::expect_equal(found, expected, tolerance = tolerance, ignore_attr = TRUE)
}

folder <- new_folder()
run <- file.path(folder, "out")
file.copy(dir("study", full.names = TRUE), folder)
in_folder(folder, {
  command("synth", "--edges", "edges.csv", "--years", 20, "--out", "flows.csv")
  command("run", "study.yaml")
})
flows <- transform(read_table(folder, "flows.csv"), date = as.Date(date))
edges <- list(c("a", "b"), c("b", "c"))
model <- quietly(fit_floods(flows, edges))
studied <- quietly(run_study(file.path(folder, "study.yaml")))

# expect_match() takes minutes to quote a page of a megabyte.
expect_page <- function(html, pattern) {
  testthat::expect_true(any(grepl(pattern, html, perl = TRUE, useBytes = TRUE)), label = pattern)
}

refused <- function(code, cause) {
  testthat::expect_error(code, cause, class = "limitset_input_error")
}

answer <- function(fitted, stations = c("a", "c")) {
  quietly(limitset::probability(fitted, structure(list(120, "10y"), names = stations)))$per_event
}

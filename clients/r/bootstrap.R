# Has Maven build the JARs, and puts them in inst/java. R CMD INSTALL runs this through configure. R CMD build works on
# a copy of this folder alone, so run it first: Rscript clients/r/bootstrap.R
script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
here <- normalizePath(dirname(gsub("~+~", " ", script, fixed = TRUE)))
checkout <- dirname(dirname(here))
jars <- file.path(here, "inst", "java")

if (file.exists(file.path(checkout, "cli", "pom.xml"))) {
  maven <- Sys.which("mvn")
  if (!nzchar(maven)) {
    stop("building limitset needs Maven and JDK 17 or newer; install them, or a built package", call. = FALSE)
  }
  package <- file.path(checkout, "cli", "target", "package")
  unlink(c(package, jars), recursive = TRUE)
  setwd(checkout)
  if (system2(maven, c("-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "cli", "-am", "package")) != 0) {
    stop("Maven could not build limitset; its messages are above", call. = FALSE)
  }
  dir.create(jars, recursive = TRUE)
  stopifnot(file.copy(list.files(file.path(package, c("lib", "plugins")), "[.]jar$", full.names = TRUE), jars))
} else if (length(list.files(jars)) == 0) {
  stop(
    "this copy of limitset has neither its JARs nor the Java sources. In a whole clone, run 'R CMD INSTALL clients/r',",
    " or 'Rscript clients/r/bootstrap.R' before 'R CMD build'. With the remotes package, give build = FALSE.",
    call. = FALSE
  )
}

\name{read_flows}
\alias{read_flows}
\title{Read Flow Files}
\description{Reads flow files as agencies write them, and joins them by date.}
\usage{
read_flows(paths, ..., plugins = NULL)
}
\arguments{
\item{paths}{Files, folders or globs.}
\item{...}{The readers' options, such as \code{date_format = "day-first"}.}
\item{plugins}{Folders of plugin JARs.}
}
\value{
A data frame with a \code{date} column, if the files have dates, and a column per station. Its attribute \code{units}
gives each station's unit, which \code{\link{fit_floods}} takes from there. \R drops it when columns are picked.
}

\name{compare}
\alias{compare}
\title{Compare Gauges and Models}
\description{Ranks gauge families on each model's events, and sets the models side by side.}
\usage{
compare(..., families = NULL)
}
\arguments{
\item{...}{One or more models, which may be named.}
\item{families}{The families to rank, instead of all.}
}
\value{A comparison, which prints as the command's and has a \code{\link{report}}. Its \code{tables} are data frames.}

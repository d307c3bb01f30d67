\name{ask_model}
\alias{ask_model}
\title{Any Result of a Study}
\description{Gives a result by its name, as in \code{ask_model(model, "totals", totals = list(c("a", "b")))}.}
\usage{
ask_model(model, name, ..., replicates = NULL)
}
\arguments{
\item{model}{A model.}
\item{name}{The result's name. A wrong one is answered with the list.}
\item{...}{The study keys that ask for it, in place of the study's own.}
\item{replicates}{As for \link[=limitset]{all questions}.}
}
\value{A list of its \code{tables} and \code{warnings}, which prints as the command's answer.}

\name{simulate_events}
\alias{simulate_events}
\title{Simulate Events}
\description{Simulates whole years of events, or tail events. Give either \code{years} or \code{points}.}
\usage{
simulate_events(model, years = NULL, above = NULL, points = NULL, given = NULL,
                seed = NULL, dates = FALSE, scale = "original", when = NULL,
                uplift = NULL)
}
\arguments{
\item{model}{A model.}
\item{years}{How many years of events.}
\item{above}{With \code{years}, keeps only the events in which some station is above this \link[=limitset]{level}, such
  as \code{"2y"}.}
\item{points}{How many tail events.}
\item{given}{With \code{points}, levels that every event exceeds, by station.}
\item{seed}{The seed, as the command takes it. The default is drawn from \R's generator, so it follows
  \code{\link{set.seed}}.}
\item{dates}{With \code{years}, whether to add the columns \code{month} and \code{day}.}
\item{scale}{\code{"years"} gives each flow as its station's return period.}
\item{when, uplift}{As for \link[=limitset]{all questions}.}
}
\value{
A data frame with a column per station. Years get the columns \code{year} and \code{event} too. Points get the attribute
\code{probability}: the chance that an event is one of their kind. The attribute \code{seed} makes the same events again.
}

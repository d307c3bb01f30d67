\name{limitset-package}
\alias{limitset-package}
\alias{limitset}
\title{How Often Rivers Flood Together}
\description{
Fit a model to daily flows with \code{\link{fit_floods}}. Then ask for a \code{\link{probability}},
\code{\link{return_levels}}, a \code{\link{design_flood}} or \code{\link{simulate_events}}, and check it in its
\code{\link{report}}. A model has a \link[=plot.limitset_model]{plot} and the
\link[=coef.limitset_model]{usual generics}. \code{vignette("design-flood", "limitset")} is a worked example.
}
\section{Levels}{
A level is a flow in the units of the data, a return period such as \code{"100y"}, or an exponential value such as
\code{"9.3x"}. Levels are given by station, as a named list or vector: \code{list(a = 2500, b = "100y")}.
}
\section{Arguments that questions share}{
\describe{
\item{\code{replicates}}{How many bootstrap refits, for intervals. After a fit with a bootstrap, return levels and
  whatever the study asked for have that fit's intervals, unless this is 0.}
\item{\code{when}}{The conditions to answer for under a trend, such as \code{c(year = 2050)}.}
\item{\code{uplift}}{A climate allowance: a factor on all floods, or one per station. A level such as \code{"100y"}
  stays the flow under the study's own conditions.}
}
}
\section{Java}{
The work is done by one Java process, which starts when it is first needed and ends with \R. It needs Java 17 or newer.
The environment variable \env{JAVA_HOME} chooses the Java, and \env{JAVA_OPTS} adds options such as \code{-Xmx4g}.

Long work shows its progress in an interactive session, or as \code{options(limitset.progress = )} says. An interrupt
stops it, and loses no model.
}
\section{Conditions}{
Warnings have the class \code{limitset_warning}, and errors \code{limitset_error}. Bad input is also a
\code{limitset_input_error}, and a Java that cannot be started a \code{limitset_java_error}.
}

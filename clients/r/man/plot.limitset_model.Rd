\name{plot.limitset_model}
\alias{plot.limitset_model}
\alias{plot.limitset_design}
\title{Plot a Model or a Design Flood}
\description{Draws one plot in base graphics, to which more can be added.}
\usage{
\method{plot}{limitset_model}(x, which = "levels", stations = NULL, years = 100, ...)
\method{plot}{limitset_design}(x, ...)
}
\arguments{
\item{x}{A model, or a \code{\link{design_flood}}.}
\item{which}{\code{"levels"} for a station's flood curve and annual maxima; \code{"pair"} for two stations' events and
  their limit set; \code{"chi"} for \eqn{\chi}{chi}, observed and modelled; \code{"design"} for a design flood;
  \code{"map"} for the network, which needs the fit's \code{locations}.}
\item{stations}{Those to show. The default is the first station, or the first that the graph joins.}
\item{years}{The return period of a design flood.}
\item{...}{Graphical arguments, such as \code{main} and \code{xlim}.}
}
\details{
A design flood of two stations is drawn as its curve over their events, and one of more as each station's return period.
}
\value{The data frame that was drawn, or a list of them; invisibly.}

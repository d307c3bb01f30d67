#!/bin/sh
# Runs the accuracy study and prints the tables of docs/accuracy.md:  examples/accuracy.sh [FIRST SEED]
exec "$(dirname "$0")/java.sh" org.limitset.examples.accuracy.AccuracyStudy "$@"

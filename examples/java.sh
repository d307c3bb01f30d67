#!/bin/sh
# Builds the examples and runs Java with them on the class path:  examples/java.sh [JVM OPTION...] CLASS [ARGUMENT...]
set -eu
examples=$(CDPATH='' cd -- "$(dirname "$0")" && pwd)
(cd "$examples/.." && mvn -B -q -Dquick -Dmaven.test.skip -pl examples -am package) >&2
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$examples/target/classes:$(cat "$examples/target/classpath")" "$@"

package org.limitset.plugins.formula;

/** A formula, or a part of one. */
sealed interface Term {

    /** Returns the value at a point. */
    double value(double[] x, double[] parameters);

    /** Returns this term with the parameters put in, and all that is then constant worked out. */
    default Term given(double[] parameters) {
        return this;
    }

    /**
     * A number.
     *
     * @param number its value
     */
    record Constant(double number) implements Term {
        @Override
        public double value(double[] x, double[] parameters) {
            return number;
        }
    }

    /**
     * A station's value.
     *
     * @param station its position in the clique
     */
    record Coordinate(int station) implements Term {
        @Override
        public double value(double[] x, double[] parameters) {
            return x[station];
        }
    }

    /**
     * A function of one station, at the position that stands in for that station's value.
     *
     * @param station its position in the clique
     * @param values the function's values
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Tabulated(int station, double[] values) implements Term {
        @Override
        public double value(double[] x, double[] parameters) {
            return values[(int) x[station]];
        }
    }

    /**
     * A parameter's value.
     *
     * @param position its position among the parameters
     */
    record Unknown(int position) implements Term {
        @Override
        public double value(double[] x, double[] parameters) {
            return parameters[position];
        }

        @Override
        public Term given(double[] parameters) {
            return new Constant(parameters[position]);
        }
    }

    /**
     * An operation on other terms.
     *
     * @param operation what is done
     * @param left its first number
     * @param right its second
     */
    record Applied(Operation operation, Term left, Term right) implements Term {
        @Override
        public double value(double[] x, double[] parameters) {
            return operation.apply(left.value(x, parameters), right.value(x, parameters));
        }

        @Override
        public Term given(double[] parameters) {
            Term first = left.given(parameters);
            Term second = right.given(parameters);
            return first instanceof Constant a && second instanceof Constant b
                    ? new Constant(operation.apply(a.number(), b.number()))
                    : new Applied(operation, first, second);
        }
    }
}

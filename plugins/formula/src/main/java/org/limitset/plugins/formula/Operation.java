package org.limitset.plugins.formula;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** All that a formula can do. An operation of one number ignores its second. */
enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POW,
    MIN,
    MAX,
    SQRT,
    EXP,
    LOG,
    ABS,
    SIN,
    COS,
    TAN,
    ATAN,
    PNORM,
    QNORM;

    /** Returns those that are called by name. */
    static Map<String, Operation> functions() {
        Map<String, Operation> functions = new TreeMap<>();
        EnumSet.range(POW, QNORM)
                .forEach(function -> functions.put(function.name().toLowerCase(Locale.ROOT), function));
        return functions;
    }

    boolean takesOne() {
        return compareTo(SQRT) >= 0;
    }

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POW -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SQRT -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case ABS -> Math.abs(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ATAN -> Math.atan(a);
            case PNORM -> Erfc.value(-a / Math.sqrt(2)) / 2;
            case QNORM -> -Math.sqrt(2) * InverseErfc.value(2 * a);
        };
    }

    /** Applies this to whole columns. The cheap operations have loops of their own, which the JVM vectorises. */
    void apply(double[] a, double[] b, double[] result) {
        switch (this) {
            case ADD -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] + b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] - b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] * b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] / b[i];
                }
            }
            default -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = apply(a[i], b[i]);
                }
            }
        }
    }
}

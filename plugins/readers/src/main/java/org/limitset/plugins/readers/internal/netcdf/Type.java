package org.limitset.plugins.readers.internal.netcdf;

import java.nio.ByteBuffer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The types of NetCDF's values, with their codes in the classic format and what an unwritten value holds. */
enum Type {
    BYTE(1, 1, Double.NaN),
    CHAR(2, 1, Double.NaN),
    SHORT(3, 2, -32_767),
    INT(4, 4, -2_147_483_647),
    FLOAT(5, 4, 0x1.Ep122),
    DOUBLE(6, 8, 0x1.Ep122),
    UBYTE(7, 1, Double.NaN),
    USHORT(8, 2, 65_535),
    UINT(9, 4, 4_294_967_295.0),
    LONG(10, 8, -0x1p63),
    ULONG(11, 8, 0x1p64),
    STRING(12, 0, Double.NaN);

    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(13).toArray();

    private final int code;
    private final int size;
    private final double fill;

    Type(int code, int size, double fill) {
        this.code = code;
        this.size = size;
        this.fill = fill;
    }

    static Type of(int code) {
        return Stream.of(values())
                .filter(type -> type.code == code && type.size > 0)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("type " + code));
    }

    int size() {
        return size;
    }

    double fill() {
        return fill;
    }

    boolean isNumeric() {
        return this != CHAR && this != STRING;
    }

    double read(ByteBuffer bytes, int at) {
        return switch (this) {
            case BYTE -> bytes.get(at);
            case UBYTE, CHAR, STRING -> Byte.toUnsignedInt(bytes.get(at));
            case SHORT -> bytes.getShort(at);
            case USHORT -> Short.toUnsignedInt(bytes.getShort(at));
            case INT -> bytes.getInt(at);
            case UINT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            case LONG -> (double) bytes.getLong(at);
            case ULONG -> (double) bytes.getLong(at) + (bytes.getLong(at) < 0 ? 0x1p64 : 0);
            case FLOAT -> bytes.getFloat(at);
            case DOUBLE -> bytes.getDouble(at);
        };
    }

    /** Returns the shortest decimal that a number of single precision stands for: 27.42, and not 27.420000076. */
    static double tidy(double value) {
        if ((float) value == value) {
            for (double power : TENS) {
                double rounded = Math.rint(value * power) / power;
                if ((float) rounded == value) {
                    return rounded;
                }
            }
        }
        return value;
    }
}

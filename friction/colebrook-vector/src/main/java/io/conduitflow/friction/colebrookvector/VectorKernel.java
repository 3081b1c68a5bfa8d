package io.conduitflow.friction.colebrookvector;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.conduitflow.core.friction.FrictionKernel;
import io.conduitflow.core.friction.FrictionLaw;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Solves Colebrook's equation a vector at a time. With F = ln 10/(2√f) it is F = −ln y, where y = a + cF,
 * a = ε/(3.7Dh) and c = 5.02/(Re ln 10). Logarithms read from the bits of a double bring y within a hundredth, one true
 * logarithm is taken there, and a series corrects it to rounding error.
 */
public final class VectorKernel implements FrictionKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    /** Narrower processors may lack a fused multiply-add, and the law alone is as fast on them. */
    private static final int LEAST_LANES = 4;

    private static final double LN_2 = Math.log(2);
    private static final double VISCOUS = 5.02 / Math.log(10);
    private static final double NUMERATOR = Math.log(10) * Math.log(10) / 4;

    /** An integer below 2⁵² written into these bits reads as the double 2⁵² plus that integer. */
    private static final long AS_DOUBLE = Double.doubleToRawLongBits(0x1p52);

    /** The line from the top 52 bits of x, read as above, to within 0.03 of ln x. */
    private static final double LOG_SLOPE = LN_2 * 0x1p-40;

    private static final double LOG_OFFSET = 0.03 - (4096 + 1023) * LN_2;

    private static final long ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));
    private static final long TO_NEXT_EXPONENT = Double.doubleToRawLongBits(1) - ROOT_HALF;
    private static final long FRACTION = (1L << 52) - 1;

    /** Creates the service. */
    public VectorKernel() {}

    @Override
    public String lawId() {
        return "colebrook";
    }

    @Override
    public void frictionFactors(FrictionLaw law, double[] reynolds, double[] relativeRoughness, double[] result) {
        int whole = SPECIES.length() < LEAST_LANES ? 0 : SPECIES.loopBound(result.length);
        int done = 0;
        while (done < result.length) {
            done = whileTurbulent(reynolds, relativeRoughness, result, done, whole);
            for (int end = done + Math.min(SPECIES.length(), result.length - done); done < end; done++) {
                result[done] = law.frictionFactor(reynolds[done], relativeRoughness[done]);
            }
        }
    }

    /**
     * Fills whole vectors up to the first that holds an unusual element, and returns where it stopped. This is one
     * method because a vector that crosses a call which is not inlined is allocated on the heap.
     */
    private static int whileTurbulent(double[] reynolds, double[] roughness, double[] result, int from, int to) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        int i = from;
        for (; i < to; i += SPECIES.length()) {
            DoubleVector re = DoubleVector.fromArray(SPECIES, reynolds, i);
            DoubleVector a = DoubleVector.fromArray(SPECIES, roughness, i).mul(1 / 3.7);
            if (!re.compare(GE, 2300.0)
                    .and(re.compare(LE, 1e30))
                    .and(a.compare(GE, 0.0))
                    .and(a.compare(LE, 0.25))
                    .allTrue()) {
                break;
            }
            DoubleVector c = one.mul(VISCOUS).div(re);
            // On a smooth wall F is close to 0.88 ln Re − 1.65.
            DoubleVector f =
                    re.reinterpretAsLongs().lanewise(LSHR, 12).or(AS_DOUBLE).reinterpretAsDoubles();
            DoubleVector y = c.fma(f.fma(0.88 * LOG_SLOPE, 0.88 * LOG_OFFSET - 1.65), a);
            f = y.reinterpretAsLongs().lanewise(LSHR, 12).or(AS_DOUBLE).reinterpretAsDoubles();
            y = c.fma(f.fma(-LOG_SLOPE, -LOG_OFFSET), a);
            f = y.reinterpretAsLongs().lanewise(LSHR, 12).or(AS_DOUBLE).reinterpretAsDoubles();
            y = c.fma(f.fma(-LOG_SLOPE, -LOG_OFFSET), a);

            // ln y = k ln 2 + 2 atanh s, where y = 2ᵏm, m is within √2 of 1, and s = (m − 1)/(m + 1).
            LongVector bits = y.reinterpretAsLongs().add(TO_NEXT_EXPONENT);
            DoubleVector k =
                    bits.lanewise(LSHR, 52).or(AS_DOUBLE).reinterpretAsDoubles().sub(0x1p52 + 1023);
            DoubleVector m = bits.and(FRACTION).add(ROOT_HALF).reinterpretAsDoubles();
            DoubleVector s = m.sub(one).div(m.add(one));
            DoubleVector z = s.mul(s);
            DoubleVector z2 = z.mul(z);
            DoubleVector low = z2.fma(z.fma(2.0 / 7, 2.0 / 5), z.fma(2.0 / 3, 2));
            DoubleVector high = z2.fma(z.fma(2.0 / 15, 2.0 / 13), z.fma(2.0 / 11, 2.0 / 9));
            DoubleVector z4 = z2.mul(z2);
            DoubleVector log = s.fma(z4.fma(z4.fma(one.mul(2.0 / 17), high), low), k.mul(LN_2));

            // The rest, t, obeys t + p(eᵗ − 1 − t) = e, whose series is reverted here.
            DoubleVector weight = one.div(y.add(c));
            DoubleVector p = y.mul(weight);
            DoubleVector e = a.sub(c.fma(log, y)).mul(weight);
            DoubleVector e2 = e.mul(e);
            DoubleVector p2 = p.mul(p);
            DoubleVector third = p.fma(0.5, -1.0 / 6);
            DoubleVector fourth = p2.fma(one.mul(-5.0 / 8), p.fma(5.0 / 12, -1.0 / 24));
            DoubleVector fifth = p2.fma(p.fma(7.0 / 8, -7.0 / 8), p.fma(5.0 / 24, -1.0 / 120));
            DoubleVector series = e2.fma(e.fma(fifth, fourth), e.fma(third, one.mul(-0.5)));
            DoubleVector root = p.mul(e2).fma(series, log.add(e));
            one.mul(NUMERATOR).div(root.mul(root)).intoArray(result, i);
        }
        return i;
    }
}

package io.conduitflow.testkit;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/** A square conduit written by hand, into which a test plants one mistake. */
class Box implements Shape {
    private final BiFunction<Double, Square, Section> flaw;

    Box(BiFunction<Double, Square, Section> flaw) {
        this.flaw = flaw;
    }

    /** Returns the box whose wetted part is altered at every depth. */
    static Box where(Alteration alteration) {
        return new Box((side, square) -> new Square(side) {
            @Override
            public Wetted at(double depth) {
                return alteration.of(side, depth, square.at(depth));
            }
        });
    }

    @Override
    public String id() {
        return "box";
    }

    @Override
    public List<Parameter> dimensions() {
        return List.of(Parameters.WIDTH);
    }

    @Override
    public Section section(Arguments dimensions) {
        double side = dimensions.get(Parameters.WIDTH);
        return flaw.apply(side, new Square(side));
    }

    interface Alteration {
        Wetted of(double side, double depth, Wetted right);
    }

    static class Square implements Section {
        private final double side;

        Square(double side) {
            this.side = side;
        }

        @Override
        public OptionalDouble height() {
            return OptionalDouble.of(side);
        }

        @Override
        public Wetted at(double depth) {
            return depth < side
                    ? new Wetted(side * depth, side + 2 * depth, side)
                    : new Wetted(side * side, 4 * side, 0);
        }
    }
}

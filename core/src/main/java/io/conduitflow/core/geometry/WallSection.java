package io.conduitflow.core.geometry;

import io.conduitflow.core.numeric.FillingCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The section inside a finished {@link Wall}: its pieces, with the area and perimeter below each. */
final class WallSection implements Section {
    /** Up to this many pieces, looking at each in turn is faster than bisection. */
    private static final int FEW = 16;

    /** Under most laws, velocity grows as about this power of the hydraulic radius. */
    private static final double USUAL_RADIUS_EXPONENT = 0.63;

    private final Piece[] pieces;
    private final double[] tops;
    private final Wetted[] below;
    private final double top;
    private final OptionalDouble height;
    private final Wetted full;
    private final boolean convex;

    /** Threads that race to set this compute the same immutable curve. */
    private @Nullable FillingCurve fillingCurve;

    /** Takes the height of a closed wall, or infinity for one that ends in an endless line. */
    WallSection(List<Piece> wall, double top) {
        this.pieces = wall.toArray(new Piece[0]);
        this.tops = new double[pieces.length];
        this.below = new Wetted[pieces.length];
        this.top = top;
        this.height = Double.isFinite(top) ? OptionalDouble.of(top) : OptionalDouble.empty();
        Wetted sum = new Wetted(0, 0, 0);
        for (int i = 0; i < pieces.length; i++) {
            below[i] = sum;
            tops[i] = pieces[i].endY();
            sum = pieces[i].upTo(tops[i], sum.area(), sum.perimeter());
        }
        this.full = new Wetted(sum.area(), sum.perimeter() + sum.surfaceWidth(), 0);
        this.convex = turnsOnlyInward(pieces);
    }

    private static boolean turnsOnlyInward(Piece[] pieces) {
        double slope = Double.POSITIVE_INFINITY;
        for (Piece piece : pieces) {
            if (Piece.turnsOutward(slope, piece.startSlope()) || !piece.turnsOnlyInward()) {
                return false;
            }
            slope = piece.endSlope();
        }
        return true;
    }

    @Override
    public OptionalDouble height() {
        return height;
    }

    @Override
    public double greatestDepth() {
        return top;
    }

    @Override
    public Wetted at(double depth) {
        Depths.require(depth, top);
        if (depth == top) {
            return full;
        }
        int i = 0;
        for (int last = tops.length - 1; last - i > FEW; ) {
            int middle = (i + last) >>> 1;
            if (depth > tops[middle]) {
                i = middle + 1;
            } else {
                last = middle;
            }
        }
        while (depth > tops[i]) {
            i++;
        }
        return pieces[i].upTo(depth, below[i].area(), below[i].perimeter());
    }

    @Override
    public boolean isConvex() {
        return convex;
    }

    /** Returns the curve of a closed wall, charted when first asked for. */
    FillingCurve fillingCurve() {
        FillingCurve curve = fillingCurve;
        if (curve == null) {
            curve = FillingCurve.of(fill -> conveyance(at(fill * top)) / conveyance(full));
            fillingCurve = curve;
        }
        return curve;
    }

    private static double conveyance(Wetted wetted) {
        return wetted.area() * Math.pow(wetted.hydraulicRadius(), USUAL_RADIUS_EXPONENT);
    }

    @Override
    public List<Double> breaks() {
        return Arrays.stream(pieces)
                .filter(piece -> !piece.isContinuation() && piece.startY() > 0 && piece.startY() < top)
                .map(Piece::startY)
                .distinct()
                .toList();
    }

    /** Tells the wall as its author traced it, joining again the pieces into which an arc or a curve was cut. */
    @Override
    public List<WallPiece> construction() {
        List<WallPiece> steps = new ArrayList<>();
        int next = 0;
        while (next < pieces.length) {
            Piece first = pieces[next];
            Piece last;
            Wetted sum = new Wetted(0, 0, 0);
            do {
                last = pieces[next++];
                sum = Double.isFinite(last.endY())
                        ? last.upTo(last.endY(), sum.area(), sum.perimeter())
                        : new Wetted(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
            } while (next < pieces.length && pieces[next].isContinuation());
            steps.add(new WallPiece(
                    first.kind(),
                    new Point(first.startX(), first.startY()),
                    new Point(last.endX(), last.endY()),
                    first instanceof Arc arc ? Optional.of(arc.centre()) : Optional.empty(),
                    sum.perimeter() / 2,
                    sum.area() / 2));
        }
        Point end = steps.get(steps.size() - 1).end();
        if (height.isPresent() && end.station() > 0) {
            Point crown = new Point(0, end.elevation());
            steps.add(new WallPiece(WallPiece.Kind.LINE, end, crown, Optional.empty(), end.station(), 0));
        }
        return List.copyOf(steps);
    }

    @Override
    public double firstMoment(double depth) {
        Depths.require(depth, top);
        double moment = 0;
        for (int i = 0; i < pieces.length && pieces[i].startY() < depth; i++) {
            double y = Math.min(depth, tops[i]);
            moment += below[i].area() * (y - pieces[i].startY()) + pieces[i].momentUpTo(y);
        }
        return moment;
    }

    @Override
    public String toString() {
        return describe(this);
    }

    static String describe(Section section) {
        double top = section.greatestDepth();
        double depth = Double.isFinite(top) ? top : 1;
        return "Section[" + (section.height().isPresent() ? "closed, height=" : "open, at depth=") + depth + ", "
                + section.at(depth) + "]";
    }
}

package io.conduitflow.questions.result;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a result can state: its key, its label, its quantity and where its value comes from.
 *
 * @param name what it is known by; a copy under another key or in another place stands for the same value
 * @param group the name of the JSON object that holds its key; empty for the solution itself
 * @param members the fields of each part, or the one field that this reads from the selected size
 * @param isOnRequest whether a table has its column only when {@code --results} names it
 */
public record Field(
        String name,
        Getter getter,
        Quantity quantity,
        Text label,
        Kind kind,
        Place place,
        String group,
        String key,
        List<Field> members,
        boolean isOnRequest) {
    /** What a field holds. */
    public enum Kind {
        NUMBER,
        /** A level or a head, which text gives in metres or feet however small it is. */
        HEAD,
        /** A distance along a line, which text gives to the centimetre at least. */
        STATION,
        /** A whole number. */
        COUNT,
        /** A signed share. */
        DEVIATION,
        WORD,
        /** The word {@code true} or {@code false}, which JSON writes without quotes. */
        FLAG,
        /** A list of results with fields of their own: an array in JSON, and otherwise a {@link ResultTable}. */
        PARTS
    }

    /** Where text shows a field. */
    public enum Place {
        /** Under the answer. */
        HEADLINE,
        /** Under the gradient. */
        LOSSES,
        DETAILS,
        /** In the line of another field. */
        ASIDE,
        /** In the first column, which makes the results a table. */
        SERIES
    }

    /** Where a value comes from, unless it is stated on the result. */
    public enum Source {
        STATED,
        STATE,
        DIMENSION,
        WALL,
        SELECTED
    }

    /** Declares a number that is {@linkplain Result#with(Field, double) stated} on a result. */
    public static Field number(String name, Quantity quantity, Text label) {
        return of(name, Getter.NONE, quantity, label).at(Place.HEADLINE);
    }

    /** Declares a loss of head that is stated on a result. */
    public static Field loss(String name, Text label) {
        return number(name, Quantity.LENGTH, label).as(Kind.HEAD).at(Place.LOSSES);
    }

    /** Declares a word that is {@linkplain Result#with(Field, Term) stated} on a result. */
    public static Field word(String name, Text label) {
        return number(name, Quantity.NUMBER, label).as(Kind.WORD);
    }

    /** Declares a list that is {@linkplain Result#with(Field, List) stated} on a result. */
    public static Field parts(String name, Text label, List<Field> members) {
        return new Field(
                name,
                Getter.NONE,
                Quantity.NUMBER,
                label,
                Kind.PARTS,
                Place.ASIDE,
                "",
                Spelling.key(name),
                members,
                false);
    }

    static Field of(String name, Getter getter, Quantity quantity, Text label) {
        return new Field(
                name, getter, quantity, label, Kind.NUMBER, Place.DETAILS, "", Spelling.key(name), List.of(), false);
    }

    Field readBy(Getter other) {
        return new Field(name, other, quantity, label, kind, place, group, key, members, isOnRequest);
    }

    public Source source() {
        return getter.source();
    }

    public Field as(Kind held) {
        return new Field(name, getter, quantity, label, held, place, group, key, members, isOnRequest);
    }

    public Field labelled(Text other) {
        return new Field(name, getter, quantity, other, kind, place, group, key, members, isOnRequest);
    }

    public Field at(Place shown) {
        return new Field(name, getter, quantity, label, kind, shown, group, key, members, isOnRequest);
    }

    /** Returns this field under another key, inside a JSON object whose name then starts its column's. */
    public Field keyed(String object, String otherKey) {
        return new Field(name, getter, quantity, label, kind, place, object, otherKey, members, isOnRequest);
    }

    /** Returns this field as one that a table writes only when {@code --results} names it. Text and JSON always do. */
    public Field onRequest() {
        return new Field(name, getter, quantity, label, kind, place, group, key, members, true);
    }

    /** Returns this field as one that a table writes unasked, as it may where a later option brings it in. */
    public Field inTables() {
        return new Field(name, getter, quantity, label, kind, place, group, key, members, false);
    }

    /** Returns the field that reads this one from a result's {@linkplain Result#selected selected size}. */
    public Field ofSelected() {
        return new Field(
                column(),
                new Getter.OfSelected(this),
                quantity,
                label,
                kind,
                place,
                "selected",
                column(),
                List.of(this),
                isOnRequest);
    }

    /** Returns the column's name, without its unit. */
    public String column() {
        return group.isEmpty() ? key : group + "_" + key;
    }

    public boolean isNumber() {
        return kind != Kind.WORD && kind != Kind.FLAG && kind != Kind.PARTS;
    }

    public boolean isDimension() {
        return source() == Source.DIMENSION;
    }

    public boolean isOfSelected() {
        return source() == Source.SELECTED;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field that
                && name.equals(that.name)
                && source() == that.source()
                && quantity == that.quantity;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}

package io.conduitflow.units.notation;

import io.conduitflow.core.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@link UnitTable} says of one quantity. Only the units that are read must be stated; the rest has defaults. */
final class UnitEntry {
    /**
     * A unit and its spellings.
     *
     * @param symbol the one that messages give
     * @param others between spaces, as {@link Units#find} compares them: in lower case, with no dots or superscripts
     */
    record Symbols(Unit unit, String symbol, String others) {}

    private List<Symbols> symbols = List.of();
    private UnitRule metric;
    private @Nullable UnitRule us;
    private @Nullable String metricInForms;
    private @Nullable String usInForms;
    private @Nullable Text placeholder;

    UnitEntry(String siSymbol) {
        metric = UnitRule.always(siSymbol);
    }

    /** States the units that are read, in the order in which help and messages list them. */
    UnitEntry reads(Symbols... units) {
        symbols = List.of(units);
        return this;
    }

    /** States how values are printed, if not always in the library's unit. */
    UnitEntry prints(UnitRule rule) {
        metric = rule;
        return this;
    }

    /** States how values are printed in US customary units, if not as in metric ones. */
    UnitEntry printsUs(UnitRule rule) {
        us = rule;
        return this;
    }

    /** States the units that an empty field starts with, if not the library's and the first customary one. */
    UnitEntry inForms(String metricSymbol, String usSymbol) {
        metricInForms = metricSymbol;
        usInForms = usSymbol;
        return this;
    }

    /** States a word for the values, so that help lists the units once under it and not beside each option. */
    UnitEntry inHelp(String english, String french) {
        placeholder = Text.of(english, french);
        return this;
    }

    List<Symbols> symbols() {
        return symbols;
    }

    UnitRule rule(boolean customary) {
        return customary && us != null ? us : metric;
    }

    /** Returns the symbol of the library's unit among those that are read; empty if it has none. */
    String siSymbol() {
        for (Symbols each : symbols) {
            if (each.unit().isSi()) {
                return each.symbol();
            }
        }
        return "";
    }

    String metricInForms() {
        return metricInForms == null ? siSymbol() : metricInForms;
    }

    String usInForms() {
        if (usInForms != null) {
            return usInForms;
        }
        for (Symbols each : symbols) {
            if (each.unit().isCustomary()) {
                return each.symbol();
            }
        }
        return metricInForms();
    }

    @Nullable
    Text placeholder() {
        return placeholder;
    }
}

package io.conduitflow.tables.header;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Column.Naming;
import io.conduitflow.tables.column.Renaming;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.units.notation.Unit;
import io.conduitflow.units.notation.Units;
import java.util.ArrayList;
import java.util.List;

/** Gives headers the meanings that {@code --read-as} states. */
final class Renamings {
    private Renamings() {}

    /**
     * Changes the headings, and returns the renamings that name none of them.
     *
     * @param shared whether another table may have those; if not, they are refused
     */
    static List<Renaming> apply(List<Heading> headings, HeadingReader reader, boolean shared) throws TableException {
        List<Renaming> unmatched = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (Heading heading : headings) {
            texts.add(heading.text());
        }
        for (Renaming renaming : reader.renamings()) {
            List<Integer> found = matching(texts, renaming.header());
            if (found.size() > 1) {
                throw refusal(
                        renaming,
                        Text.of(
                                        "several columns have that header; give the number of one, such as {0}",
                                        "plusieurs colonnes ont cet en-tête ; donnez le numéro de l’une d’elles, comme {0}")
                                .with(found.get(0) + 1));
            } else if (found.size() == 1) {
                if (headings.get(found.get(0)).naming() == Naming.STATED) {
                    throw refusal(
                            renaming, Text.of("that column is named twice", "cette colonne est nommée deux fois"));
                }
                headings.set(found.get(0), renamed(texts.get(found.get(0)), renaming, reader));
            } else if (shared) {
                unmatched.add(renaming);
            } else {
                throw new TableException(renaming.namesNoneOf(texts));
            }
        }
        return unmatched;
    }

    /** Returns the headers that are a name; else those that are with their unit left out; else the one of that number. */
    private static List<Integer> matching(List<String> texts, String name) {
        List<Integer> exact = new ArrayList<>();
        List<Integer> loose = new ArrayList<>();
        List<Integer> numbered = new ArrayList<>();
        for (int index = 0; index < texts.size(); index++) {
            if (texts.get(index).equals(name)) {
                exact.add(index);
            } else if (Heading.isNamed(texts.get(index), name)) {
                loose.add(index);
            } else if (name.equals(Integer.toString(index + 1))) {
                numbered.add(index);
            }
        }
        return !exact.isEmpty() ? exact : loose.isEmpty() ? numbered : loose;
    }

    private static Heading renamed(String text, Renaming renaming, HeadingReader reader) throws TableException {
        Heading meant = reader.read(renaming.meaning());
        Column column = meant.column();
        if (meant.doubt() != null) {
            throw refusal(renaming, meant.doubt());
        }
        if (column == null) {
            throw refusal(
                    renaming,
                    Text.of(
                                    "no such column is read here; the columns are {0}",
                                    "aucune colonne de ce nom n’est lue ici ; les colonnes sont {0}")
                            .with(reader.columns()));
        }
        Quantity quantity = column.quantity();
        Unit unit = meant.unit();
        if (unit == null && quantity != null) {
            // A meaning with no unit keeps the header's, so that "DN (mm)=diameter" is not read in metres.
            unit = HeadingReader.lastUnit(text, quantity);
            int bracket = text.replace('[', '(').lastIndexOf('(');
            String symbol = bracket < 0 ? "" : HeadingReader.unitText(text.substring(bracket));
            boolean hasChoice = Units.symbols(quantity).size() > 1;
            if (unit == null && hasChoice && (Units.isUnit(symbol) || symbol.contains("/"))) {
                throw refusal(renaming, Units.mismatch(symbol, quantity));
            }
        }
        return new Heading(text, column, unit, Naming.STATED, null);
    }

    private static TableException refusal(Renaming renaming, Text reason) {
        return new TableException(renaming.refusal(reason));
    }
}

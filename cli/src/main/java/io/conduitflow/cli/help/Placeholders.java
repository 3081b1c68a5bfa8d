package io.conduitflow.cli.help;

import io.conduitflow.core.Text;
import java.util.Map;

/** The capital words that stand for values in help. */
final class Placeholders {
    private static final Map<String, String> FRENCH = Map.ofEntries(
            Map.entry("COMMAND", "COMMANDE"),
            Map.entry("SHAPE", "FORME"),
            Map.entry("FILE", "FICHIER"),
            Map.entry("DIR", "DOSSIER"),
            Map.entry("NAME", "NOM"),
            Map.entry("NAMES", "NOMS"),
            Map.entry("KIND", "GENRE"),
            Map.entry("LIST", "LISTE"),
            Map.entry("RANGE", "PLAGE"),
            Map.entry("COLUMN", "COLONNE"),
            Map.entry("COLUMNS", "COLONNES"),
            Map.entry("HEADER", "EN-TÊTE"),
            Map.entry("TITLE", "TITRE"));

    private Placeholders() {}

    /** Returns a line of usage with its capital words translated. */
    static Text in(String usage) {
        StringBuilder french = new StringBuilder();
        int start = 0;
        for (int i = 0; i <= usage.length(); i++) {
            if (i == usage.length() || !Character.isUpperCase(usage.charAt(i))) {
                String word = usage.substring(start, i);
                french.append(FRENCH.getOrDefault(word, word)).append(usage, i, Math.min(i + 1, usage.length()));
                start = i + 1;
            }
        }
        return Text.of(usage, french.toString());
    }
}

package io.conduitflow.questions.option;

import io.conduitflow.core.Text;

/** What an option is about. Help lists options under these headings, in this order. */
public enum Topic {
    SECTION("Section", "Section"),
    FLOW("Flow", "Écoulement"),
    HEAD("Driving head", "Charge motrice"),
    PROFILE("Profile", "Ligne d’eau"),
    WALL("Wall", "Paroi"),
    FLUID("Fluid", "Fluide"),
    PROCEDURE("Procedure", "Démarche"),
    DESIGN("Design", "Conception"),
    TABLE("Table", "Tableau"),
    OUTPUT("Output", "Sortie"),
    SERVER("Server", "Serveur"),
    PLUGINS("Plugins", "Extensions");

    private final String english;
    private final String french;

    Topic(String english, String french) {
        this.english = english;
        this.french = french;
    }

    /** Returns the heading. */
    public Text title() {
        return Text.of(english, french);
    }
}

package io.conduitflow.questions.plan;

import io.conduitflow.questions.option.Option;
import io.conduitflow.report.Style;
import java.util.List;

/** Something that {@code plot} draws, and that the page shows beside the answers of the questions that declare it. */
public interface Picture {
    /** Returns the word that names it. */
    String id();

    /** Returns what follows that word in help, such as {@code SHAPE}. */
    String form();

    /** Tells whether a command line gives the shape as a word. */
    default boolean takesShapeAsWord() {
        return true;
    }

    /** Returns the options that name the tables which a command line may give as words. */
    default List<Option> operands() {
        return List.of();
    }

    /** Tells whether it plots a sweep, of a question that is named after it. */
    default boolean plotsSweep() {
        return false;
    }

    /**
     * Returns an SVG document.
     *
     * @throws NoAnswerException if the request has no answer to draw
     */
    String svg(Drawing drawing, Style style);
}

package io.conduitflow.questions.plan;

import io.conduitflow.core.NoAnswerException;
import io.conduitflow.questions.option.Option;
import io.conduitflow.report.Style;
import java.util.List;

/** Something that {@code plot} draws, and that the page shows beside the answers of the questions that declare it. */
public abstract class Picture {
    private final String id;
    private final String form;

    /** Takes the word that names it, and what follows that word in help, such as {@code SHAPE}. */
    protected Picture(String id, String form) {
        this.id = id;
        this.form = form;
    }

    public final String id() {
        return id;
    }

    /** Returns how it is asked for, such as {@code section SHAPE}. */
    public final String usage() {
        return (id + " " + form).strip();
    }

    /** Tells whether a command line gives the shape as a word. */
    public boolean takesShapeAsWord() {
        return true;
    }

    /** Returns the options that name the tables which a command line may give as words. */
    public List<Option> operands() {
        return List.of();
    }

    /** Tells whether it plots a sweep, of a question that is named after it. */
    public boolean plotsSweep() {
        return false;
    }

    /**
     * Returns an SVG document.
     *
     * @throws NoAnswerException if the request has no answer to draw
     */
    public abstract String svg(Drawing drawing, Style style);
}

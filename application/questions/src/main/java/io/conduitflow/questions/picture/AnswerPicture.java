package io.conduitflow.questions.picture;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Style;
import java.util.List;
import java.util.Objects;

/** A picture of one question's answer, which that answer's layout draws. */
public final class AnswerPicture<L extends Layout> extends Picture {
    private final Question question;
    private final Class<L> layout;
    private final Painter<L> painter;

    /** Draws a layout as SVG, with some phrases about the data under its title. */
    public interface Painter<L> {
        String svg(L layout, List<Text> data, Style style);
    }

    public AnswerPicture(String id, Question question, Class<L> layout, Painter<L> painter) {
        super(id, question.form());
        this.question = question;
        this.layout = layout;
        this.painter = painter;
    }

    @Override
    public boolean takesShapeAsWord() {
        return question.takesShapeAsWord();
    }

    @Override
    public List<Option> operands() {
        return question.operands();
    }

    @Override
    public String svg(Drawing drawing, Style style) {
        Response response = drawing.answer(question, drawing.request());
        List<Text> data = new SharedData(drawing.request(), response.results()).phrases();
        return painter.svg(layout.cast(Objects.requireNonNull(response.draft().layout())), data, style);
    }
}

package io.conduitflow.report.page;

import io.conduitflow.core.Text;
import io.conduitflow.core.TextStyle;
import io.conduitflow.core.resource.Resources;
import java.util.List;
import java.util.function.Function;

/**
 * Writes what every printed note has: its head, warnings, assumptions, record and signature boxes.
 *
 * @param capitalised writes a text so as to open a line
 */
public record Paper(Html html, TextStyle style, Function<Text, String> capitalised) {
    public static final Text DATA = Text.of("data", "données");
    public static final Text RESULTS = Text.of("results", "résultats");
    public static final Text NOTE = Text.of("calculation note", "note de calcul");

    private static final int LONGEST_HEADER = 64;

    /** Starts the page, under the title of a project unless that is empty. */
    public void open(Text subject, String project) {
        String owner = project.isEmpty() ? capitalised.apply(NOTE) : project;
        String title = capitalised.apply(subject);
        html.markup("<!DOCTYPE html>\n").open("html lang=\"" + style.language() + "\"");
        html.open("head").markup("""
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        html.verbatim("title", owner + " – " + title);
        html.open("style").markup(css(owner, title)).close().close();
        html.open("body").open("header").element("p", capitalised.apply(NOTE));
        if (!project.isEmpty()) {
            html.verbatim("p class=\"project\"", project);
        }
        html.element("h1", title).close();
    }

    /** Returns the CSS, with the two ends of the header of every printed page but the first. */
    private static String css(String left, String right) {
        return "@page { @top-left { content: " + quoted(left) + " } @top-right { content: " + quoted(right) + " } }\n"
                + Resources.text(Paper.class.getResourceAsStream("page.css"));
    }

    /** Only letters and digits stand for themselves, so that no text can end the string or the style element. */
    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().limit(LONGEST_HEADER).forEach(point -> {
            if (Character.isLetterOrDigit(point) || point == ' ') {
                out.appendCodePoint(point);
            } else {
                out.append('\\').append(Integer.toHexString(point)).append(' ');
            }
        });
        return out + (text.codePointCount(0, text.length()) > LONGEST_HEADER ? "…\"" : "\"");
    }

    public void heading(Text title) {
        html.element("h2", capitalised.apply(title));
    }

    public void warnings(List<Text> warnings) {
        if (warnings.isEmpty()) {
            html.element(
                    "p class=\"remark\"",
                    Text.of("No warnings.", "Aucun avertissement.").render(style));
        } else {
            html.open("div class=\"warnings\"")
                    .element("h3", Text.of("Warnings", "Avertissements").render(style));
            list(warnings);
            html.close();
        }
    }

    /** Writes the heading of the data, lets the caller write their table, and lists the assumptions. */
    public void data(List<Text> assumptions, Runnable table) {
        heading(assumptions.isEmpty() ? DATA : Text.of("data and assumptions", "données et hypothèses"));
        table.run();
        if (!assumptions.isEmpty()) {
            html.element("h3", Text.of("Assumed", "Hypothèses").render(style));
            list(assumptions);
        }
    }

    /** Writes the heading of so many figures. */
    public void figures(int count) {
        if (count > 0) {
            heading(Text.of(count == 1 ? "figure" : "figures"));
        }
    }

    public void figure(String svg) {
        html.openBlock("figure").markup(svg).close();
    }

    /** Ends the page, and returns it. The command may be empty. */
    public String close(String program, String command) {
        // Boxes that stood alone on a page could be signed under any calculation.
        html.openWithLastBlock();
        heading(Text.of("record", "traçabilité"));
        Text made = command.isEmpty()
                ? Text.of("Computed by {0}.", "Calcul effectué par {0}.")
                : Text.of("Computed by {0}. This command reproduces it:", "Calcul effectué par {0}. Pour le refaire :");
        html.element("p", made.with(program).render(style));
        if (!command.isEmpty()) {
            html.command(command);
        }
        html.open("table class=\"signatures\"").open("tr");
        for (Text box :
                List.of(Text.of("Prepared by", "Établi par"), Text.of("Checked by", "Vérifié par"), Text.of("Date"))) {
            html.element("td", box.render(style));
        }
        return html.close().close().close().close().close().toString();
    }

    private void list(List<Text> items) {
        html.open("ul");
        items.forEach(item -> html.sentence("li", capitalised.apply(item)));
        html.close();
    }
}

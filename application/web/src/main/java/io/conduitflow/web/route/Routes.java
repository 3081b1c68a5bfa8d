package io.conduitflow.web.route;

import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.web.http.Route;
import java.util.List;

/**
 * Every address. Only {@code POST /api/COMMAND} is promised; those under {@code /page/} are the page's own, and change
 * with it.
 *
 * <p>A question is texts, keyed as columns are, with {@code lang} and {@code units}. A pasted table is one more text:
 * {@code {"points": "survey.csv", "table:survey.csv": "station,elevation\n0,2\n..."}}. Every failure, on any route, is
 * the API's JSON, whose {@code error} has a {@code code}, a {@code message} and perhaps the {@code parameter} at fault.
 *
 * <dl>
 *   <dt>{@code POST /api/COMMAND}
 *   <dd>What {@code --format json} prints.
 *   <dt>{@code GET|POST /page/answer/COMMAND}
 *   <dd>The answer in words: {@code blocks}, {@code warnings} ({@code code}, {@code message}), {@code assumptions},
 *       {@code error} if any, {@code command} (the shell line), {@code note} (whether there is one) and {@code
 *       pictures} (the kinds that suit it). A block has a {@code role}, a {@code text} (its heading, or all of it) and
 *       {@code rows} of cells: label and value for the roles {@code answer} and {@code details}, a header first for
 *       {@code table}, none for {@code text}, whose spaces and lines matter. Two roots give two {@code answer}s.
 *   <dt>{@code GET|POST /page/picture/KIND/COMMAND}
 *   <dd>The SVG of {@code plot KIND}, from the same texts as the answer.
 *   <dt>{@code GET|POST /page/note/COMMAND}
 *   <dd>The HTML of {@code --report}; {@code project} is its title. Open it by a link, or by a form with a target.
 *   <dt>{@code POST /page/table/COMMAND?file=NAME&...}
 *   <dd>The body is a CSV file or a workbook, and the query holds the options of {@code batch}; {@code read_as} may be
 *       repeated. Returns {@code columns} ({@code header}, {@code sample}, and {@code key} if it is
 *       read), {@code keys} (what a column can be read as), {@code notes}, {@code assumptions}, the counts {@code
 *       solved}, {@code warned} and {@code failed}, the first {@code failures} and {@code warnings} ({@code line},
 *       {@code message}, {@code cells}), and {@code command}. If no row can be solved it has an {@code error} too, and
 *       still the columns. If the header itself is refused, they have no keys, and come only until
 *       a correction is made. A column that is read has its {@code unit}, which is empty if none is stated.
 *   <dt>{@code POST /page/download/COMMAND?file=NAME&as=csv|xlsx&...}
 *   <dd>From the same body and query, the file that {@code batch} writes.
 *   <dt>{@code GET /page/form}
 *   <dd>What is installed, from which the page makes its form.
 *   <dt>{@code GET /NAME}
 *   <dd>The page's own files; {@code /} is {@code index.html}.
 * </dl>
 */
public final class Routes {
    private Routes() {}

    /** Returns the routes, of which the first that matches answers. */
    public static List<Route> all(Vocabulary vocabulary, String program) {
        Answers answers = new Answers(vocabulary, program);
        Uploads uploads = new Uploads(vocabulary);
        return List.of(
                new Route(Route.Input.JSON, "/api/", answers::json),
                new Route(Route.Input.ANY, "/page/answer/", answers::worded),
                new Route(Route.Input.ANY, "/page/picture/", answers::picture),
                new Route(Route.Input.ANY, "/page/note/", answers::note),
                new Route(Route.Input.UPLOAD, "/page/table/", uploads::review),
                new Route(Route.Input.UPLOAD, "/page/download/", uploads::download),
                new Route(Route.Input.ANY, "/page/form", new Form(vocabulary)::describe),
                new Route(Route.Input.QUERY, "/", PageFiles::serve));
    }
}

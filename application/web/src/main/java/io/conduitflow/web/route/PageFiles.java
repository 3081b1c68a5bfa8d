package io.conduitflow.web.route;

import io.conduitflow.web.http.Call;
import io.conduitflow.web.http.Content;
import io.conduitflow.web.http.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, from one folder of this module. */
final class PageFiles {
    private static final String FOLDER = "/io/conduitflow/web/page/";
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]{0,40}\\.([a-z]+)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private PageFiles() {}

    static Content serve(Call call) {
        String name = call.name().isEmpty() ? "index.html" : call.name();
        Matcher plain = NAME.matcher(name);
        String type = plain.matches() ? TYPES.get(plain.group(1)) : null;
        try (InputStream in = type == null ? null : PageFiles.class.getResourceAsStream(FOLDER + name)) {
            if (in == null) {
                throw Refusal.notFound("/" + name);
            }
            return Content.of(Content.OK, type + "; charset=utf-8", List.of(in.readAllBytes()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

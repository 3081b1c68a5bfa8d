package io.conduitflow.verification.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Main;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.questions.Calculator;
import io.conduitflow.testsupport.Client;
import io.conduitflow.testsupport.Typed;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import io.conduitflow.web.PageServer;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's questions get the same JSON, byte for byte, from the API as from the command. */
class ApiParityTest {
    private static final List<String> QUESTIONS =
            Calculator.of(Plugins.installed()).questions();
    private static final Pattern QUESTION = Pattern.compile("(?m)^(?:\\$ )?(?:\\./)?conduit ((?:"
            + String.join("|", QUESTIONS) + ") (?!.*(?:--plugins|--help|\\$)).*)");
    private static final List<Integer> STATUS_OF_EXIT = List.of(200, 422, 400);

    @Test
    void everyQuestionOfTheManual(@TempDir Path folder) throws Exception {
        Folders.copy(Checkout.ROOT.resolve("docs/data"), folder.resolve("docs/data"));
        List<Integer> statuses = new ArrayList<>();
        Set<String> asked = new TreeSet<>();
        try (PageServer server = PageServer.start(0, Plugins.installed(), "Conduit")) {
            Client client = new Client(server.address());
            for (String page : ManualIT.pages()) {
                for (Block block : Block.parse(Folders.read(Checkout.ROOT.resolve(page)))) {
                    block.attribute("file").ifPresent(name -> Folders.write(folder.resolve(name), block.text()));
                    for (MatchResult line : QUESTION.matcher(block.text().replace("\\\n", " "))
                            .results()
                            .toList()) {
                        Typed typed = new Typed(line.group(1));
                        statuses.add(compare(typed, folder, client));
                        asked.add(typed.words().get(0));
                    }
                }
            }
        }
        assertTrue(statuses.size() > 50 && statuses.containsAll(STATUS_OF_EXIT), statuses::toString);
        assertTrue(asked.containsAll(List.of("size", "depth", "compare", "calibrate")), asked::toString);
    }

    private static int compare(Typed typed, Path folder, Client client) throws Exception {
        List<String> words = typed.words();
        words.addAll(List.of("--format", "json"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int exit =
                Main.run(words, InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), Map.of(), folder);
        Map<String, String> texts = typed.texts();
        for (String name : List.copyOf(texts.values())) {
            if (name.endsWith(".csv") && Files.exists(folder.resolve(name))) {
                texts.put("table:" + name, Folders.read(folder.resolve(name)));
            }
        }
        Client.Got got = client.post("api/" + words.get(0), Client.json(texts));
        // Run on another folder than the current one, the command names a file by its whole path.
        String printed = out.toString(StandardCharsets.UTF_8).replace(folder + "/", "");
        assertEquals(printed, got.text(), typed.line());
        assertEquals(STATUS_OF_EXIT.get(exit), got.status(), typed.line());
        return got.status();
    }
}

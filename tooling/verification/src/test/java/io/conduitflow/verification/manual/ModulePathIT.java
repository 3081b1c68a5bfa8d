package io.conduitflow.verification.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import io.conduitflow.verification.support.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library page's application runs as the named module that the page declares. */
class ModulePathIT {
    @Test
    void theFormNeedsOnlyWhatItRequires(@TempDir Path folder) throws IOException, InterruptedException {
        List<Block> blocks = Block.parse(Folders.read(Checkout.ROOT.resolve("docs/library.md")));
        int at = IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i).has("file=app/module-info.java"))
                .findFirst()
                .orElseThrow();
        Folders.write(folder.resolve("module-info.java"), blocks.get(at).text());
        Folders.write(folder.resolve("Form.java"), blocks.get(at + 1).text());
        String printed = new Shell(folder)
                .run(
                        "javac -p \"$1\" -d app *.java && java -p \"$1:app\" -m com.example.form/com.example.form.Form",
                        Checkout.distribution().resolve("lib"))
                .succeeded();
        assertEquals(blocks.get(at + 2).text(), printed);
    }
}

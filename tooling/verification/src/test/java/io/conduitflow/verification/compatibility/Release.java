package io.conduitflow.verification.compatibility;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.nio.file.Path;
import java.util.List;

/** One line of {@code .ci/releases}. */
record Release(String version, String checksumOfNames) {
    static List<Release> all() {
        return Folders.read(Checkout.ROOT.resolve(".ci/releases"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", -1))
                .map(words -> new Release(words[0], words[2]))
                .toList();
    }

    /** Returns the list of the names that this release added. */
    Path names() {
        return Promise.FOLDER.resolve(version + ".txt");
    }
}

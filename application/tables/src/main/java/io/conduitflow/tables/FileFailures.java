package io.conduitflow.tables;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the failures of reading and writing into words. */
public final class FileFailures {
    private FileFailures() {}

    /** Returns the refusal for a file that cannot be read. */
    public static InvalidInputException reading(String file, IOException failure) {
        return new InvalidInputException(
                "file",
                Text.of("cannot read {0}: {1}", "impossible de lire {0} : {1}").with(file, reason(failure)));
    }

    /** Returns the refusal for a file that cannot be written. */
    public static InvalidInputException writing(String file, IOException failure) {
        return new InvalidInputException(
                "output",
                Text.of("cannot write {0}: {1}", "impossible d’écrire {0} : {1}")
                        .with(file, reason(failure)));
    }

    /** Tells whether a write failed only because the reader, such as {@code head}, has had enough. */
    public static boolean isClosedPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        return message.contains("Broken pipe")
                || message.startsWith("The pipe ")
                || message.equals(closedPipeMessage());
    }

    /** Closes a pipe to learn how this system words that failure, as Java gives only the translated text. */
    private static String closedPipeMessage() {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException closed) {
            return String.valueOf(closed.getMessage());
        }
    }

    private static Text reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return Text.of("no such file or folder", "fichier ou dossier introuvable");
        }
        if (failure instanceof AccessDeniedException) {
            return Text.of("permission denied", "accès refusé");
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? Text.of("input or output failed", "erreur d’entrée-sortie") : Text.of(reason);
    }
}

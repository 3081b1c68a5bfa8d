package io.conduitflow.web.http;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** One request's body. As it arrives it takes its share of the room that all bodies have, until it is closed. */
final class Body implements AutoCloseable {
    private static final int MEGABYTE = 1_000_000;
    private static final int PIECE = 16_384;

    /** All bodies together take at most this part of the heap, but there is always room for the largest. */
    private static final int HEAP_SHARE = 6;

    private final Semaphore room;
    private int taken;

    Body(Semaphore room) {
        this.room = room;
    }

    static Semaphore room() {
        long bytes = Math.max(
                Runtime.getRuntime().maxMemory() / HEAP_SHARE, (Route.Input.UPLOAD.megabytes() + 1L) * MEGABYTE);
        return new Semaphore((int) Math.min(Integer.MAX_VALUE, bytes / PIECE));
    }

    /** The last piece is free, so an ordinary question is never short of room. */
    byte[] read(InputStream in, int megabytes) {
        List<byte[]> pieces = new ArrayList<>();
        int size = 0;
        for (boolean more = true; more; ) {
            byte[] piece = next(in);
            pieces.add(piece);
            size += piece.length;
            more = piece.length == PIECE;
            if (size > megabytes * MEGABYTE) {
                Text message = Text.of(
                        "the request is over the limit of {0} MB; the command has none",
                        "la requête dépasse la limite de {0} Mo ; la commande n’en a pas");
                throw new Refusal(413, ServerCodes.TOO_LARGE, message.with(megabytes));
            }
            if (more && !room.tryAcquire()) {
                throw Refusal.busy();
            }
            taken += more ? 1 : 0;
        }
        ByteBuffer whole = ByteBuffer.allocate(size);
        pieces.forEach(whole::put);
        return whole.array();
    }

    private static byte[] next(InputStream in) {
        try {
            return in.readNBytes(PIECE);
        } catch (IOException broken) {
            throw new InvalidInputException(
                    "usage",
                    Text.of(
                            "the body is cut short, or its chunks are malformed",
                            "le corps de la requête est tronqué ou mal découpé"));
        }
    }

    @Override
    public void close() {
        room.release(taken);
    }
}

package io.conduitflow.web.route;

import io.conduitflow.core.Text;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.web.http.Refusal;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A file that is made whole before any of it is sent, so that a failure can never pass for a short result. */
final class Download extends OutputStream {
    private static final int MOST_MEGABYTES = 20;
    private static final int PIECE = 50_000;

    private final List<byte[]> full = new ArrayList<>();
    private byte[] last = new byte[PIECE];
    private int used;

    @Override
    public void write(int oneByte) {
        if (used == PIECE) {
            full.add(last);
            last = new byte[PIECE];
            used = 0;
            if (full.size() * PIECE >= MOST_MEGABYTES * 1_000_000) {
                throw Refusal.tooMuchWork(Text.of("the result is over {0} MB", "le résultat dépasse {0} Mo")
                        .with(MOST_MEGABYTES));
            }
        }
        last[used++] = (byte) oneByte;
    }

    @Override
    public void write(byte[] bytes, int start, int length) {
        for (int i = 0; i < length; i++) {
            write(bytes[start + i]);
        }
    }

    List<byte[]> pieces() {
        return Question.join(full, List.of(Arrays.copyOf(last, used)));
    }
}

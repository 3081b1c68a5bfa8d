package io.conduitflow.tables.xlsx;

import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import io.conduitflow.units.number.TextBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The texts to which a workbook's cells refer by number, packed in small pages so that millions fit. */
final class SharedStrings {
    private static final int PAGE = 32;

    private final List<byte[]> pages = new ArrayList<>();
    private final List<int[]> starts = new ArrayList<>();
    private int count;

    /** Reads a workbook's texts. */
    void read(XmlPart xml) throws TableException {
        TextBuffer page = new TextBuffer();
        int[] pageStarts = new int[PAGE + 1];
        long bytes = 0;
        while (xml.next("si")) {
            int before = page.size();
            page.append(xml.richText());
            bytes += page.size() - before + 2 * Integer.BYTES;
            if (bytes > TableLimits.SHARED_TEXT_BYTES) {
                throw TableLimits.muchText();
            }
            pageStarts[count % PAGE + 1] = page.size();
            if (++count % PAGE == 0) {
                keep(page, pageStarts);
            }
        }
        keep(page, pageStarts);
    }

    String get(int index) throws TableException {
        if (index >= count) {
            throw TableException.damagedWorkbook();
        }
        int[] pageStarts = starts.get(index / PAGE);
        int start = pageStarts[index % PAGE];
        return new String(pages.get(index / PAGE), start, pageStarts[index % PAGE + 1] - start, StandardCharsets.UTF_8);
    }

    private void keep(TextBuffer page, int[] pageStarts) {
        pages.add(Arrays.copyOf(page.array(), page.size()));
        starts.add(pageStarts.clone());
        page.truncate(0);
    }
}

package io.conduitflow.tables;

import io.conduitflow.core.Text;
import io.conduitflow.tables.csv.CsvFile;
import io.conduitflow.tables.header.HeaderSearch;
import io.conduitflow.tables.rows.Encodings;
import io.conduitflow.tables.rows.RowSource;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.xlsx.XlsxSheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens a file as what its first bytes show it to be, whatever its name. */
final class FormatDetection {
    private static final int SIGNATURE_BYTES = 4;

    private FormatDetection() {}

    /**
     * Returns the rows in a stream, which they then own.
     *
     * @param file the file behind the stream, in which a workbook is read without a copy; null if there is none
     */
    static RowSource open(InputStream raw, @Nullable Path file, TableOptions options, HeaderSearch search)
            throws IOException {
        try {
            byte[] signature = raw.readNBytes(SIGNATURE_BYTES);
            InputStream in = new SequenceInputStream(new ByteArrayInputStream(signature), raw);
            if (Encodings.startsWith(signature, 'P', 'K', 3, 4)) {
                if (options.encoding() != null) {
                    throw new TableException(Text.of(
                            "--encoding is for text files, and this is a workbook",
                            "--encoding vaut pour un fichier texte, et celui-ci est un classeur"));
                }
                try (in) {
                    return XlsxSheet.open(in, file, options.sheet());
                }
            }
            if (options.sheet() != null) {
                throw new TableException(Text.of(
                        "--sheet is for workbooks, and this is a text file",
                        "--sheet vaut pour un classeur, et celui-ci est un fichier texte"));
            }
            return new CsvFile(in, options.encoding(), search);
        } catch (IOException | RuntimeException failure) {
            raw.close();
            throw failure;
        }
    }
}

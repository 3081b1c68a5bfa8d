package io.conduitflow.tables.rows;

import io.conduitflow.core.Text;
import java.io.IOException;

/** A fault of a whole table. It travels as an {@link IOException} until {@code Table} adds the file's name. */
public final class TableException extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Text text;

    public TableException(Text text) {
        super(text.toString());
        this.text = text;
    }

    public static TableException damagedWorkbook() {
        return new TableException(Text.of(
                "the workbook is damaged or incomplete; open it in a spreadsheet and save it again",
                "le classeur est endommagé ou incomplet ; ouvrez-le dans un tableur et enregistrez-le de nouveau"));
    }

    public static TableException otherFormat() {
        return new TableException(
                Text.of(
                        "it is neither CSV text nor an .xlsx workbook without a password; save it as one of those",
                        "ce n’est ni du texte CSV ni un classeur .xlsx sans mot de passe ; enregistrez-le dans l’un de ces formats"));
    }

    public Text text() {
        return text;
    }
}

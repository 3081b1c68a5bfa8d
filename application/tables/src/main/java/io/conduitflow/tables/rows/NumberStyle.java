package io.conduitflow.tables.rows;

/** How a workbook shows a stored number. */
public interface NumberStyle {
    /** Returns its place among the workbook's distinct number formats. */
    int index();

    /** Returns the format as a spreadsheet lists it, if it does more than round; otherwise nothing. */
    String tellingCode();

    /** Returns a value with the zeros and the words that its cell shows, and with any digit that the cell hides. */
    String look(double value, char decimalMark);
}

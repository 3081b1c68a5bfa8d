package io.conduitflow.report;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Step;
import java.util.List;

/**
 * Something that a design adds to a note.
 *
 * @param title its heading
 * @param data its values
 * @param steps how they are reached
 * @param remarks sentences under them
 */
record Part(Text title, List<Datum> data, List<Step> steps, List<Text> remarks) {}

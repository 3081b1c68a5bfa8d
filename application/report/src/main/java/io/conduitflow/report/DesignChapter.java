package io.conduitflow.report;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Step;
import java.util.List;

/**
 * What a design aid, such as a catalogue or a material, adds to a note under a heading of its own.
 *
 * @param title its heading
 * @param data its values
 * @param steps how they are reached
 * @param remarks sentences under them
 */
record DesignChapter(Text title, List<Datum> data, List<Step> steps, List<Text> remarks) {}

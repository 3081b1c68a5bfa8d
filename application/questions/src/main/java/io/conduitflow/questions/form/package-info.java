/** What help and a form show beside the options themselves: captions and worked examples. */
@NullMarked
package io.conduitflow.questions.form;

import org.jspecify.annotations.NullMarked;

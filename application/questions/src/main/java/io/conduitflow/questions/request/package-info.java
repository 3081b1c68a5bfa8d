/** What was asked, read into SI and never changed afterwards. */
@NullMarked
package io.conduitflow.questions.request;

import org.jspecify.annotations.NullMarked;

package io.conduitflow.questions.profile;

import io.conduitflow.profiles.Reach;

/** A reach as it was read. Its name is empty unless its table has a column of labels. */
record GivenReach(String name, Channel channel, Reach reach) {}

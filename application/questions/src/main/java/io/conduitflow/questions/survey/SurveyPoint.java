package io.conduitflow.questions.survey;

import java.util.Map;

/**
 * A row of a file of points, in m.
 *
 * @param across the station, or on a map the easting
 * @param northing zero unless the point is on a map
 * @param up the elevation, or the depth of a sounding
 */
record SurveyPoint(String section, double across, double northing, double up, Map<String, Double> wall) {
    double distanceTo(SurveyPoint other) {
        return Math.hypot(across - other.across, northing - other.northing);
    }
}

package io.conduitflow.core;

/** Liquid water at atmospheric pressure, by temperature in °C. */
final class Water {
    private Water() {}

    /** Kell (1975), in kg/m³. */
    static double density(double t) {
        double numerator = 999.83952
                + t * (16.945176 + t * (-7.9870401e-3 + t * (-46.170461e-6 + t * (105.56302e-9 - t * 280.54253e-12))));
        return numerator / (1 + 16.879850e-3 * t);
    }

    /** The IAPWS correlation for 0.1 MPa (Pátek and others, 2009), in Pa·s. */
    static double dynamicViscosity(double t) {
        double reduced = (t + 273.15) / 300;
        return 1e-6
                * (280.68 * Math.pow(reduced, -1.9)
                        + 511.45 * Math.pow(reduced, -7.7)
                        + 61.131 * Math.pow(reduced, -19.6)
                        + 0.45903 * Math.pow(reduced, -40));
    }
}
